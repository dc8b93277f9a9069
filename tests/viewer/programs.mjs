export const square = `side = 0.6
0.1 off [1, 1]
side on [1, 0]
side on [0, 3]
side on [-1, 0]
side on [0, -1]
`;

export const corner = `int main() {
    forward(1.0);
    rotate("up", 90);
    setPenColor((200, 0, 200));
    forward(2.0);
    return 0;
}`;

/** A post that walks to the right and starts again, for ever. */
export const walker = `int main() {
    int x;
    while (1) {
        for (x = 100; x < 1400; x = x + 10) {
            draw([lineXY(x, 100, x, 800)]);
            print(x);
            pause(100);
            clear();
        }
    }
}`;

/** One more post in each frame, so the strokes tell which frame it is. */
export const counter = `int main() {
    int x;
    for (x = 20; x < 1400; x = x + 16) {
        draw([lineXY(x, 100, x, 800)]);
        draw([lineXY(x, 50, x + 8, 50)]);
        pause(250);
    }
}`;

export const dragon = (main) => `gram dragon = {
    alphabet: [F, G, l, r],
    init: 'F',
    rules: {
        'F' -> 'F l G',
        'G' -> 'F r G',
        'F' -> move(1), 'G' -> move(1), 'l' -> lturn(90), 'r' -> rturn(90)
    }
}
main() { ${main} }`;

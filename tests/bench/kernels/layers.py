import sys


def translate(layer, x, y):
    return [[(px + x, py + y) for px, py in curve] for curve in layer]


# Every quotient here is exact or positive, so rounding down is the same as truncating.
def scale(layer, x, y, n, d):
    return [[((px - x) * n // d + x, (py - y) * n // d + y) for px, py in curve] for curve in layer]


def rotate(layer, x, y, sin, cos, d):
    return [
        [
            (((px - x) * cos + (py - y) * sin + x * d) // d, ((py - y) * cos - (px - x) * sin + y * d) // d)
            for px, py in curve
        ]
        for curve in layer
    ]


def main(count):
    corners = [(9000, 9000), (9900, 9100), (9800, 9900), (9100, 9700)]
    total = 0
    for rounds in range(count, 0, -1):
        shape = [[corners[i]] * 3 + [corners[(i + 1) % 4]] for i in range(4)]
        for _ in range(2000):
            shape = translate(rotate(shape, 9000, 9000, 5, 12, 13), 1, 0)
            shape = scale(shape, 9000, 9000, 1000 + rounds, 1000 + rounds)
        total += shape[2][3][0]
    print(total)


main(int(sys.argv[1]))

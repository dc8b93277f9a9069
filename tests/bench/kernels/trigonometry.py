import sys
from math import cos, radians, sin, sqrt


def main(rounds):
    x = y = 0.0
    for _ in range(rounds):
        angle = 0.0
        while angle < 3700:
            dx, dy = cos(radians(angle)), sin(radians(angle * 2.5)) + 2
            length = sqrt(dx * dx + dy * dy)
            x += 0.001 * (dx / length)
            y += 0.001 * (dy / length)
            angle += 0.375
    print(x, y)


main(int(sys.argv[1]))

import sys
from math import cos, radians, sin, sqrt


def main(rounds):
    x = y = 0.0
    for _ in range(rounds):
        angle = 0.0
        while angle < 3700:
            dx, dy = cos(radians(angle)), sin(radians(angle * 3))
            length = sqrt(dx * dx + dy * dy)
            x += 0.01 * (dx / length)
            y += 0.01 * (dy / length)
            angle += 0.37


main(int(sys.argv[1]))

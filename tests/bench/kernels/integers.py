import sys


def main(rounds):
    value = 1
    for _ in range(rounds):
        for i in range(200000):
            value = (value * 31 + i) % 1000003
    print(value)


main(int(sys.argv[1]))

import sys


def fib(n):
    return n if n < 2 else fib(n - 1) + fib(n - 2)


total = 0
for _ in range(int(sys.argv[1])):
    total = total // 2 + fib(27 + total % 2)
print(total)

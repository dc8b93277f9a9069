#include <stdio.h>
#include <stdlib.h>

static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }

int main(int argc, char **argv) {
  int sum = 0;
  for (int rounds = atoi(argv[argc - 1]); rounds > 0; rounds--) sum = sum / 2 + fib(27 + sum % 2);
  printf("%d\n", sum);
}

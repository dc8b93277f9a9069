#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  int hash = 1;
  for (int rounds = atoi(argv[argc - 1]); rounds > 0; rounds--) {
    for (int i = 0; i < 200000; i++) hash = (hash * 31 + i) % 1000003;
  }
  printf("%d\n", hash);
}

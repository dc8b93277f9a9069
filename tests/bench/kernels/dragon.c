// Expands a dragon curve of the given depth into an array of lines, and does nothing else.
#include <stdio.h>
#include <stdlib.h>

typedef struct { double x1, y1, x2, y2; } Line;

static Line *next;
static double x, y, dx = 1, dy;

static void fold(int depth, int side) {
  if (depth == 0) {
    *next++ = (Line){x, y, x + dx, y + dy};
    x += dx;
    y += dy;
    return;
  }
  fold(depth - 1, 1);
  double turned = -side * dy;
  dy = side * dx;
  dx = turned;
  fold(depth - 1, -1);
}

int main(int argc, char **argv) {
  int depth = atoi(argv[argc - 1]);
  Line *lines = next = malloc(sizeof(Line) << depth);
  fold(depth, 1);
  printf("%ld %g\n", (long)(next - lines), next[-1].x2);
}

// Expands a dragon curve of the given depth into an array of points, and does nothing else.
#include <stdio.h>
#include <stdlib.h>

typedef struct { float x, y; } Point;

static Point *next;
static float x, y, dx = 1, dy;

static void fold(int depth, int side) {
  if (depth == 0) {
    x += dx;
    y += dy;
    *next++ = (Point){x, y};
    return;
  }
  fold(depth - 1, 1);
  float turned = -side * dy;
  dy = side * dx;
  dx = turned;
  fold(depth - 1, -1);
}

int main(int argc, char **argv) {
  int depth = atoi(argv[argc - 1]);
  Point *ends = next = malloc(sizeof(Point) << depth);
  fold(depth, 1);
  printf("%ld %g\n", (long)(next - ends), next[-1].x);
}

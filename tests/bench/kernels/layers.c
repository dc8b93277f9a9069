// A C programmer would change a layer in place, so this does, where Curve makes a new value.
#include <stdio.h>
#include <stdlib.h>

typedef struct { long x, y; } Point;
typedef struct { long size; Point points[10][4]; } Layer;

#define EACH_POINT(l) \
  for (Point *p = l->points[0]; p < l->points[0] + 4 * l->size; p++)

static void translate(Layer *l, long x, long y) {
  EACH_POINT(l) *p = (Point){p->x + x, p->y + y};
}

static void scale(Layer *l, long x, long y, long n, long d) {
  EACH_POINT(l) *p = (Point){(p->x - x) * n / d + x, (p->y - y) * n / d + y};
}

static void rotate(Layer *l, long x, long y, long sin, long cos, long d) {
  EACH_POINT(l) {
    long px = p->x - x, py = p->y - y;
    *p = (Point){(px * cos + py * sin + x * d) / d, (py * cos - px * sin + y * d) / d};
  }
}

int main(int argc, char **argv) {
  const Point corners[] = {{9000, 9000}, {9900, 9100}, {9800, 9900}, {9100, 9700}};
  long sum = 0;
  for (long rounds = atol(argv[argc - 1]); rounds > 0; rounds--) {
    Layer shape = {4};
    for (int i = 0; i < 16; i++) shape.points[i / 4][i % 4] = corners[(i / 4 + i % 4 / 3) % 4];
    for (int i = 0; i < 2000; i++) {
      rotate(&shape, 9000, 9000, 5, 12, 13);
      translate(&shape, 1, 0);
      scale(&shape, 9000, 9000, 1000 + rounds, 1000 + rounds);
    }
    sum += shape.points[2][3].x;
  }
  printf("%ld\n", sum);
}

// The ends of the lines of spiral.ff, into an array.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { float x, y; } Point;

int main(void) {
  const int count = 1000000;
  const float radians = M_PI / 180;
  Point *ends = malloc(count * sizeof(Point));
  float x = 0, y = 0, angle = 0;
  for (int i = 0; i < count; i++) {
    float dx = cosf(angle * radians), dy = sinf(angle * radians);
    float step = (100 + angle) / sqrtf(dx * dx + dy * dy);
    x += step * dx;
    y += step * dy;
    ends[i] = (Point){x, y};
    angle += 0.03125f;
  }
  printf("%d %g\n", count, ends[count - 1].x);
}

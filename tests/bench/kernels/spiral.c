// The lines of spiral.ff, into an array.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { double x1, y1, x2, y2; } Line;

int main(void) {
  const int count = 1000000;
  const float radians = M_PI / 180;
  Line *lines = malloc(count * sizeof(Line));
  float x = 0, y = 0, angle = 0;
  for (int i = 0; i < count; i++) {
    float dx = cosf(angle * radians), dy = sinf(angle * radians);
    float step = (100 + angle) / sqrtf(dx * dx + dy * dy);
    lines[i] = (Line){x, y, x + step * dx, y + step * dy};
    x = lines[i].x2;
    y = lines[i].y2;
    angle += 0.03125f;
  }
  printf("%d %g\n", count, lines[count - 1].x2);
}

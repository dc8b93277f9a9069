// Like `linework run`, this computes each line and keeps none.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static volatile float line[4];

int main(int argc, char **argv) {
  const float radians = M_PI / 180;
  float x = 0, y = 0;
  for (int rounds = atoi(argv[argc - 1]); rounds > 0; rounds--) {
    for (float angle = 0; angle < 3700; angle += 0.375f) {
      float dx = cosf(angle * radians), dy = sinf(angle * 2.5f * radians) + 2;
      float length = sqrtf(dx * dx + dy * dy);
      line[0] = x;
      line[1] = y;
      line[2] = x += 0.001f * (dx / length);
      line[3] = y += 0.001f * (dy / length);
    }
  }
  printf("%f %f\n", x, y);
}

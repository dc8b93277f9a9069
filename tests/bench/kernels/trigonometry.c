// Like `linework run`, this computes each line and keeps none.
#include <math.h>
#include <stdlib.h>

static volatile float line[4];

int main(int argc, char **argv) {
  float x = 0, y = 0;
  for (int rounds = atoi(argv[argc - 1]); rounds > 0; rounds--) {
    for (float angle = 0; angle < 3700; angle += 0.37f) {
      float dx = cos(angle * (M_PI / 180)), dy = sin(angle * 3 * (M_PI / 180));
      float length = sqrtf(dx * dx + dy * dy);
      line[0] = x;
      line[1] = y;
      line[2] = x += 0.01f * (dx / length);
      line[3] = y += 0.01f * (dy / length);
    }
  }
}

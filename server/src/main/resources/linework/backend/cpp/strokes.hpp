// The strokes of a picture.
#pragma once
#include <vector>

namespace rt {

struct Spot {
  double x, y, z = 0;
};

// Two spots for each line, or four for each curve.
struct Strokes {
  std::vector<Spot> spots;
  std::vector<int> colors;
};

}  // namespace rt

// Points, Bézier curves and layers of them. All are plain values.
#pragma once
#include "canvas.hpp"

struct Point {
  i64 x, y;
};

struct Curve {
  Point points[4];

  Point get(i64 index, At at) const { return points[checked(index, at)]; }
  void set(i64 index, Point point, At at) { points[checked(index, at)] = point; }

  static int checked(i64 index, At at) {
    if (index >= 0 && index < 4) return int(index.value);
    rt::fail(at, "out-of-range", "a Curve has no point " + std::to_string(index.value),
             "its points are numbered 0 (the start), 1 and 2 (the controls), and 3 (the end)");
  }
};

struct Layer {
  Curve curves[10];
  i64 size;

  Layer() = default;
  Layer(std::initializer_list<Curve> list) : size(list.size()) {
    std::copy(list.begin(), list.end(), curves);
  }

  Curve get(i64 index, At at) const { return curves[checked(index, at)]; }
  void set(i64 index, Curve curve, At at) { curves[checked(index, at)] = curve; }

  int checked(i64 index, At at) const {
    if (index >= 0 && index < size) return int(index.value);
    rt::fail(at, "out-of-range", "this Layer has no curve " + std::to_string(index.value),
             size == 0 ? "it is empty; a Layer gets its size from its brackets, as in `l = [a, b];`"
             : size == 1 ? "its only curve is number 0"
                         : "its " + std::to_string(size.value) + " curves are numbered from 0 to " +
                               std::to_string(size.value - 1));
  }
};

namespace rt {

inline void draw(const Layer& layer, At at) {
  for (int i = 0; i < layer.size; i++) {
    auto [a, b, c, d] = layer.curves[i].points;
    canvas.curve(
        {a.x.value, a.y.value, b.x.value, b.y.value, c.x.value, c.y.value, d.x.value, d.y.value},
        at);
  }
}

}  // namespace rt

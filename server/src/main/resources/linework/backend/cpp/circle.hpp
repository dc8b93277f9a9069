// The points of a circle, in whole numbers.
#pragma once
#include <climits>

#include "degrees.hpp"
#include "integers.hpp"

namespace rt {

// A half is rounded away from zero, so that a circle's points lie symmetrically.
inline i64 rounded_product(double sine, i64 radius) {
  // The sine of 30 degrees comes out just under a half, which would round the wrong way.
  double exact = std::fabs(std::fabs(sine) - 0.5) < 1e-9 ? std::copysign(0.5, sine) : sine;
  double product = exact * double(radius.value), size = std::fabs(product);
  std::int64_t rounded = size < 0x1p63 ? std::llround(size) : LLONG_MAX;
  return product < 0 ? -rounded : rounded;
}

inline i64 whole_sin(i64 degrees, i64 radius) {
  return rounded_product(sin(double(degrees.value % 360)), radius);
}

inline i64 whole_cos(i64 degrees, i64 radius) {
  return rounded_product(cos(double(degrees.value % 360)), radius);
}

}  // namespace rt

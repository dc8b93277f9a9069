// Square roots.
#pragma once
#include "errors.hpp"
#include "floats.hpp"
#include "integers.hpp"

namespace rt {

inline i32 whole_root(i32 n, At at) {
  if (n < 0) {
    fail(at, "bad-argument",
         "`sqrt` needs an int that is not negative, but this is " + std::to_string(n.value),
         "no number times itself is negative; check the value before you take its root");
  }
  return int(std::sqrt(double(n.value)));
}

}  // namespace rt

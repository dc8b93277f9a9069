// Square roots.
#pragma once
#include "errors.hpp"
#include "floats.hpp"
#include "integers.hpp"

namespace rt {

template <class T>
Wrapping<T> whole_root(Wrapping<T> n, At at) {
  if (n < 0) {
    fail(at, "bad-argument",
         "`sqrt` needs an int that is not negative, but this is " + std::to_string(n.value),
         "no number times itself is negative; check the value before you take its root");
  }
  // A double rounds a large number, which can make its root one too high.
  T root = T(std::sqrt(double(n.value)));
  return root * root > n.value ? root - 1 : root;
}

}  // namespace rt

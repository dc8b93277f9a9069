// A float as an int.
#pragma once
#include "digits.hpp"
#include "errors.hpp"
#include "integers.hpp"

namespace rt {

inline i32 to_int(double value, At at) {
  if (!(value > -2147483649.0 && value < 2147483648.0)) {
    fail(at, "out-of-range", "`toInt` cannot make an int of `" + literal(value) + "`",
         "an int goes from -2147483648 to 2147483647");
  }
  return int(value);
}

}  // namespace rt

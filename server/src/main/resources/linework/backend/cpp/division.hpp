// Division by a number that may be zero.
#pragma once
#include "errors.hpp"
#include "integers.hpp"

namespace rt {

[[noreturn]] inline void fail_to_divide(long long dividend, At at) {
  fail(at, "division-by-zero", "this divides " + std::to_string(dividend) + " by zero",
       "check that the number you divide by is not 0 first");
}

template <class Integer>
Integer divide(Integer a, Integer b, At at) {
  if (b == 0) fail_to_divide(a.value, at);
  return a / b;
}

template <class Integer>
Integer remainder(Integer a, Integer b, At at) {
  if (b == 0) fail_to_divide(a.value, at);
  return a % b;
}

}  // namespace rt

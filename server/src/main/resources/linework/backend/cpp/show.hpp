// Values as text.
#pragma once
#include <cmath>
#include <cstdio>

#include "integers.hpp"
#include "text.hpp"

namespace rt {

inline std::string with_decimals(double value, int decimals) {
  if (!std::isfinite(value)) return std::isnan(value) ? "nan" : value > 0 ? "inf" : "-inf";
  char digits[320];
  std::snprintf(digits, sizeof digits, "%.*f", decimals, value);
  return digits;
}

template <class T>
Text show(Wrapping<T> n) {
  return Text::of(std::to_string(n.value));
}

inline Text show(bool truth) { return truth ? "true"_t : "false"_t; }

inline Text show(double value) {
  std::string digits = with_decimals(value, 6);
  while (digits.back() == '0' && digits[digits.size() - 2] != '.') digits.pop_back();
  return Text::of(digits == "-0.0" ? "0.0" : digits);
}

inline Text show_two_decimals(double value) { return Text::of(with_decimals(value, 2)); }

}  // namespace rt

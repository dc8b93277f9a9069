// Floating-point numbers with the fewest digits that read back as the same number.
#pragma once
#include <algorithm>
#include <charconv>
#include <string>

#include "floats.hpp"

namespace rt {

template <class Real>
std::string shortest(Real value, std::chars_format format) {
  char digits[400];
  return std::string(digits, std::to_chars(digits, digits + sizeof digits, value, format).ptr);
}

// As a program would write it: with a point, and with no exponent.
template <class Real>
std::string literal(Real value) {
  if (!std::isfinite(value)) return std::isnan(value) ? "nan" : value > 0 ? "inf" : "-inf";
  std::string digits = shortest(value + 0, std::chars_format::fixed);
  if (digits.find('.') != digits.npos) return digits;
  // A large number ends in zeros, not in the digits that rounding to binary gave it.
  std::string needed = shortest(value + 0, std::chars_format::scientific);
  needed.erase(needed.find('e'));
  needed.erase(std::remove(needed.begin(), needed.end(), '.'), needed.end());
  needed.resize(digits.size(), '0');
  return needed + ".0";
}

// As a trace has it: 3, 0.25, 1.5e-16.
template <class Real>
std::string exact(Real value) {
  double size = std::fabs(value);
  if (value == std::rint(value) && size < 1e15)
    return std::to_string(static_cast<long long>(value));
  if (size >= 1e-3 && size < 1e7) return shortest(value, std::chars_format::fixed);
  std::string digits = shortest(value, std::chars_format::scientific);
  if (digits.find('.') == digits.npos) {
    // Java takes a second digit where that is nearer, as in the smallest float, 1.4e-45.
    char two[16];
    char* end = std::to_chars(two, two + sizeof two, value, std::chars_format::scientific, 1).ptr;
    if (two[value < 0 ? 3 : 2] != '0') digits.assign(two, end);
  }
  std::size_t exponent = digits.find('e') + 1;
  return digits.substr(0, exponent) + std::to_string(std::stoi(digits.substr(exponent)));
}

}  // namespace rt

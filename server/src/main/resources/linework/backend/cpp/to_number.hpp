// Text as a number.
#pragma once
#include "notes.hpp"
#include "strings.hpp"

namespace rt {

inline i32 to_number(const Text& text, At at) {
  constexpr const char* space = " \t\n\v\f\r";
  std::string_view s = text.bytes;
  std::size_t first = std::min(s.find_first_not_of(space), s.size());
  bool negative = s.substr(first, 1) == "-";
  std::size_t digits = first + (negative || s.substr(first, 1) == "+"), end = digits;
  long long magnitude = 0;
  for (; end < s.size() && s[end] >= '0' && s[end] <= '9'; end++) {
    magnitude = 10 * magnitude + (s[end] - '0');
    if (magnitude > 2147483647LL + negative) {
      fail(at, "out-of-range", "the number in " + quoted(text) + " is too large",
           "numbers go from -2147483648 to 2147483647");
    }
  }
  int value = int(negative ? -magnitude : magnitude);
  if (s.find_first_not_of(space, end > digits ? end : first) != s.npos) {
    note(at, quoted(text) + " is not just a number, and was read as " + std::to_string(value));
  }
  return value;
}

}  // namespace rt

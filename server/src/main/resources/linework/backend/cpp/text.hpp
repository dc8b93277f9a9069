// Strings: immutable slices of shared UTF-8, so that copying and cutting one copy no text.
#pragma once
#include <memory>
#include <string>
#include <string_view>
#include <utility>

inline int count_code_points(std::string_view utf8) {
  int count = 0;
  for (char byte : utf8) count += (byte & 0xC0) != 0x80;
  return count;
}

struct Text {
  std::shared_ptr<std::string> owner;  // Null for a literal.
  std::string_view bytes = "";
  int length = 0;  // In code points.

  static Text of(std::string utf8) {
    auto owner = std::make_shared<std::string>(std::move(utf8));
    return {owner, *owner, count_code_points(*owner)};
  }

  bool is_ascii() const { return std::size_t(length) == bytes.size(); }

  // The order of UTF-8's bytes is that of the code points.
  friend bool operator==(const Text& a, const Text& b) { return a.bytes == b.bytes; }
  friend bool operator!=(const Text& a, const Text& b) { return a.bytes != b.bytes; }
  friend bool operator<(const Text& a, const Text& b) { return a.bytes < b.bytes; }
  friend bool operator<=(const Text& a, const Text& b) { return a.bytes <= b.bytes; }
  friend bool operator>(const Text& a, const Text& b) { return a.bytes > b.bytes; }
  friend bool operator>=(const Text& a, const Text& b) { return a.bytes >= b.bytes; }
};

inline Text operator""_t(const char* utf8, std::size_t size) {
  return {nullptr, {utf8, size}, count_code_points({utf8, size})};
}

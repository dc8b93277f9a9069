// UTF-8, and the other ways in which people save text.
#pragma once
#include <algorithm>
#include <string>
#include <string_view>

namespace rt {

enum class Encoding { utf8, utf16_little, utf16_big, utf32, binary };

// How many bytes at the start of a file tell its encoding.
constexpr std::size_t sample = 4096;

// A log may hold a zero byte, or a run of them where a write was cut short. Binary data also has
// control bytes that no text uses, or is mostly zeros, in many runs or beside such a byte.
inline bool is_binary(std::string_view head) {
  std::size_t zeros = 0, runs = 0, controls = 0;
  for (std::size_t i = 0; i < head.size(); i++) {
    unsigned char c = head[i];
    zeros += c == 0;
    runs += c == 0 && (i == 0 || head[i - 1] != 0);
    controls += c > 0 && c < ' ' && (c < '\a' || c > '\r') && c != '\33';
  }
  return zeros > 0 && (zeros == head.size() ||
                       ((runs > 2 || controls > 0) && zeros * 2 > head.size()) ||
                       (controls > 2 && controls * 64 > head.size()));
}

inline Encoding detect_encoding(std::string_view head) {
  using namespace std::string_view_literals;
  head = head.substr(0, sample);
  if (head.substr(0, 4) == "\xFF\xFE\0\0"sv || head.substr(0, 4) == "\0\0\xFE\xFF"sv)
    return Encoding::utf32;
  if (head.substr(0, 2) == "\xFF\xFE") return Encoding::utf16_little;
  if (head.substr(0, 2) == "\xFE\xFF") return Encoding::utf16_big;
  // In UTF-16 each space, digit and ASCII letter has a zero byte, always on the same side. A line
  // feed without one speaks against it.
  std::size_t little = 0, big = 0, zero_pairs = 0;
  std::size_t bare_line_feeds = head.size() % 2 == 1 && head.back() == '\n';
  for (std::size_t i = 0; i + 1 < head.size(); i += 2) {
    unsigned char first = head[i], second = head[i + 1];
    little += second == 0 && first >= '\t' && first < 0x80;
    big += first == 0 && second >= '\t' && second < 0x80;
    zero_pairs += first == 0 && second == 0;
    bare_line_feeds += first != 0 && second != 0 && (first == '\n' || second == '\n');
  }
  std::size_t most = std::max(little, big);
  bool one_sided = std::max(std::min(little, big), zero_pairs) * 4 <= most;
  if (most * 8 < head.size() || !one_sided || bare_line_feeds >= most)
    return is_binary(head) ? Encoding::binary : Encoding::utf8;
  return little > big ? Encoding::utf16_little : Encoding::utf16_big;
}

inline void append_utf8(std::string& out, char32_t c) {
  int more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
  out += char(more == 0 ? c : (0xFF80 >> more) | (c >> 6 * more));
  while (more-- > 0) out += char(0x80 | ((c >> 6 * more) & 0x3F));
}

// The bytes of a code point that is whole, in its shortest form, and no surrogate; or else 0.
inline std::size_t valid_width(std::string_view bytes, std::size_t at) {
  unsigned char lead = bytes[at];
  std::size_t width = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (lead < 0xC2 || lead > 0xF4 || at + width > bytes.size()) return lead < 0x80 ? 1 : 0;
  unsigned char second = bytes[at + 1];
  if (second < (lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80)) return 0;
  if (second > (lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF)) return 0;
  for (std::size_t i = 2; i < width; i++) {
    if ((bytes[at + i] & 0xC0) != 0x80) return 0;
  }
  return width;
}

// The end of the line that starts there, or 0 if it is not whole or could be UTF-16. In that, Latin
// letters have a zero byte, Greek and Cyrillic ones a 3 or 4, and Chinese is seldom UTF-8.
inline std::size_t typed_line_end(std::string_view head, std::size_t start) {
  std::size_t end = head.substr(0, sample).find('\n', start);
  if (end == head.npos) return 0;
  for (std::size_t at = start; at < end; at++) {
    if (static_cast<unsigned char>(head[at]) < 7) return 0;
  }
  for (std::size_t at = 0; start == 0 && at < end && head[end - 1] != '\r';) {
    std::size_t width = valid_width(head.substr(0, end), at);
    if (width == 0) return 0;
    at += width;
  }
  return end + 1;
}

// A line that is mostly not UTF-8 is Windows-1252, and so are the stray bytes in one that mostly
// is.
inline std::string as_utf8(std::string_view line) {
  std::size_t wide = 0, strays = 0;
  for (std::size_t at = 0, width; at < line.size(); at += width == 0 ? 1 : width) {
    width = valid_width(line, at);
    wide += width > 1;
    strays += width == 0;
  }
  if (strays == 0) return std::string(line);
  const char32_t* extras = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  std::string text;
  for (std::size_t at = 0, width; at < line.size(); at += width == 0 ? 1 : width) {
    width = wide > strays ? valid_width(line, at) : 0;
    unsigned char byte = line[at];
    text += line.substr(at, width);
    if (width == 0) append_utf8(text, byte >= 0x80 && byte < 0xA0 ? extras[byte - 0x80] : byte);
  }
  return text;
}

// Converts the whole characters, and leaves in `raw` one that has not all arrived.
inline void move_from_utf16(std::string& raw, bool little, std::string& out) {
  auto unit = [&](std::size_t i) {
    return char32_t((raw[i + little] & 0xFF) << 8 | (raw[i + !little] & 0xFF));
  };
  std::size_t i = 0;
  for (; i + 2 <= raw.size(); i += 2) {
    char32_t c = unit(i);
    if (c >> 10 == 0xD800 >> 10) {
      if (i + 4 > raw.size()) break;
      if (unit(i + 2) >> 10 == 0xDC00 >> 10)
        c = 0x10000 + ((c & 0x3FF) << 10 | (unit(i += 2) & 0x3FF));
    }
    append_utf8(out, c >= 0xD800 && c < 0xE000 ? 0xFFFD : c);
  }
  raw.erase(0, i);
}

}  // namespace rt

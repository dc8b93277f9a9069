// Input as valid UTF-8. It arrives as UTF-8, or as UTF-16 after its byte-order mark, and what does
// not decode becomes U+FFFD.
#pragma once
#include <cstdint>
#include <string>
#include <string_view>

namespace rt {

class Decoder {
 public:
  std::string_view encoding;  // Empty until the first bytes have come.
  std::uint64_t first_bad_offset = UINT64_MAX;  // In the decoded text.

  // Appends the whole characters to `text`. No bytes mean that the input has ended.
  void decode(std::string_view bytes, std::string& text) {
    raw += bytes;
    if (encoding.empty()) {
      if (bytes.size() > 0 && (raw == "\xFF" || raw == "\xFE")) return;
      std::string_view mark = std::string_view(raw).substr(0, 2);
      encoding = mark == "\xFF\xFE" ? "UTF-16LE" : mark == "\xFE\xFF" ? "UTF-16BE" : "UTF-8";
      if (encoding != "UTF-8") raw.erase(0, 2);
    }
    std::size_t at = 0, before = text.size();
    for (bool utf8 = encoding == "UTF-8"; at < raw.size();) {
      Character next = utf8 ? from_utf8(at) : from_utf16(at);
      if (next.size == 0 && bytes.size() > 0) break;
      if (next.code == bad && first_bad_offset == UINT64_MAX)
        first_bad_offset = decoded + text.size() - before;
      append(next.code == bad ? 0xFFFD : next.code, text);
      at = next.size == 0 ? raw.size() : at + next.size;
    }
    raw.erase(0, at);
    decoded += text.size() - before;
  }

 private:
  static constexpr char32_t bad = 0x110000;

  struct Character {
    char32_t code;
    std::size_t size;  // In bytes, and 0 if they have not all come.
  };

  std::string raw;
  std::uint64_t decoded = 0;

  char32_t byte(std::size_t at) const { return raw[at] & 0xFF; }

  static bool is_surrogate(char32_t code) { return code >= 0xD800 && code < 0xE000; }

  Character from_utf8(std::size_t at) const {
    char32_t lead = byte(at);
    if (lead < 0xC2 || lead > 0xF4) return {lead < 0x80 ? lead : bad, 1};
    std::size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    // The range of the second byte rules out overlong forms, and what lies past U+10FFFF.
    char32_t code = lead & (0x7F >> size), least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    char32_t most = lead == 0xF4 ? 0x8F : 0xBF;
    for (std::size_t i = 1; i < size; i++, least = 0x80, most = 0xBF) {
      if (at + i == raw.size()) return {bad, 0};
      if (byte(at + i) < least || byte(at + i) > most) return {bad, i};
      code = code << 6 | (byte(at + i) & 0x3F);
    }
    return {is_surrogate(code) ? bad : code, size};
  }

  Character from_utf16(std::size_t at) const {
    bool little = encoding == "UTF-16LE";
    auto unit = [&](std::size_t i) { return byte(i + little) << 8 | byte(i + !little); };
    if (at + 2 > raw.size()) return {bad, 0};
    if (unit(at) >> 10 != 0xD800 >> 10) return {is_surrogate(unit(at)) ? bad : unit(at), 2};
    if (at + 4 > raw.size()) return {bad, 0};
    if (unit(at + 2) >> 10 != 0xDC00 >> 10) return {bad, 2};
    return {0x10000 + ((unit(at) & 0x3FF) << 10 | (unit(at + 2) & 0x3FF)), 4};
  }

  static void append(char32_t code, std::string& text) {
    int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += char(more == 0 ? code : (0xFF80 >> more) | (code >> 6 * more));
    while (more-- > 0) text += char(0x80 | ((code >> 6 * more) & 0x3F));
  }
};

}  // namespace rt

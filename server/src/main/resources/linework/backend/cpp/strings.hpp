// Joining and cutting strings.
#pragma once
#include "integers.hpp"
#include "memory.hpp"
#include "text.hpp"

namespace rt {

inline i32 length(const Text& text) { return text.length; }

// Where the first string ends its buffer, the others go into the room after it. So a loop that
// keeps adding to one string takes linear time.
inline Text join(std::initializer_list<Text> texts, At at) {
  std::size_t size = 0;
  for (const Text& text : texts) size += text.bytes.size();
  require_fits(size, "string", at);

  Text joined = *texts.begin();
  std::string* buffer = joined.owner.get();
  std::size_t kept = joined.bytes.size();
  if (!buffer || joined.bytes.data() + kept != buffer->data() + buffer->size() ||
      buffer->size() + (size - kept) > buffer->capacity()) {
    joined.owner = std::make_shared<std::string>();
    buffer = joined.owner.get();
    buffer->reserve(size + size / 2);
    buffer->append(joined.bytes);
  }
  for (const Text* text = texts.begin() + 1; text != texts.end(); text++) {
    buffer->append(text->bytes);
    joined.length += text->length;
  }
  joined.bytes = std::string_view(*buffer).substr(buffer->size() - size);
  return joined;
}

// Beyond ASCII a position must be walked to. The next one is usually a little further on.
inline std::size_t offset_of(const Text& text, int wanted) {
  if (text.is_ascii()) return wanted;
  static Text walked;
  static int last_position;
  static std::size_t last_offset;
  bool resumes = text.bytes.data() == walked.bytes.data() && last_position <= wanted;
  std::size_t offset = resumes ? last_offset : 0;
  for (int position = resumes ? last_position : 0; position < wanted; position++) {
    do offset++;
    while (offset < text.bytes.size() && (text.bytes[offset] & 0xC0) == 0x80);
  }
  if (wanted > 16) walked = text, last_position = wanted, last_offset = offset;
  return offset;
}

// The text from position n on or, for a negative n, the first -n characters.
inline Text cut(Text text, i32 position, At at) {
  int n = position.value;
  if (n > text.length) {
    fail(at, "out-of-range",
         "position " + std::to_string(n) + " is past the end of this string, whose length is " +
             std::to_string(text.length),
         "positions count from 0, and `^` before a string gives its length");
  }
  if (n >= 0) return {text.owner, text.bytes.substr(offset_of(text, n)), text.length - n};
  if (n <= -text.length) return text;
  return {text.owner, text.bytes.substr(0, offset_of(text, -n)), -n};
}

// The start of a string between backticks, for a message of one line.
inline std::string quoted(const Text& text) {
  std::string start(text.bytes.substr(0, offset_of(text, std::min(text.length, 40))));
  for (char& c : start) c = (c >= 0 && c < ' ') || c == 127 ? ' ' : c;
  return "`" + start + (text.length > 40 ? "…`" : "`");
}

}  // namespace rt

// Reading lines. They end in LF or CRLF, and in a lone CR too if the first CR has no LF soon after.
#pragma once
#include <unistd.h>

#include "encodings.hpp"
#include "memory.hpp"
#include "output.hpp"

namespace rt {

class LineReader {
 public:
  LineReader(int file, std::string name) : file(file), name(name) {}
  ~LineReader() {
    if (file != 0) close(file);
  }

  bool at_end(At at) {
    place = at;
    if (!started) start();
    return !has(1);
  }

  Text read_line(At at) {
    if (at_end(at)) return {};
    if (line_ends.empty()) detect_line_ends();
    std::size_t size = size_before(line_ends);
    bool ended = size < unread().size();
    bool pair_follows =
        ended && unread()[size] == '\r' && has(size + 2) && unread()[size + 1] == '\n';
    bool pair_started = ended && size > 0 && unread()[size - 1] == '\r';
    std::string_view line = unread().substr(0, size - pair_started);
    used += size + ended + pair_follows;
    return Text::of(as_utf8(line));
  }

 private:
  static constexpr std::size_t chunk = 1 << 16;

  int file;
  std::string name;
  At place = {};
  std::string buffer, raw;  // `raw` is UTF-16 that is yet to be converted.
  std::size_t used = 0;
  bool started = false, exhausted = false;
  Encoding encoding = Encoding::utf8;
  std::string_view line_ends;

  std::string_view unread() const { return std::string_view(buffer).substr(used); }

  void start() {
    started = true;
    // Four bytes show any byte order mark, but someone at a terminal may have typed fewer.
    while (fill() && buffer.size() < 4 && buffer.back() != '\n') continue;
    encoding = detect_encoding(buffer);
    if (encoding == Encoding::utf32) give_up("it is saved as UTF-32; save it as UTF-8");
    if (encoding == Encoding::binary)
      give_up("it is a binary file, not text (it holds zero bytes)");
    if (encoding != Encoding::utf8) {
      raw.swap(buffer);
      move_from_utf16(raw, encoding == Encoding::utf16_little, buffer);
    }
    if (unread().substr(0, 3) == "\xEF\xBB\xBF") used = 3;
  }

  void detect_line_ends() {
    line_ends = "\n";
    std::size_t first = size_before("\r\n");
    for (std::size_t size = first; size - first < chunk && has(size + 1); size++) {
      if (unread()[size] == '\n') return;
    }
    line_ends = "\r\n";
  }

  std::size_t size_before(std::string_view ends) {
    for (std::size_t seen = 0;;) {
      std::size_t found =
          ends.size() == 1 ? unread().find(ends[0], seen) : unread().find_first_of(ends, seen);
      if (found != ends.npos) return found;
      seen = unread().size();
      if (!fill()) return seen;
    }
  }

  bool has(std::size_t size) {
    while (unread().size() < size) {
      if (!fill()) return false;
    }
    return true;
  }

  bool fill() {
    if (exhausted) return false;
    buffer.erase(0, std::exchange(used, 0));
    require_fits(buffer.size(), "line", place);
    flush();  // The user may need to see a question before answering it.
    static char bytes[chunk];
    auto size = ::read(file, bytes, chunk);
    if (size < 0) give_up(std::strerror(errno));
    (encoding == Encoding::utf8 ? buffer : raw).append(bytes, size);
    move_from_utf16(raw, encoding == Encoding::utf16_little, buffer);
    exhausted = size == 0;
    return !exhausted;
  }

  [[noreturn]] void give_up(const char* reason) {
    fail(place, "io", "cannot read " + name + ": " + reason, "");
  }
};

inline LineReader standard_input(0, "the input");
inline LineReader* input = &standard_input;

inline Text read_line(At at) { return input->read_line(at); }
inline bool end_of_input(At at) { return input->at_end(at); }

}  // namespace rt

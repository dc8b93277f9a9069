// Reading lines. They end in LF or CRLF, and in a lone CR too if the first CR has no LF soon after.
#pragma once
#include <unistd.h>

#include <utility>

#include "encodings.hpp"
#include "memory.hpp"
#include "output.hpp"

namespace rt {

class LineReader {
 public:
  LineReader(int file, std::string name) : file(file), name(name) {
#ifdef _WIN32
    // In text mode a byte 26 would end a file. Only at a console is that what Ctrl+Z means.
    if (!_isatty(file)) _setmode(file, _O_BINARY);
#endif
  }
  ~LineReader() {
    if (file != 0) close(file);
  }

  bool at_end(At at) {
    place = at;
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
  std::string buffer, raw;  // `raw` has been read, and is yet to be decoded into `buffer`.
  std::size_t used = 0;
  std::size_t passed = 0;  // How much of `raw` has gone on before its encoding is known.
  bool judged = false, exhausted = false;
  Encoding encoding = Encoding::utf8;
  std::string_view line_ends;

  std::string_view unread() const { return std::string_view(buffer).substr(used); }

  // Someone at a terminal cannot wait for a whole sample, so each line that looks typed passes at
  // once. That depends only on the bytes, never on how many a read happened to bring.
  void judge_encoding() {
    bool marked = raw.compare(0, 2, "\xFF\xFE") == 0 || raw.compare(0, 2, "\xFE\xFF") == 0;
    std::size_t mark = raw.compare(0, 3, "\xEF\xBB\xBF") == 0 ? 3 : 0;
    std::size_t typed = marked ? 0 : typed_line_end(raw, passed);
    if (typed > 0) {
      std::size_t from = std::max(passed, mark);
      buffer.append(raw, from, typed - from);
      passed = typed;
      return;
    }
    if (!exhausted && raw.size() < (marked ? 4 : sample)) return;
    judged = true;
    encoding = detect_encoding(raw);
    if (encoding == Encoding::utf32) give_up("it is saved as UTF-32; save it as UTF-8");
    if (encoding == Encoding::binary)
      give_up("it is a binary file, not text (it holds zero bytes)");
    // In UTF-16 an empty first line has passed already, but for the zero after its line feed.
    bool narrow = encoding == Encoding::utf8;
    raw.erase(0, narrow ? std::max(passed, mark) : marked ? 2 : passed + passed % 2);
  }

  void decode() {
    if (!judged) judge_encoding();
    if (!judged) return;
    if (encoding == Encoding::utf8) {
      buffer += raw;
      raw.clear();
    }
    move_from_utf16(raw, encoding == Encoding::utf16_little, buffer);
    if (exhausted && !std::exchange(raw, {}).empty()) append_utf8(buffer, 0xFFFD);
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
      seen = std::min(found, unread().size());
      require_fits(seen, "line", place);
      if (found != ends.npos || !fill()) return seen;
    }
  }

  bool has(std::size_t size) {
    while (unread().size() < size) {
      if (!fill()) return false;
    }
    return true;
  }

  // Adds to the buffer, and tells whether there was anything to add.
  bool fill() {
    buffer.erase(0, std::exchange(used, 0));
    std::size_t before = buffer.size();
    for (decode(); buffer.size() == before && !exhausted; decode()) {
      flush();  // The user may need to see a question before answering it.
      static char bytes[chunk];
      auto size = ::read(file, bytes, chunk);
      if (size < 0) give_up(std::strerror(errno));
      raw.append(bytes, size);
      exhausted = size == 0;
    }
    return buffer.size() > before;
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

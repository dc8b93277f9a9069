// Reading lines. They end in LF or CRLF, and in a lone CR too if the first CR has no LF soon after.
#pragma once
#include <fcntl.h>
#include <unistd.h>

#include <memory>
#include <set>
#include <utility>

#include "decoder.hpp"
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

  // Passes any byte-order mark, which files that were joined have at the start of a line.
  bool at_end(At at) {
    place = at;
    while (has(1) && unread().substr(0, 3) == "\xEF\xBB\xBF") used += 3;
    return !has(1);
  }

  Text read_line(At at) {
    if (at_end(at)) return {};
    if (lines_read++ == 0) detect_line_ends();
    std::size_t size = size_before(line_ends);
    bool ended = size < unread().size();
    bool pair_follows =
        ended && unread()[size] == '\r' && has(size + 2) && unread()[size + 1] == '\n';
    bool pair_started = ended && size > 0 && unread()[size - 1] == '\r';
    std::string_view line = unread().substr(0, size - pair_started);
    require_fits(line.size(), "line", at);
    used += size + ended + pair_follows;
    if (!has_bad_byte && decoder.first_bad_offset < passed + used) note_bad_byte();
    return Text::of(std::string(line));
  }

 private:
  static constexpr std::size_t chunk = 1 << 16;

  int file;
  std::string name;
  At place = {};
  Decoder decoder;
  std::string buffer;  // Decoded text, which is unread from `used` on.
  std::size_t used = 0;
  std::uint64_t passed = 0, lines_read = 0;  // `passed` is how much came before the buffer.
  bool exhausted = false, has_bad_byte = false;
  std::string_view line_ends;

  std::string_view unread() const { return std::string_view(buffer).substr(used); }

  // Once for each file, however often it is opened.
  void note_bad_byte() {
    static std::set<std::string> noted;
    has_bad_byte = true;
    if (!noted.insert(name).second) return;
    tell(place, "note: in " + name + ", line " + std::to_string(lines_read) +
                    " has a byte that is not valid " + std::string(decoder.encoding) +
                    ", and is read as \xEF\xBF\xBD; save the file as UTF-8, or name its "
                    "encoding, as in `--encoding windows-1252`");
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
      if (found != ends.npos) return seen;
      if (seen > 0) require_fits(seen - 1, "line", place);  // The last may be the CR of a CRLF.
      if (!fill()) return seen;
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
    passed += used;
    buffer.erase(0, std::exchange(used, 0));
    std::size_t before = buffer.size();
    while (buffer.size() == before && !exhausted) {
      flush();  // The user may need to see a question before answering it.
      static char bytes[chunk];
      auto size = ::read(file, bytes, chunk);
      if (size < 0) fail(place, "io", "cannot read " + name + ": " + std::strerror(errno), "");
      decoder.decode({bytes, std::size_t(size)}, buffer);
      exhausted = size == 0;
    }
    return buffer.size() > before;
  }
};

inline const bool declares_files = takes_files = true;
inline std::unique_ptr<LineReader> standard_input, opened_input;  // The second is from `open`.

// Starts on the next of the input files, where `-` is standard input, and is the default.
inline bool next_standard_input(At at) {
  static std::size_t next = 0;
  if (input_files.empty()) input_files.push_back("-");
  if (next == input_files.size()) return false;
  const std::string& file = input_files[next++];
  std::string name = file == "-" ? "the input" : "`" + file + "`";
  int descriptor = file == "-" ? 0 : ::open(file.c_str(), O_RDONLY);
  if (descriptor < 0) fail(at, "io", "cannot read " + name + ": " + std::strerror(errno), "");
  standard_input = std::make_unique<LineReader>(descriptor, name);
  return true;
}

inline bool end_of_input(At at) {
  if (opened_input) return opened_input->at_end(at);
  while (!standard_input || standard_input->at_end(at)) {
    if (!next_standard_input(at)) return true;
  }
  return false;
}

inline Text read_line(At at) {
  if (end_of_input(at)) return {};
  return (opened_input ? opened_input : standard_input)->read_line(at);
}

}  // namespace rt

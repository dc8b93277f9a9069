// Switching the input or the output to a file, and back.
#pragma once
#include <fcntl.h>

#include "input.hpp"
#include "strings.hpp"

namespace rt {

[[noreturn]] inline void fail_to_open(const Text& file, At at) {
  std::string reason = errno == ENOENT   ? "there is no such file or folder"
                       : errno == EACCES ? "permission is denied"
                       : errno == EINVAL ? "no file can have that name"
                                         : std::strerror(errno);
  fail(at, "io", "cannot open " + quoted(file) + ": " + reason, "");
}

inline void read_from(const Text& file, At at) {
  opened_input.reset();
  if (file.bytes == "stdin") return;
  int descriptor = ::open(std::string(file.bytes).c_str(), O_RDONLY);
  if (descriptor < 0) fail_to_open(file, at);
  // A folder opens, but even reading nothing from it fails.
  if (char nothing; ::read(descriptor, &nothing, 0) < 0) fail_to_open(file, at);
  opened_input = std::make_unique<LineReader>(descriptor, quoted(file));
}

inline void write_to(const Text& file, At at) {
  bool standard = file.bytes == "stdout";
  std::FILE* opened = standard ? stdout : std::fopen(std::string(file.bytes).c_str(), "ab");
  if (!opened) fail_to_open(file, at);
  if (output != stdout) std::fclose(output);
  output = opened;
  output_name = standard ? "the output" : quoted(file);
}

inline void open(const Text& way, const Text& file, At at) {
  flush();
  if (way.bytes != "in" && way.bytes != "out") {
    fail(at, "bad-argument", quoted(way) + " is not a way to open a file",
         "use `\"in\"` to read it, or `\"out\"` to write it");
  }
  if (file.bytes.find('\0') != file.bytes.npos) errno = EINVAL, fail_to_open(file, at);
  way.bytes == "in" ? read_from(file, at) : write_to(file, at);
}

}  // namespace rt

// Writing text.
#pragma once
#include <cerrno>
#include <cstring>

#include "errors.hpp"
#include "text.hpp"

namespace rt {

inline std::FILE* output = stdout;
inline std::string output_name = "the output";
inline At last_write;

// A reader that has seen enough, such as `head`, ends the program with no error.
[[noreturn]] inline void stop_writing() {
  if (errno == EPIPE) finish(0);
  fail(last_write, "io", "cannot write " + output_name + ": " + std::strerror(errno), "");
}

inline void flush() {
  if (!std::ferror(output) && std::fflush(output) != 0) stop_writing();
}

inline void write(const Text& text, At at) {
  if (last_write.line == 0) before_exit.push_back(flush);
  last_write = at;
  if (std::fwrite(text.bytes.data(), 1, text.bytes.size(), output) < text.bytes.size())
    stop_writing();
}

inline void print(const Text& text, At at) {
  write(text, at);
  write("\n"_t, at);
}

}  // namespace rt

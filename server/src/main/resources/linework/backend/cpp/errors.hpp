// Run-time errors, which point at the line of the program that failed.
#pragma once
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

#ifdef _WIN32
// Indented, these stay here when a program's includes are gathered at its top.
#  include <fcntl.h>
#  include <io.h>

// <windows.h> would define macros with names that programs use.
extern "C" __declspec(dllimport) unsigned __stdcall GetConsoleOutputCP();
extern "C" __declspec(dllimport) int __stdcall SetConsoleOutputCP(unsigned);

namespace rt {

// While the program runs, its console shows UTF-8, and "\n" is written as one byte.
inline struct Utf8Output {
  unsigned before = GetConsoleOutputCP();
  Utf8Output() { SetConsoleOutputCP(65001), _setmode(1, _O_BINARY); }
  ~Utf8Output() { std::fflush(nullptr), SetConsoleOutputCP(before); }
} utf8_output;

}  // namespace rt
#endif

// A place in the source. Columns count from 1, in UTF-16 units as editors do.
struct At {
  int line, column, length;
};

namespace rt {

struct SourceLine {
  int number;
  const char* text;
};

// The source file, with those of its lines on which something can go wrong.
struct Source {
  const char* name;
  std::vector<SourceLine> lines;
};

inline Source source;
inline std::vector<void (*)()> before_exit;
inline int exit_status;

[[noreturn]] inline void finish(int status) {
  exit_status = status;
  while (!before_exit.empty()) {
    auto last_wish = before_exit.back();
    before_exit.pop_back();
    last_wish();
  }
  std::exit(status);
}

inline std::string underlined(std::string_view line, At at, const std::string& margin) {
  std::string shown, marks;
  int first = line.size() <= 120 ? 1 : std::max(1, at.column - 40);
  int column = 1;
  if (first > 1) shown = "…", marks = " ";
  for (std::size_t i = 0, size; i < line.size(); i += size, column += size == 4 ? 2 : 1) {
    unsigned char lead = line[i];
    size = lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (column < first) continue;
    if (column >= first + 120) {
      shown += "…";
      break;
    }
    shown += lead == '\t' ? "    " : lead < ' ' ? " " : line.substr(i, size);
    bool wide = size == 4 || (lead >= 0xE3 && lead <= 0xED);  // Emoji and East Asian scripts.
    int width = lead == '\t' ? 4 : wide ? 2 : 1;
    if (column < at.column + at.length) marks.append(width, column < at.column ? ' ' : '^');
  }
  shown.erase(shown.find_last_not_of(' ') + 1);
  return std::to_string(at.line) + " | " + shown + "\n" + margin + " | " + marks + "\n";
}

inline void tell(At at, const std::string& text) {
  std::fflush(stdout);
  std::fprintf(stderr, "%s:%d:%d: %s\n", source.name, at.line, at.column, text.c_str());
}

inline void report(At at, std::string kind, std::string message, std::string help) {
  std::string margin(std::to_string(at.line).size(), ' ');
  std::string text = kind + ": " + message + "\n" + margin + " |\n";
  for (SourceLine line : source.lines) {
    if (line.number == at.line) text += underlined(line.text, at, margin);
  }
  if (!help.empty()) text += margin + " |\n" + margin + " help: " + help + "\n";
  tell(at, text);
}

inline void (*before_failing)() = [] {};

[[noreturn]] inline void fail(At at, std::string code, std::string message, std::string help) {
  before_failing();
  report(at, "error[" + code + "]", message, help);
  finish(3);
}

// A count as messages write it, such as 1,000,000.
inline std::string count(long long number) {
  std::string digits = std::to_string(number);
  for (int i = int(digits.size()) - 3; i > 0; i -= 3) digits.insert(i, ",");
  return digits;
}

}  // namespace rt

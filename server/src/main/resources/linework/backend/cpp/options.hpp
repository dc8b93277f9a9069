// The command line. Each part of the runtime declares the options that it obeys.
#pragma once
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <csignal>
#include <new>

#include "errors.hpp"

namespace rt {

struct Option;
inline std::vector<Option*> options;

// A program that reads takes the names of files, in place of standard input.
inline bool takes_files = false;
inline std::vector<std::string> input_files;

struct Option {
  std::string name;
  const char* help;
  long long number = 0, least = 0;
  bool takes_number = true;
  const char* given = nullptr;

  Option(const char* name, const char* help) : name(name), help(help), takes_number(false) {
    options.push_back(this);
  }
  Option(const char* name, const char* help, long long usual, long long least = 1)
      : name(name), help(help), number(usual), least(least) {
    options.push_back(this);
  }
};

[[noreturn]] inline void refuse(const std::string& message) {
  std::fprintf(stderr, "error: %s\n", message.c_str());
  std::exit(2);
}

[[noreturn]] inline void exceed(const Option& limit, At at, std::string message, std::string hint) {
  fail(at, limit.name == "--max-calls" ? "stack-overflow" : "limit", message,
       hint + "; if you need more, raise the limit with `" + limit.name + "`");
}

// A number may end in K, M or G, as sizes do.
inline void set(Option& option, const char* text) {
  option.given = text;
  if (!option.takes_number) return;
  char* rest;
  errno = 0;
  long long number = std::strtoll(text, &rest, 10);
  std::string_view unit = rest;
  int shift = unit == "K" ? 10 : unit == "M" ? 20 : unit == "G" ? 30 : 0;
  bool scales = shift == 0 ? unit.empty() : number >= 0 && number <= LLONG_MAX >> shift;
  if (errno != 0 || rest == text || !scales || number < option.least) {
    refuse("`" + option.name + "` cannot be `" + text + "`; it needs a whole number" +
           (option.least < 0 ? "" : " of at least " + std::to_string(option.least)));
  }
  option.number = number * (1LL << shift);
}

[[noreturn]] inline void show_help(const char* command) {
  std::printf("Usage: %s [OPTION]...%s\nRuns %s.\n\n", command, takes_files ? " [INPUT]..." : "",
              source.name);
  for (Option* option : options) {
    std::string usage = option->name + (option->takes_number ? " N" : " OUT");
    std::printf("  %-16s %s\n", usage.c_str(), option->help);
  }
  std::exit(0);
}

inline bool is_the_output(const std::string& name) {
  struct stat file, output;
  return stat(name.c_str(), &file) == 0 && fstat(1, &output) == 0 && S_ISREG(output.st_mode) &&
         file.st_ino != 0 && file.st_ino == output.st_ino && file.st_dev == output.st_dev;
}

inline void begin(int argc, char** argv, const Source& program) {
  source = program;
  for (int i = 1; i < argc; i++) {
    std::string word = argv[i], name = word.substr(0, word.find('='));
    if (word == "--help" || word == "-h") show_help(argv[0]);
    if (takes_files && (word == "-" || word[0] != '-')) {
      if (word != "-" && access(argv[i], R_OK) != 0) {
        refuse("cannot read " + word + ": " + std::strerror(errno));
      }
      if (is_the_output(word))
        refuse("cannot read " + word + ": it is also the output, so it would never end");
      input_files.push_back(word);
      continue;
    }
    if (name == "--encoding") {
      refuse("a native program has no `--encoding`; convert the input to UTF-8, as `iconv` does, "
             "or use `linework run`");
    }
    auto known =
        std::find_if(options.begin(), options.end(), [&](Option* o) { return o->name == name; });
    if (known == options.end()) refuse("`" + word + "` is not an option; `--help` lists them");
    if (word == name && i + 1 == argc) refuse("`" + name + "` needs a value after it");
    set(**known, word == name ? argv[++i] : argv[i] + name.size() + 1);
  }
#ifdef SIGPIPE
  std::signal(SIGPIPE, SIG_IGN);
#endif
  std::set_new_handler([] {
    std::fflush(nullptr);
    std::fprintf(stderr, "%s: error[limit]: the computer has no more memory\n", source.name);
    std::_Exit(3);
  });
}

}  // namespace rt

// Reads lines of "PATTERN,SUBJECT" in hexadecimal, and writes a line of what PCRE2 finds for each:
// "invalid", or the byte offsets of every match and of the first three groups.
// With the argument "jit" it uses the JIT, and otherwise the interpreter.
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <cstdio>
#include <string>

static bool field(std::string& text) {
  text.clear();
  char digits[3] = {};
  for (int c; (c = std::getchar()) != EOF;) {
    if (c == ',' || c == '\n') return true;
    digits[0] = c;
    digits[1] = std::getchar();
    text += static_cast<char>(std::stoi(digits, nullptr, 16));
  }
  return false;
}

int main(int argc, char** argv) {
  pcre2_match_data* match = pcre2_match_data_create(100, nullptr);
  for (std::string pattern, subject; field(pattern) && field(subject); std::puts("")) {
    int error;
    PCRE2_SIZE where;
    // When it optimises, PCRE2 10.42 misses some matches after a look-ahead or a `(?R)`.
    pcre2_code* code =
        pcre2_compile(PCRE2_SPTR(pattern.data()), pattern.size(),
                      PCRE2_UTF | PCRE2_NO_START_OPTIMIZE | PCRE2_NO_AUTO_POSSESS, &error, &where,
                      nullptr);
    if (!code) {
      std::printf("invalid");
      continue;
    }
    if (argc > 1 && argv[1] == std::string("jit")) pcre2_jit_compile(code, PCRE2_JIT_COMPLETE);
    PCRE2_SIZE* at = pcre2_get_ovector_pointer(match);
    PCRE2_SIZE from = 0;
    for (int count, options = 0;
         (count = pcre2_match(code, PCRE2_SPTR(subject.data()), subject.size(), from, options,
                              match, nullptr)) > 0;) {
      std::printf("[%zu-%zu", at[0], at[1]);
      for (int group = 1; group < count && group <= 3; group++) {
        if (at[2 * group] < at[2 * group + 1])
          std::printf(" %d:%zu-%zu", group, at[2 * group], at[2 * group + 1]);
      }
      std::printf("]");
      from = at[1];
      options = at[0] == at[1] ? PCRE2_NOTEMPTY_ATSTART : 0;
    }
    pcre2_code_free(code);
  }
}

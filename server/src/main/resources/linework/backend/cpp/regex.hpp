// Regular expressions, by PCRE2.
#pragma once
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <map>

#include "strings.hpp"

namespace rt {

// Whether the text of a program's pattern has a form, which is itself a pattern.
inline bool has(const char* form, std::string_view pattern) {
  static std::map<const char*, pcre2_code*> known;
  static pcre2_match_data* match = pcre2_match_data_create(1, nullptr);
  int error;
  PCRE2_SIZE offset;
  pcre2_code*& code = known[form];
  if (!code) code = pcre2_compile(PCRE2_SPTR(form), PCRE2_ZERO_TERMINATED, 0, &error, &offset, 0);
  return pcre2_match(code, PCRE2_SPTR(pattern.data()), pattern.size(), 0, 0, match, nullptr) >= 0;
}

// PCRE2's JIT is not used: in 10.42 it crashes on some patterns, and misses matches of others.
// The exception is a pattern that calls a group, where it is the interpreter that keeps stale
// groups; but not if it also has a `(…)*+`, which is what the JIT gets wrong.
inline bool needs_jit(std::string_view pattern) {
  return has(R"(\(\?(?:[-+]?\d|R\)|&|P>)|\\g[<'])", pattern) &&
         !has(R"(\)(?:[*+]|\{\d+,\})\+)", pattern);
}

// Each pattern is compiled once, unless a program keeps computing new ones.
inline pcre2_code* compiled(const Text& pattern, At at) {
  static std::map<std::string, std::shared_ptr<pcre2_code>, std::less<>> known;
  auto found = known.find(pattern.bytes);
  if (found != known.end()) return found->second.get();

  // Two of PCRE2's optimisations lose matches: one after `\R*`, and the other after a look-ahead or
  // where a group refers to itself.
  bool jit = needs_jit(pattern.bytes);
  unsigned options = PCRE2_UTF | PCRE2_NEVER_BACKSLASH_C | PCRE2_NO_AUTO_POSSESS;
  if (jit || has(R"(\(\?P?=|\\[1-9gk])", pattern.bytes)) options |= PCRE2_NO_START_OPTIMIZE;
  int error;
  PCRE2_SIZE offset;
  pcre2_code* code = pcre2_compile(PCRE2_SPTR(pattern.bytes.data()), pattern.bytes.size(), options,
                                   &error, &offset, nullptr);
  if (!code) {
    char reason[200];
    pcre2_get_error_message(error, reinterpret_cast<PCRE2_UCHAR*>(reason), sizeof reason);
    fail(at, "bad-regex", quoted(pattern) + " is not a valid regular expression: " + reason,
         "to match a sign such as `(` or `*` itself, put a backslash before it");
  }
  if (jit) pcre2_jit_compile(code, PCRE2_JIT_COMPLETE);
  if (known.size() == 1000) known.clear();
  known[std::string(pattern.bytes)].reset(code, pcre2_code_free);
  return code;
}

// The matches of a pattern in a text, one after another.
class Search {
 public:
  Search(const Text& text, const Text& pattern, At at)
      : text(text.bytes), code(compiled(pattern, at)), at(at) {}

  // As in Perl a match may be empty, but not twice in one place.
  bool next() {
    groups = attempt(0);
    if (groups == PCRE2_ERROR_JIT_STACKLIMIT) groups = attempt(PCRE2_NO_JIT);
    if (groups == PCRE2_ERROR_NOMATCH) return false;
    if (groups < 0) {
      exceed(max_memory, at,
             "this regular expression needs too much memory to remember the places that it could "
             "go back to",
             "repeat a class such as `[ab]*` where you can, not a group such as `(a|b)*`");
    }
    from = ends[1];
    options = group(0).empty() ? PCRE2_NOTEMPTY_ATSTART : 0;
    return true;
  }

  std::size_t start() const { return ends[0]; }
  std::size_t end() const { return ends[1]; }

  // Empty for a group that took no part. PCRE2 counts 0 groups where there are more than ten.
  std::string_view group(int n) const {
    if ((groups > 0 && n >= groups) || ends[2 * n] == PCRE2_UNSET) return {};
    return text.substr(ends[2 * n], ends[2 * n + 1] - ends[2 * n]);
  }

 private:
  static inline pcre2_match_data* match = pcre2_match_data_create(10, nullptr);
  static inline pcre2_match_context* limits = pcre2_match_context_create(nullptr);
  static inline PCRE2_SIZE* ends = pcre2_get_ovector_pointer(match);

  std::string_view text;
  pcre2_code* code;
  At at;
  std::size_t from = 0;
  unsigned options = 0;
  int groups = 0;

  int attempt(unsigned engine) {
    pcre2_set_match_limit(limits, UINT_MAX);
    pcre2_set_depth_limit(limits, UINT_MAX);
    pcre2_set_heap_limit(limits, unsigned(std::min<long long>(max_memory.number >> 10, INT_MAX)));
    return pcre2_match(code, PCRE2_SPTR(text.data()), text.size(), from,
                       PCRE2_NO_UTF_CHECK | options | engine, match, limits);
  }
};

inline Text match(const Text& text, const Text& pattern, At at) {
  Search search(text, pattern, at);
  if (!search.next()) return {};
  return {text.owner, search.group(0), count_code_points(search.group(0))};
}

inline i32 position(const Text& text, const Text& pattern, At at) {
  Search search(text, pattern, at);
  if (!search.next()) return -1;
  return text.is_ascii() ? int(search.start())
                         : count_code_points(text.bytes.substr(0, search.start()));
}

inline Text replace(const Text& text, const Text& pattern, const Text& replacement, At at) {
  Search search(text, pattern, at);
  if (!search.next()) return text;
  std::string result;
  std::string_view with = replacement.bytes;
  std::size_t copied = 0;
  do {
    result += text.bytes.substr(copied, search.start() - copied);
    for (std::size_t i = 0; i < with.size(); i++) {
      char escaped = with[i] == '\\' && i + 1 < with.size() ? with[i + 1] : ' ';
      if (escaped >= '0' && escaped <= '9') {
        result += search.group(with[++i] - '0');
      } else {
        result += with[escaped == '\\' ? ++i : i];
      }
      require_fits(result.size(), "string", at);
    }
    copied = search.end();
  } while (search.next());
  result += text.bytes.substr(copied);
  return Text::of(std::move(result));
}

}  // namespace rt

// Regular expressions, by PCRE2.
#pragma once
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <map>
#include <vector>

#include "strings.hpp"

namespace rt {

// Where a form, which is itself a pattern, first ends in the text of a program's pattern; else 0.
inline std::size_t end_of(const char* form, std::string_view pattern) {
  static std::map<const char*, pcre2_code*> known;
  static pcre2_match_data* match = pcre2_match_data_create(1, nullptr);
  int error;
  PCRE2_SIZE offset;
  pcre2_code*& code = known[form];
  if (!code) code = pcre2_compile(PCRE2_SPTR(form), PCRE2_ZERO_TERMINATED, 0, &error, &offset, 0);
  int found = pcre2_match(code, PCRE2_SPTR(pattern.data()), pattern.size(), 0, 0, match, nullptr);
  return found >= 0 ? pcre2_get_ovector_pointer(match)[1] : 0;
}

inline bool has(const char* form, std::string_view pattern) { return end_of(form, pattern) > 0; }

// The length of each item of a pattern, by its offset. An item includes its quantifier, so `(a)*`
// has the items `(`, `a` and `)*`. A pattern that does not compile has none.
using Items = std::map<std::size_t, std::size_t>;
inline Items items_of(std::string_view pattern) {
  int error;
  PCRE2_SIZE offset;
  Items items;
  pcre2_code* code = pcre2_compile(PCRE2_SPTR(pattern.data()), pattern.size(),
                                   PCRE2_UTF | PCRE2_AUTO_CALLOUT, &error, &offset, nullptr);
  auto add = [](pcre2_callout_enumerate_block* item, void* found) {
    (*static_cast<Items*>(found))[item->pattern_position] = item->next_item_length;
    return 0;
  };
  pcre2_callout_enumerate(code, add, &items);
  pcre2_code_free(code);
  return items;
}

// The pattern with `(?>(…)*)` in place of each `(…)*+`, which means the same.
inline std::string with_atomic_groups(std::string_view pattern) {
  const char* open_quote = R"((?s)^(?:[^\\]|\\[^Q]|\\Q.*?\\E)*+\\Q)";
  const char* call_or_option = R"(^\([?*][^()\s#]*\))";
  const char* possessive = R"(^(?:\(?[^()]*\)|\\g.+?[>'])\s*(?:[*+]|\{\d+,\})\s*\+)";
  std::string result(pattern);
  std::vector<std::size_t> group_starts;
  for (auto [offset, length] : items_of(pattern)) {
    std::string_view item = pattern.substr(offset, length);
    if (!has(R"(^(?:[()]|\\g))", item) || has(open_quote, pattern.substr(0, offset))) continue;
    std::size_t at = offset + result.size() - pattern.size();
    std::size_t start = at;
    if (item[0] == ')' && !group_starts.empty()) {
      start = group_starts.back();
      group_starts.pop_back();
    } else if (item[0] == '(' && !has(call_or_option, item)) {
      group_starts.push_back(at);
      continue;
    }
    if (std::size_t end = end_of(possessive, item)) {
      result[at + end - 1] = ')';
      result.insert(start, "(?>");
    }
  }
  return result;
}

// Each pattern is compiled once, unless a program keeps computing new ones.
inline pcre2_code* compiled(const Text& pattern, At at) {
  static std::map<std::string, std::shared_ptr<pcre2_code>, std::less<>> known;
  auto found = known.find(pattern.bytes);
  if (found != known.end()) return found->second.get();

  // PCRE2's JIT is not used: in 10.42 it crashes on some patterns, and misses matches of others.
  // The exception is a pattern that calls a group, where it is the interpreter that keeps stale
  // groups. The JIT gets `(…)*+` wrong, so it is never given one.
  bool calls = has(R"(\(\?(?:[-+]?\d|R\)|&|P>)|\\g[<'])", pattern.bytes);
  std::string safe = calls ? with_atomic_groups(pattern.bytes) : std::string(pattern.bytes);
  bool jit = calls && !has(R"((?<!\\)\)(?:[*+]|\{\d+,\})\+)", safe);
  // Two of PCRE2's optimisations lose matches: one after `\R*`, and the other after a look-ahead or
  // where a group refers to itself.
  unsigned options = PCRE2_UTF | PCRE2_NEVER_BACKSLASH_C | PCRE2_NO_AUTO_POSSESS;
  if (jit || has(R"(\(\?P?=|\\[1-9gk])", pattern.bytes)) options |= PCRE2_NO_START_OPTIMIZE;
  int error;
  PCRE2_SIZE offset;
  pcre2_code* code =
      pcre2_compile(PCRE2_SPTR(safe.data()), safe.size(), options, &error, &offset, nullptr);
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

// Notes, which do not stop the program. Each place shows its first few, and the rest are counted.
#pragma once
#include <utility>

#include "errors.hpp"

namespace rt {

constexpr int notes_shown = 3;

struct Warning {
  At at;
  const char *code, *message, *help;
};

// The checker's warnings that could explain a note. They are shown before the first one.
inline std::vector<Warning> warnings;

inline std::vector<std::pair<At, long long>> note_counts;

inline void tell_note_counts() {
  for (auto [at, times] : std::exchange(note_counts, {})) {
    if (times <= notes_shown) continue;
    tell(at, "note: this happened " + count(times) + " times in all; only the first " +
                 std::to_string(notes_shown) + " are shown");
  }
}

inline void note(At at, const std::string& message) {
  for (Warning warning : std::exchange(warnings, {}))
    report(warning.at, "warning[" + std::string(warning.code) + "]", warning.message, warning.help);
  if (note_counts.empty()) before_exit.push_back(before_failing = tell_note_counts);
  auto known = std::find_if(note_counts.begin(), note_counts.end(), [&](auto& each) {
    return each.first.line == at.line && each.first.column == at.column;
  });
  if (known == note_counts.end()) known = note_counts.insert(known, {at, 0});
  if (++known->second <= notes_shown) tell(at, "note: " + message);
}

}  // namespace rt

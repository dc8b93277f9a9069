// L-systems: letters that are rewritten a number of times, and then walked by a turtle.
#pragma once
#include <optional>

#include "canvas.hpp"
#include "degrees.hpp"
#include "memory.hpp"

struct Gram {
  enum Verb { rest, move, jump, turn, scale, color, push, pop };
  using Word = std::vector<int>;  // Each letter is its index in the alphabet.

  struct Letter {
    const char* name;
    std::optional<Word> rule;  // None for a letter that stays as it is.
    Verb verb = rest;
    double amount = 0;  // A distance, an angle, a factor, or a colour as 0xRRGGBB.
  };

  const char* name;
  std::vector<Letter> alphabet;
  Word start;
};

namespace rt {

// Its heading is a whole number of tiny units, so that turns add up exactly.
struct Turtle {
  static constexpr long long full_turn = 360'000'000'000'000;
  double x = 0, y = 0, scale = 1;
  long long heading = 0;
  int color = 0;

  void turn(double degrees) {
    heading = (heading + full_turn + std::llrint(std::fmod(degrees, 360) * 1e12)) % full_turn;
  }

  void jump(double distance, At at) {
    x += distance * scale * cos(heading / 1e12);
    y += distance * scale * sin(heading / 1e12);
    if (!(std::fabs(x) + std::fabs(y) <= 1e300)) {
      fail(at, "limit", "the turtle has gone further than a number can hold",
           "use a smaller depth, or a `scale` that is closer to 1");
    }
  }
};

// Goes depth first, keeping one place in a rule for each level. The rewritten word is never built.
inline void walk(const Gram& gram, std::size_t depth, At at) {
  Turtle turtle;
  std::vector<Turtle> saved;
  std::vector<std::pair<const Gram::Word*, std::size_t>> path = {{&gram.start, 0}};
  while (!path.empty()) {
    auto& [word, next] = path.back();
    if (next == word->size()) {
      path.pop_back();
      continue;
    }
    const Gram::Letter& letter = gram.alphabet[(*word)[next++]];
    if (letter.rule && path.size() <= depth) {
      path.push_back({&*letter.rule, 0});
    } else if (letter.verb == Gram::move || letter.verb == Gram::jump) {
      Turtle from = turtle;
      turtle.jump(letter.amount, at);
      canvas.color = turtle.color;
      if (letter.verb == Gram::move) canvas.line({from.x, from.y}, {turtle.x, turtle.y}, at);
    } else if (letter.verb == Gram::turn) {
      turtle.turn(letter.amount);
    } else if (letter.verb == Gram::scale) {
      turtle.scale *= letter.amount;
    } else if (letter.verb == Gram::color) {
      turtle.color = int(letter.amount);
    } else if (letter.verb == Gram::push) {
      require_fits(saved.size() * sizeof turtle, "gram's list of saved positions", at);
      saved.push_back(turtle);
    } else if (letter.verb == Gram::pop) {
      if (saved.empty()) {
        fail(at, "out-of-range",
             "`" + std::string(letter.name) + "` in `" + gram.name +
                 "` pops, but no position is saved to go back to",
             "each `pop()` needs a `push()` before it, as each closing bracket needs an opening "
             "one");
      }
      turtle = saved.back();
      saved.pop_back();
    }
  }
}

// How many lines a word draws, and how many letters are visited on the way. Counts stop at the top.
struct ExpansionSize {
  long long lines = 0, work = 0;

  void add(ExpansionSize other) {
    lines += std::min(other.lines, LLONG_MAX - lines);
    work += std::min(other.work, LLONG_MAX - work);
  }

  static ExpansionSize of(const Gram::Word& word, const std::vector<ExpansionSize>& letters, long long own_work) {
    ExpansionSize total = {0, own_work};
    for (int letter : word) total.add(letters[letter]);
    return total;
  }

  bool fits() const {
    long long most = max_strokes.number;
    return lines <= most && work <= std::max(1'000'000LL, 32 * std::min(most, LLONG_MAX / 32));
  }
};

// Counts from the rules, one depth after another, and refuses a picture that is too large.
inline void require_drawable(const Gram& gram, int depth, bool growing, At at) {
  constexpr int deepest_of_all = 2'000'000;
  std::vector<ExpansionSize> letters, deeper;
  for (const Gram::Letter& letter : gram.alphabet)
    letters.push_back({letter.verb == Gram::move, 1});
  ExpansionSize total;
  int deepest = -1;
  for (int d = 0; d <= std::min(depth, deepest_of_all); d++) {
    if (!growing) total = {};
    if (!growing || d > 0) total.add(ExpansionSize::of(gram.start, letters, 0));
    if (total.fits() && (d == deepest + 1 || d == depth)) deepest = d;
    deeper = letters;
    for (std::size_t i = 0; i < letters.size(); i++) {
      if (gram.alphabet[i].rule) deeper[i] = ExpansionSize::of(*gram.alphabet[i].rule, letters, 1);
    }
    letters.swap(deeper);
  }

  std::string subject =
      "`" + std::string(gram.name) + (growing ? "` grown to depth " : "` at depth ") + count(depth);
  if (growing && depth > max_frames.number && deepest >= max_frames.number) {
    exceed(max_frames, at,
           subject + " has more frames than the limit of " + count(max_frames.number),
           "the deepest that fits is depth " + count(max_frames.number));
  }
  if (deepest == depth) return;
  std::string lines =
      total.lines == LLONG_MAX ? "more than 9,000,000,000,000,000,000" : count(total.lines);
  std::string problem =
      total.lines > max_strokes.number
          ? " has " + lines + " lines, and the limit is " + count(max_strokes.number)
      : depth > deepest_of_all
          ? " is deeper than any gram can go, which is " + count(deepest_of_all)
          : " has too many symbols to walk through, though it draws " + lines +
                (total.lines == 1 ? " line" : " lines");
  exceed(max_strokes, at, subject + problem,
         deepest < growing ? "no depth of it fits"
                           : "the deepest that fits is depth " + count(deepest));
}

inline void draw(const Gram& gram, i32 depth, At at) {
  if (depth < 0) {
    fail(at, "bad-argument",
         "`draw` needs a depth of 0 or more, but this is " + std::to_string(depth.value),
         "the depth is how many times the rules are applied; 0 draws `init` as it is");
  }
  require_drawable(gram, depth.value, false, at);
  canvas.picture(gram.name, at);
  walk(gram, depth.value, at);
}

inline void grow(const Gram& gram, i32 depth, At at) {
  if (depth < 1) {
    fail(at, "bad-argument",
         "`grow` needs a depth of 1 or more, but this is " + std::to_string(depth.value),
         "`grow` shows each depth from 1 up to the one that you give");
  }
  require_drawable(gram, depth.value, true, at);
  canvas.picture(gram.name, at);
  for (int frame = 1; frame <= depth; frame++) {
    if (frame > 1) canvas.clear(at);
    walk(gram, frame, at);
    canvas.pause(500, at);
  }
}

}  // namespace rt

// L-systems: letters that are rewritten a number of times, and then walked by a turtle.
#pragma once
#include "canvas.hpp"
#include "degrees.hpp"
#include "memory.hpp"
#include "random.hpp"

struct Gram {
  enum Verb { rest, move, jump, turn, scale, color, push, pop };
  using Word = std::vector<int>;  // Each letter is its index in the alphabet.

  struct Rule {
    Word word;
    double weight = 1;
  };

  struct Letter {
    const char* name;
    std::vector<Rule> rules;  // None for a letter that stays as it is.
    Verb verb = rest;
    double amount = 0;  // A distance, an angle, a factor, or a colour as 0xRRGGBB.
  };

  const char* name;
  std::vector<Letter> alphabet;
  Word start;
  bool uses_chance = false;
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

// Each rule has a share of the fractions from 0 up to 1, in proportion to its weight.
inline const Gram::Word& choose(const Gram::Letter& letter, std::uint64_t bits) {
  if (letter.rules.size() == 1) return letter.rules[0].word;
  double total = 0;
  for (const Gram::Rule& rule : letter.rules) total += rule.weight;
  double left = fraction<double>(bits) * total;
  for (const Gram::Rule& rule : letter.rules) {
    if ((left -= rule.weight) < 0) return rule.word;
  }
  return letter.rules.back().word;
}

// Visits each letter, and tells whether it is rewritten, for as long as `visit` gives true. It goes
// depth first, keeping one place in a rule for each level, so the rewritten word is never built.
// A letter's seed is made from its parent's and its position, so it chooses alike at every depth.
template <class Visit>
void expand(const Gram& gram, std::size_t depth, Visit visit) {
  struct Place {
    const Gram::Word* word;
    std::size_t next;
    std::uint64_t seed;
  };
  std::vector<Place> path = {{&gram.start, 0, std::uint64_t(seed.number)}};
  while (!path.empty()) {
    Place& place = path.back();
    if (place.next == place.word->size()) {
      path.pop_back();
      continue;
    }
    std::size_t position = place.next++;
    const Gram::Letter& letter = gram.alphabet[(*place.word)[position]];
    bool rewritten = !letter.rules.empty() && path.size() <= depth;
    if (!visit(letter, rewritten)) return;
    if (rewritten) {
      std::uint64_t bits = random_bits(place.seed, position);
      path.push_back({&choose(letter, bits), 0, bits});
    }
  }
}

inline void walk(const Gram& gram, std::size_t depth, At at) {
  Turtle turtle;
  std::vector<Turtle> saved;
  expand(gram, depth, [&](const Gram::Letter& letter, bool rewritten) {
    if (rewritten) return true;
    if (letter.verb == Gram::move || letter.verb == Gram::jump) {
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
    return true;
  });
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

constexpr int deepest_of_all = 2'000'000;

// The size of the depth that was asked for, and the deepest depth up to it that fits, or -1.
struct Fit {
  ExpansionSize total;
  int deepest = -1;
};

// Counts from the rules, one depth after another.
inline Fit fit_by_rules(const Gram& gram, int depth, bool growing) {
  std::vector<ExpansionSize> letters, deeper;
  for (const Gram::Letter& letter : gram.alphabet)
    letters.push_back({letter.verb == Gram::move, 1});
  Fit fit;
  for (int d = 0; d <= std::min(depth, deepest_of_all); d++) {
    if (!growing) fit.total = {};
    if (!growing || d > 0) fit.total.add(ExpansionSize::of(gram.start, letters, 0));
    if (fit.total.fits() && (d == fit.deepest + 1 || d == depth)) fit.deepest = d;
    deeper = letters;
    for (std::size_t i = 0; i < letters.size(); i++) {
      const std::vector<Gram::Rule>& rules = gram.alphabet[i].rules;
      if (!rules.empty()) deeper[i] = ExpansionSize::of(rules[0].word, letters, 1);
    }
    letters.swap(deeper);
  }
  return fit;
}

// Where chance chooses the rules, only expanding tells the size. A count stops at the limit.
inline Fit fit_by_expanding(const Gram& gram, int depth, bool growing) {
  Fit fit;
  auto fits = [&](int last) {
    if (last > deepest_of_all) return false;
    ExpansionSize size;
    for (int d = growing ? 1 : last; d <= last && size.fits(); d++) {
      expand(gram, d, [&](const Gram::Letter& letter, bool rewritten) {
        size.add({!rewritten && letter.verb == Gram::move, 1});
        return size.fits();
      });
    }
    fit.total.lines = std::max(fit.total.lines, size.lines);
    return size.fits();
  };
  int frames = growing ? int(std::min<long long>(depth, max_frames.number)) : depth;
  if (fits(frames)) return {fit.total, frames};
  // Most answers are small, and small depths are the quickest to count.
  for (long long too_deep = frames; too_deep - 1 > fit.deepest;) {
    int guess = int(std::min(2LL * fit.deepest + 8, (fit.deepest + too_deep) / 2));
    if (fits(guess)) {
      fit.deepest = guess;
    } else {
      too_deep = guess;
    }
  }
  return fit;
}

// Refuses a picture that is too large.
inline void require_drawable(const Gram& gram, int depth, bool growing, At at) {
  auto [total, deepest] = (gram.uses_chance ? fit_by_expanding : fit_by_rules)(gram, depth, growing);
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
      total.lines > max_strokes.number && gram.uses_chance
          ? " has more lines than the limit of " + count(max_strokes.number) +
                ", and a gram with weights must be drawn line by line"
      : total.lines > max_strokes.number
          ? " has " + lines + " lines, and the limit is " + count(max_strokes.number)
      : depth > deepest_of_all
          ? " is deeper than any gram can go, which is " + count(deepest_of_all)
      : gram.uses_chance
          ? " has too many symbols to walk through"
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

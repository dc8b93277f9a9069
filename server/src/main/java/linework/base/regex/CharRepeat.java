package linework.base.regex;

import static linework.base.regex.PatternCompiler.FAIL;

import linework.base.regex.Backtracker.Instruction;
import linework.base.regex.Term.Repeat;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a repeat of one character, such as {@code \w+} or {@code .*?}. It keeps a single choice
 * on the stack, however many characters it takes.
 *
 * <p>Where it may, it remembers a <i>dead end</i>: a stretch of its characters after each of which
 * the rest of the pattern failed. Entering that stretch again fails at once. So {@code <!--.*?-->}
 * reads a text with no {@code -->} once, and not once for each {@code <!--}.
 */
final class CharRepeat {
  private final PatternCompiler code;
  private final CharTest set;
  private final Repeat repeat;

  /** The register for the offset after the fewest characters that the repeat may take. */
  private final int shortest;

  /** Where {@link Backtracker#deadEnds} has the first and the last offset of the dead end. */
  private final int deadEnd;

  private final boolean remembers;

  /**
   * Prepares a repeat that is greedy, or lazy and endless.
   *
   * @param onlyOffsetMatters whether the rest of the pattern always does the same at one offset
   */
  CharRepeat(PatternCompiler code, CharTest set, Repeat repeat, boolean onlyOffsetMatters) {
    this.code = code;
    this.set = set;
    this.repeat = repeat;
    this.shortest = code.registers++;
    this.deadEnd = 2 * code.charRepeats++;
    this.remembers = onlyOffsetMatters && repeat.most() == Repeat.ENDLESS;
  }

  Instruction compile(Instruction next) {
    Instruction more = repeat.lazy() ? fewest(next) : longest(next);
    Instruction first =
        m -> {
          for (int count = 0; count < repeat.least(); count++) {
            if (!m.take(set)) {
              return null;
            }
          }
          if (isInDeadEnd(m)) {
            return null;
          }
          m.set(shortest, m.at);
          return more.run(m);
        };
    return code.needing(repeat.least() > 0 ? set : null, first);
  }

  /** Tries the rest of the pattern, and takes one more character each time that fails. */
  private Instruction fewest(Instruction next) {
    int takeMore = code.label(FAIL);
    Instruction tryRest =
        m -> {
          m.orElse(takeMore, m.at);
          return next;
        };
    code.labels.set(takeMore, m -> !isInDeadEnd(m) && m.take(set) ? tryRest.run(m) : giveUp(m));
    return tryRest;
  }

  /** Takes all the characters that it can, and gives them back one by one. */
  private Instruction longest(Instruction next) {
    int giveBack = code.label(FAIL);
    int exhausted = code.label(this::giveUp);
    CharTest following = code.neededBy(next);
    Instruction tryRest =
        m -> {
          if (following != null && !m.backTo(following, m.registers[shortest])) {
            return null;
          }
          if (m.at > m.registers[shortest]) {
            m.orElse(giveBack, m.at);
          }
          return next;
        };
    code.labels.set(giveBack, m -> m.stepBack(1) ? tryRest.run(m) : null);
    return m -> {
      int toDeadEnd = m.deadEnds[deadEnd] - m.at;
      int most = toDeadEnd > 0 ? toDeadEnd : repeat.most() - repeat.least();
      m.at = set.after(m.search, m.at, most);
      if (remembers) {
        m.orElse(exhausted, m.at);
      }
      return tryRest.run(m);
    };
  }

  /** Fails, now that the rest has failed at every offset from the shortest to this one. */
  private @Nullable Instruction giveUp(Backtracker m) {
    if (remembers) {
      m.deadEnds[deadEnd + 1] = isInDeadEnd(m) ? m.deadEnds[deadEnd + 1] : m.at;
      m.deadEnds[deadEnd] = m.registers[shortest];
    }
    return null;
  }

  private boolean isInDeadEnd(Backtracker m) {
    return m.deadEnds[deadEnd] <= m.at && m.at <= m.deadEnds[deadEnd + 1];
  }
}

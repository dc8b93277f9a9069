package linework.base.regex;

import java.util.Comparator;
import java.util.Optional;
import linework.base.regex.Term.IfLook;
import linework.base.regex.Term.Look;
import linework.base.source.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Finds how far a pattern gets in a text that it does not match. It compiles a copy of the pattern
 * in which each item reports its failures, so an ordinary search pays nothing.
 */
public final class FailureTracer {
  private static final int MOST_BYTES = 1 << 24;

  /**
   * A try that matched the bytes from {@code start} to {@code end}, where an item failed.
   *
   * @param item the part of the pattern that failed
   */
  public record Try(Item item, int start, int end) {
    /** The better try came further in the pattern, or else matched more text. */
    public static final Comparator<Try> BY_PROGRESS =
        Comparator.comparingInt((Try each) -> each.item.passed)
            .thenComparingInt(each -> each.end - each.start);
  }

  /**
   * A part of a pattern with no parts of its own, such as {@code a}, {@code \d+} or a look-ahead.
   *
   * @param start counts UTF-16 units of the pattern, as {@code end} does
   * @param passed how many items come before it, not counting those of other alternatives
   */
  public record Item(int start, int end, int passed) {}

  private final PatternCompiler code;
  private @Nullable Try best;
  private int tryStart;
  private int farthest;
  private long steps;

  /**
   * Compiles a pattern.
   *
   * @throws BadPatternException if it is not valid
   */
  public FailureTracer(String pattern) {
    code = new PatternCompiler(new PatternParser(pattern, this::reporting).parse());
  }

  /** The best try in some UTF-8, of those that about so many steps can make. */
  public Optional<Try> in(byte[] text, long mostSteps) {
    best = null;
    steps = 0;
    Search search = new Search(() -> (steps += Search.POLLS_PER_ASK) > mostSteps, MOST_BYTES);
    search.bytes = text;
    search.end = text.length;
    search.refusedEnd = -1;
    search.backtracker.startText(code.charRepeats);
    try {
      for (tryStart = 0; tryStart <= text.length; tryStart++) {
        if (tryStart < text.length && Utf8.continues(text[tryStart])) {
          continue;
        }
        farthest = tryStart;
        search.backtracker.reset(code.registers);
        if (search.backtracker.matches(code.first, code.labels, tryStart)) {
          return Optional.empty();
        }
        // A repeat passes any number of characters in one instruction.
        steps += farthest - tryStart;
      }
    } catch (SearchStoppedException outOfSteps) {
      // The best so far is the answer.
    }
    return Optional.ofNullable(best);
  }

  /** The steps that the last text took. */
  public long steps() {
    return steps;
  }

  private Term reporting(Term term, Item item) {
    return new IfLook(new Look(false, false, term), term, new Term.Fail(at -> failed(item, at)));
  }

  private void failed(Item item, int at) {
    farthest = Math.max(farthest, at);
    Try latest = new Try(item, tryStart, at);
    if (best == null || Try.BY_PROGRESS.compare(latest, best) > 0) {
      best = latest;
    }
  }
}

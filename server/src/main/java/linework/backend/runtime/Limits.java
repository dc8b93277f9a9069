package linework.backend.runtime;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import linework.base.source.Code;

/** How much of each {@link Limit} one run gets, and how its user can get more. */
public final class Limits {
  public static final Limits COMMAND_LINE =
      of(limit -> limit.onCommandLine, limit -> "raise the limit with `" + limit.option() + "`");

  /** Its advice names no command, since someone with only the extension has none. */
  public static final Limits PREVIEW =
      of(
          limit -> limit.inPreview,
          limit ->
              limit == Limit.STROKES
                  ? "raise the setting `linework.preview.maxStrokes`"
                  : "run it in a terminal, where the limit is higher");

  /**
   * The command line's, but for output, because an editor's console cannot take an endless text.
   */
  public static final Limits DEBUGGER =
      of(
          limit -> limit == Limit.OUTPUT ? 16L << 20 : limit.onCommandLine,
          limit -> "use `linework run`, where `" + limit.option() + "` raises the limit");

  private final Map<Limit, Long> amounts;
  private final Function<Limit, String> advice;

  private Limits(Map<Limit, Long> amounts, Function<Limit, String> advice) {
    this.amounts = amounts;
    this.advice = advice;
  }

  private static Limits of(ToLongFunction<Limit> amount, Function<Limit, String> advice) {
    Map<Limit, Long> amounts = new EnumMap<>(Limit.class);
    for (Limit limit : Limit.values()) {
      amounts.put(limit, amount.applyAsLong(limit));
    }
    return new Limits(amounts, advice);
  }

  public long get(Limit limit) {
    return amounts.getOrDefault(limit, Long.MAX_VALUE);
  }

  public Limits with(Limit limit, long amount) {
    return of(each -> each == limit ? amount : get(each), advice);
  }

  /** How to get more, as a clause such as "raise the limit with `--max-strokes`". */
  private String howToRaise(Limit limit) {
    return advice.apply(limit);
  }

  /**
   * The error for going past a limit.
   *
   * @param hint the likely mistake, to which the way to raise the limit is added
   */
  public Failure exceeded(Limit limit, String message, String hint, long place) {
    Code code = limit == Limit.CALLS ? Code.STACK_OVERFLOW : Code.LIMIT;
    return new Failure(code, message, hint + "; if you need more, " + howToRaise(limit), place);
  }
}

package linework.backend.runtime;

import java.util.function.Function;
import java.util.function.ToLongFunction;
import linework.base.source.Code;

/**
 * How much of each {@link Limit} one run gets.
 *
 * @param advice how to get more, as a clause such as "raise the limit with `--max-strokes`"
 */
public record Limits(ToLongFunction<Limit> amounts, Function<Limit, String> advice) {
  public static final Limits COMMAND_LINE =
      new Limits(
          limit -> limit.onCommandLine, limit -> "raise the limit with `" + limit.option() + "`");

  /** Its advice names no command, since someone with only the extension has none. */
  public static final Limits PREVIEW =
      new Limits(
          limit -> limit.inPreview,
          limit ->
              limit == Limit.STROKES
                  ? "raise the setting `linework.preview.maxStrokes`"
                  : "run it in a terminal, where the limit is higher");

  /**
   * The command line's limits, with one on output too, because an editor's console cannot take an
   * endless text.
   */
  public static final Limits DEBUGGER =
      new Limits(
          limit -> limit == Limit.OUTPUT ? 16L << 20 : limit.onCommandLine,
          limit -> "use `linework run`, where `" + limit.option() + "` raises the limit");

  public long get(Limit limit) {
    return amounts.applyAsLong(limit);
  }

  public Limits with(Limit limit, long amount) {
    return new Limits(each -> each == limit ? amount : get(each), advice);
  }

  /**
   * The error for going past a limit.
   *
   * @param hint the likely mistake, to which the way to raise the limit is added
   */
  public Failure exceeded(Limit limit, String message, String hint, long place) {
    Code code = limit == Limit.CALLS ? Code.STACK_OVERFLOW : Code.LIMIT;
    return new Failure(code, message, hint + "; if you need more, " + advice.apply(limit), place);
  }
}

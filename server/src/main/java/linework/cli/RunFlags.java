package linework.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.run.Deadline;
import linework.runtime.Limit;
import linework.runtime.Settings;
import org.jspecify.annotations.Nullable;

/** The options of every command that runs a program. */
final class RunFlags {
  static final Flag SEED = new Flag("--seed", "N", "Choose what `random` gives. The default is 0.");
  static final Flag DURATION =
      new Flag(
          "--duration",
          "MS",
          "End the program at the first pause that brings its time to MS milliseconds.");

  private static final Flag SECONDS =
      new Flag(
          "--max-seconds",
          "N",
          "The longest work with nothing drawn, read or written; 0 for no limit.");

  private RunFlags() {}

  static List<Flag> all() {
    List<Flag> flags = new ArrayList<>(List.of(SEED, DURATION, SECONDS));
    for (Limit limit : Limit.values()) {
      flags.add(flag(limit));
    }
    return flags;
  }

  static Deadline deadline(Arguments arguments) throws Refusal {
    Long seconds = arguments.whole(SECONDS, 0, Integer.MAX_VALUE);
    return Deadline.forStalling(seconds == null ? 20 : seconds);
  }

  static Settings settings(Arguments arguments, Settings defaults) throws Refusal {
    Settings settings = defaults;
    Long seed = arguments.whole(SEED, Long.MIN_VALUE, Long.MAX_VALUE);
    Long duration = arguments.whole(DURATION, 0, Long.MAX_VALUE);
    settings = seed == null ? settings : settings.withSeed(seed);
    settings = duration == null ? settings : settings.withDuration(duration);
    for (Limit limit : Limit.values()) {
      Flag flag = flag(limit);
      Long amount =
          isBytes(limit) ? bytes(arguments, flag) : arguments.whole(flag, 1, Integer.MAX_VALUE);
      settings = amount == null ? settings : settings.withLimit(limit, amount);
    }
    return settings;
  }

  private static Flag flag(Limit limit) {
    String help =
        switch (limit) {
          case STROKES -> "The most strokes in a drawing.";
          case CALLS -> "The most calls inside one another.";
          case FRAMES -> "The most frames and pictures while no time passes.";
          case MEMORY -> "The largest string or map, such as 900M.";
          case OUTPUT -> "The most text written, such as 10M.";
        };
    return new Flag(limit.option(), isBytes(limit) ? "BYTES" : "N", help);
  }

  private static boolean isBytes(Limit limit) {
    return limit == Limit.MEMORY || limit == Limit.OUTPUT;
  }

  private static @Nullable Long bytes(Arguments arguments, Flag flag) throws Refusal {
    String text = arguments.text(flag);
    if (text == null) {
      return null;
    }
    Matcher size =
        Pattern.compile("([1-9]\\d{0,17})([KMG]?)B?").matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw arguments.wrong(flag, "a number of bytes, such as 5000, 64K, 900M or 2G");
    }
    long unit = 1L << (10 * List.of("", "K", "M", "G").indexOf(size.group(2)));
    return Math.min(Long.parseLong(size.group(1)), Long.MAX_VALUE / unit) * unit;
  }
}

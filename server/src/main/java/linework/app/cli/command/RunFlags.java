package linework.app.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.DiagnosticPrinter;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Host;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import linework.compiler.ir.Program;
import linework.run.Deadline;
import linework.run.RealHost;
import linework.run.Runner;
import linework.run.TimedRun;
import org.jspecify.annotations.Nullable;

/**
 * The options of every command that runs a program.
 *
 * @param duration null if it was not given
 */
record RunFlags(Settings settings, @Nullable Long duration, long stallSeconds) {
  private static final Flag SEED =
      new Flag("--seed", "N", "Choose what `random` gives. The default is 0.");
  private static final Flag DURATION =
      new Flag(
          "--duration",
          "MS",
          "End the program at the first pause that brings its time to MS milliseconds.");

  private static final Flag SECONDS =
      new Flag(
          "--max-seconds",
          "N",
          "The longest work with nothing drawn, read or written; 0 for no limit.");

  static List<Flag> all() {
    List<Flag> flags = new ArrayList<>(List.of(SEED, DURATION, SECONDS));
    for (Limit limit : Limit.values()) {
      flags.add(flag(limit));
    }
    return flags;
  }

  static RunFlags of(ParsedArguments arguments, Settings defaults) {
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
    Long seconds = arguments.whole(SECONDS, 0, Integer.MAX_VALUE);
    return new RunFlags(
        settings, duration, seconds == null ? Deadline.DEFAULT_STALL_SECONDS : seconds);
  }

  /** Runs a program on the console's streams and files, and shows any error that stops it. */
  Runner runner(Program program, DiagnosticPrinter printer) {
    Console console = printer.console();
    return (chosen, canvas) -> {
      Host host =
          new RealHost(canvas, console.in(), console.out(), console.folder(), printer::note);
      Outcome outcome =
          TimedRun.start(program, host, chosen, Deadline.forStalling(stallSeconds)).await();
      if (outcome.failure() != null) {
        printer.show(List.of(outcome.failure()));
      }
      return outcome;
    };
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

  private static @Nullable Long bytes(ParsedArguments arguments, Flag flag) {
    Matcher size =
        arguments.matching(
            flag, "([1-9]\\d{0,17})([KMG]?)B?", "a number of bytes, such as 5000, 64K, 900M or 2G");
    if (size == null) {
      return null;
    }
    long unit =
        1L << (10 * List.of("", "K", "M", "G").indexOf(size.group(2).toUpperCase(Locale.ROOT)));
    return Math.min(Long.parseLong(size.group(1)), Long.MAX_VALUE / unit) * unit;
  }
}

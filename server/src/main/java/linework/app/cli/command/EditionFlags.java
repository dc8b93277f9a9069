package linework.app.cli.command;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.app.cli.terminal.Console;
import linework.base.command.Refusal;
import linework.features.render.Edition;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --seed} and {@code --set}, which choose among the editions of a program. */
final class EditionFlags {
  /** Matches a number, or a range of whole numbers. Groups 1 and 2 are the range's ends. */
  private static final Pattern ITEM =
      Pattern.compile("([-+]?\\d+)\\.\\.([-+]?\\d+)|[-+]?(?:\\d+\\.?\\d*|\\.\\d+)");

  /** Matches what was meant as a range, such as {@code 1-9} or {@code 0.1..0.5}. */
  private static final Pattern LIKE_RANGE = Pattern.compile("\\d ?([-–:…]|\\.\\.+|to) ?[-.\\d]");

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Choose what chance gives. The default is 0. `render` also takes 1..10.")
  private @Nullable String seeds;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Give one of the program's numbers another value. `render` also takes NAME=20,30,40.")
  private List<String> settings = new ArrayList<>();

  /** Every combination of the seeds and values. */
  List<Edition> all() {
    Map<String, List<BigDecimal>> values = new LinkedHashMap<>();
    for (String setting : settings) {
      Refusal wrong =
          wrong("--set", "a name and a number, such as size=20 or size=20,30,40", setting);
      int equals = setting.indexOf('=');
      if (equals < 1) {
        throw wrong;
      }
      values.put(
          setting.substring(0, equals).strip(), numbers(setting.substring(equals + 1), wrong));
    }
    return Edition.all(seeds(), values);
  }

  /** The only edition, for a command or a file that cannot have several. */
  Edition one(String taker) {
    List<Edition> all = all();
    if (all.size() > 1) {
      throw Refusal.because(
          taker
              + " takes one seed, and one value for each name; only `render` of a program takes several");
    }
    return all.get(0);
  }

  /** Says so if a seed was chosen in vain. */
  void noteUnusedSeed(boolean usesRandom, String file, Console console) {
    if (seeds != null && !usesRandom) {
      console.note(file + " uses no chance, so `--seed` changes nothing");
    }
  }

  private List<Long> seeds() {
    String text = Objects.requireNonNullElse(seeds, "0");
    Refusal wrong = wrong("--seed", "a whole number", text);
    try {
      return numbers(text, wrong).stream().map(BigDecimal::longValueExact).toList();
    } catch (ArithmeticException notALong) {
      throw wrong;
    }
  }

  /** The numbers of a list such as {@code 1..3,7}, in its order and each once. */
  private static List<BigDecimal> numbers(String list, Refusal wrong) {
    List<BigDecimal> numbers = new ArrayList<>();
    SortedSet<BigDecimal> seen = new TreeSet<>();
    for (String text : list.split(",", -1)) {
      Matcher item = ITEM.matcher(text.strip());
      if (!item.matches()) {
        throw LIKE_RANGE.matcher(text).find() ? noRange(text) : wrong;
      }
      BigDecimal first = new BigDecimal(Objects.requireNonNullElse(item.group(1), item.group()));
      BigDecimal last = new BigDecimal(Objects.requireNonNullElse(item.group(2), item.group()));
      if (first.compareTo(last) > 0) {
        throw Refusal.because("a range goes upward, so write `" + last + ".." + first + "`");
      }
      for (BigDecimal it = first; it.compareTo(last) <= 0; it = it.add(BigDecimal.ONE)) {
        if (seen.add(it)) {
          numbers.add(it);
        }
        if (numbers.size() > Edition.MOST) {
          throw Edition.tooMany();
        }
      }
    }
    return numbers;
  }

  private static Refusal noRange(String given) {
    return Refusal.because(
        "`%s` is no range; write two whole numbers, as in `1..9`, or list each number, as in `1,4,7`"
            .formatted(given));
  }

  private static Refusal wrong(String option, String wanted, String given) {
    return Refusal.because(Misuse.wrongValue(option, wanted, given));
  }
}

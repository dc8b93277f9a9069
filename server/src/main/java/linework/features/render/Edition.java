package linework.features.render;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import linework.base.command.Refusal;
import linework.compiler.model.Model;
import linework.run.Run;

/**
 * One of the drawings that a program can make: with a seed, and with other values for its numbers.
 *
 * @param values by name, as they were written
 */
public record Edition(long seed, Map<String, BigDecimal> values) {
  /** The most that one command makes. */
  public static final int MOST = 1000;

  /** Every combination. The seed changes most slowly, and the last name fastest. */
  public static List<Edition> all(List<Long> seeds, Map<String, List<BigDecimal>> values) {
    List<Edition> editions = seeds.stream().map(seed -> new Edition(seed, Map.of())).toList();
    for (Map.Entry<String, List<BigDecimal>> number : values.entrySet()) {
      if (editions.size() * number.getValue().size() > MOST) {
        throw tooMany();
      }
      editions =
          editions.stream()
              .flatMap(each -> number.getValue().stream().map(it -> each.with(number.getKey(), it)))
              .toList();
    }
    return editions;
  }

  public static Refusal tooMany() {
    return Refusal.because(
        "the seeds and values make more than 1,000 combinations, the most for one command; ask for them in several");
  }

  /**
   * The run that makes this edition.
   *
   * @throws Refusal if the program has no number of one of the names, or that number cannot have
   *     the value
   */
  public Run applyTo(Run written) {
    Run run = written.withSeed(seed);
    for (Map.Entry<String, BigDecimal> number : values.entrySet()) {
      run = run.withNumber(number.getKey(), number.getValue().doubleValue());
    }
    return run;
  }

  /** The pattern, with {@code {NAME}} and {@code {seed}} filled in. */
  public String fileName(String pattern) {
    String name = pattern;
    for (Map.Entry<String, BigDecimal> number : values.entrySet()) {
      name = name.replace("{" + number.getKey() + "}", number.getValue().toPlainString());
    }
    return name.replace("{seed}", Long.toString(seed));
  }

  /**
   * The options that make this edition, such as {@code --seed 7 --set angle=20}, if it needs any.
   */
  public String flags(Model program) {
    List<String> flags = new ArrayList<>();
    if (program.usesRandom()) {
      flags.add("--seed " + seed);
    }
    values.forEach(
        (name, value) -> {
          String setting = name + "=" + value.toPlainString();
          flags.add("--set " + (name.contains(" ") ? '"' + setting + '"' : setting));
        });
    return String.join(" ", flags);
  }

  /**
   * The command that the edition's file records. Empty for a program that always draws the same.
   */
  public String recipe(Model program) {
    String flags = flags(program);
    return flags.isEmpty() ? "" : "linework render " + flags;
  }

  private Edition with(String name, BigDecimal value) {
    Map<String, BigDecimal> more = new LinkedHashMap<>(values);
    more.put(name, value);
    return new Edition(seed, more);
  }
}

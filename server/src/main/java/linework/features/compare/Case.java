package linework.features.compare;

import java.util.Map;
import linework.base.command.Refusal;
import linework.compiler.Language;
import linework.run.Changes;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One run of an exercise.
 *
 * @param call runs in place of the program's own start
 * @param set other values for the program's numbers, by name
 * @param target null where the exercise's own target serves
 * @param hidden whether the pupils' copy leaves it out
 */
public record Case(
    String name,
    @Nullable String call,
    Map<String, Double> set,
    long seed,
    Input input,
    @Nullable TargetFile target,
    double points,
    boolean hidden) {
  static final String AS_GIVEN = "as given";

  /**
   * What a text program reads.
   *
   * @param name its file's; empty if it was typed, or if there is no input
   */
  public record Input(String name, String text) {
    public static final Input NONE = new Input("", "");
  }

  /** The case that runs a program as it is written. */
  public static Case plain(long seed, Input input) {
    String name = input.name.isEmpty() ? AS_GIVEN : input.name;
    return new Case(name, null, Map.of(), seed, input, null, 1, false);
  }

  /** Whether it runs a program as the preview does, but for the input. */
  public boolean isPlain() {
    return call == null && set.isEmpty() && (seed == 0 || name.equals(AS_GIVEN));
  }

  /**
   * Changes a submission's run, or a target program's, into this case's.
   *
   * @throws Refusal if the program lacks the function or a variable
   */
  public Run applyTo(Run written, Language language) {
    return changes().applyTo(written.withSeed(seed).withInput(input.text), language);
  }

  public Changes changes() {
    return new Changes(set, call);
  }
}

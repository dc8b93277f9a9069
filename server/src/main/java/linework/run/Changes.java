package linework.run;

import java.util.Map;
import linework.base.command.Refusal;
import linework.compiler.Language;
import org.jspecify.annotations.Nullable;

/**
 * What a case of an exercise, or a launch of the debugger, changes in a program.
 *
 * @param set other values for its numbers, by name
 * @param call runs in place of its own start
 */
public record Changes(Map<String, Double> set, @Nullable String call) {
  public static final Changes NONE = new Changes(Map.of(), null);

  public boolean isEmpty() {
    return equals(NONE);
  }

  /**
   * The changed run.
   *
   * @throws Refusal if the program lacks the function or a variable
   */
  public Run applyTo(Run written, Language language) {
    Run run = written;
    for (Map.Entry<String, Double> number : set.entrySet()) {
      run = run.withNumber(number.getKey(), number.getValue());
    }
    return call == null ? run : run.withCall(language, call);
  }
}

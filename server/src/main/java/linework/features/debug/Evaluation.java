package linework.features.debug;

import linework.backend.jvm.Value;
import org.jspecify.annotations.Nullable;

/**
 * What an expression gave.
 *
 * @param value null for a call that gives none
 * @param hasEffects whether it would have changed something, had it been part of the program
 */
public record Evaluation(@Nullable Value value, boolean hasEffects) {
  public String text() {
    return value == null ? "(no value)" : value.text();
  }
}

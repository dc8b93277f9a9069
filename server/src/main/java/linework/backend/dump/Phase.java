package linework.backend.dump;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The forms that a program takes on its way through the compiler. */
public enum Phase {
  TOKENS,
  AST,
  IR,
  BYTECODE,
  CPP;

  public static Optional<Phase> withId(String id) {
    return Arrays.stream(values()).filter(phase -> phase.id().equals(id)).findFirst();
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether only a program with no errors gets this far. */
  public boolean needsProgram() {
    return this != TOKENS && this != AST;
  }
}

package linework.base.command;

/** A command cannot be carried out. The message tells the user why. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean badArgument;

  private Refusal(String message, boolean badArgument) {
    super(message);
    this.badArgument = badArgument;
  }

  public static Refusal because(String message) {
    return new Refusal(message, false);
  }

  public static Refusal ofArgument(String name, String mustBe) {
    return new Refusal("`" + name + "` must be " + mustBe + ".", true);
  }

  public static void require(boolean holds, String name, String mustBe) {
    if (!holds) {
      throw ofArgument(name, mustBe);
    }
  }

  /** Whether the command was asked for wrongly. */
  public boolean isBadArgument() {
    return badArgument;
  }
}

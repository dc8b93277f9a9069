package linework.features.drag;

/** Says why a point cannot be dragged, in a sentence for the user. */
public final class Immovable extends Exception {
  private static final long serialVersionUID = 1;

  public Immovable(String reason) {
    super(reason, null, false, false);
  }
}

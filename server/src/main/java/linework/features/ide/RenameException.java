package linework.features.ide;

/** Says why a {@link Rename} would not be safe, in a sentence for the user. */
public final class RenameException extends Exception {
  private static final long serialVersionUID = 1;

  RenameException(String reason) {
    super(reason);
  }
}

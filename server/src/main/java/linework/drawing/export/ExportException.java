package linework.drawing.export;

/** A drawing cannot be exported as asked. The message tells the user why, and what to do. */
public final class ExportException extends Exception {
  private static final long serialVersionUID = 1;

  public ExportException(String message) {
    super(message);
  }
}

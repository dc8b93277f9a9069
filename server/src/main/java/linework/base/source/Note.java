package linework.base.source;

/** Something worth saying about some code, which is neither an error nor a warning. */
public record Note(Span span, String message) {
  /** The same note, with some words before it. */
  public Note after(String words) {
    return new Note(span, words + message);
  }
}

package linework.features.blank;

import linework.base.source.Span;

/** Why nothing shows, and the code to look at. */
public record Reason(Span span, String message) {
  /** The same reason, with some words before it. */
  public Reason after(String words) {
    return new Reason(span, words + message);
  }
}

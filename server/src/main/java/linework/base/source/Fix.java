package linework.base.source;

import java.util.List;

/**
 * Edits that make a diagnostic go away, with a title that says what they do. Fixes of one
 * diagnostic that share a title are rivals, of which only the best is offered.
 *
 * @param sure whether nothing else can have been meant, so that Fix All may apply it unasked
 */
public record Fix(String title, List<Edit> edits, boolean sure) {
  public Fix(String title, List<Edit> edits) {
    this(title, edits, false);
  }

  public Fix asGuess() {
    return new Fix(title, edits);
  }
}

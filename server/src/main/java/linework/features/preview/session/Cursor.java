package linework.features.preview.session;

import java.util.Optional;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Where the user points in the code. Typing moves the cursor too, but then the user wants to see
 * the picture plainly, so a cursor that stands in the last edit lights nothing. Only a pattern is
 * followed as it is typed.
 */
final class Cursor {
  static final int NOWHERE = -1;

  private Source source;
  private @Nullable Source before;
  private int offset = NOWHERE;
  private boolean told;

  /** An offset, and whether typing has left the cursor there. */
  record Place(int offset, boolean typing) {}

  Cursor(Source source) {
    this.source = source;
  }

  void edited(Source newer) {
    if (!newer.equals(source)) {
      if (offset != NOWHERE) {
        offset = TextDiff.between(source.text(), newer.text()).follow(Span.at(offset)).start();
      }
      before = source;
      source = newer;
    }
  }

  void moveTo(int place) {
    told = true;
    point(place);
  }

  /** A guess counts only in an editor that never says where its cursor is. */
  void guess(int place) {
    if (!told) {
      point(place);
    }
  }

  /** The place to light. Empty for a text that {@link #edited} has not been given yet. */
  Optional<Place> placeIn(VersionedText text) {
    boolean typing = before != null;
    boolean hasPatterns = text.language().stage().medium() == Stage.Medium.TEXT;
    return offset != NOWHERE && text.source().equals(source) && (!typing || hasPatterns)
        ? Optional.of(new Place(offset, typing))
        : Optional.empty();
  }

  private void point(int place) {
    offset = place;
    if (before != null && !TextDiff.between(before.text(), source.text()).touches(place)) {
      before = null;
    }
  }
}

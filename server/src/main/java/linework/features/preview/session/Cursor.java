package linework.features.preview.session;

import linework.base.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Where the user points in the code. Typing moves the cursor too, but then the user wants to see
 * the picture plainly, so a cursor that stands in the last edit points at nothing.
 */
final class Cursor {
  static final int NOWHERE = -1;

  private Source source;
  private @Nullable Source before;
  private int offset = NOWHERE;
  private boolean told;

  Cursor(Source source) {
    this.source = source;
  }

  void edited(Source newer) {
    if (!newer.equals(source)) {
      before = source;
      source = newer;
      offset = NOWHERE;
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

  /** Nowhere in a text whose edit it has yet to hear of. */
  int offsetIn(Source text) {
    return text.equals(source) ? offset : NOWHERE;
  }

  private void point(int place) {
    if (before != null && TextDiff.between(before.text(), source.text()).touches(place)) {
      offset = NOWHERE;
    } else {
      before = null;
      offset = place;
    }
  }
}

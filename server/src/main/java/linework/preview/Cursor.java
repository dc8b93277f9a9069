package linework.preview;

import linework.source.Source;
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

  synchronized void edited(Source newer) {
    if (!newer.equals(source)) {
      before = source;
      source = newer;
      offset = NOWHERE;
    }
  }

  synchronized void moveTo(int place) {
    told = true;
    point(place);
  }

  /** A guess counts only in an editor that never says where its cursor is. */
  synchronized void guess(int place) {
    if (!told) {
      point(place);
    }
  }

  synchronized int offset() {
    return offset;
  }

  private void point(int place) {
    if (before != null && Difference.between(before.text(), source.text()).touches(place)) {
      offset = NOWHERE;
    } else {
      before = null;
      offset = place;
    }
  }
}

package linework.drawing.export.gif;

import linework.drawing.scene.Frame;
import linework.drawing.view.Viewport;

/** One image of a GIF, and the hundredths of a second for which it shows. */
record Image(Viewport viewport, Frame frame, int delay) {
  /** Whether this image is an earlier one with no stroke erased, and perhaps some added. */
  boolean addsTo(Image earlier) {
    return viewport.equals(earlier.viewport) && frame.from() == earlier.frame.from();
  }
}

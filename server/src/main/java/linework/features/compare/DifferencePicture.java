package linework.features.compare;

import java.io.IOException;
import java.io.OutputStream;
import linework.drawing.export.Export;
import linework.drawing.export.ExportException;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Vector;
import linework.drawing.view.Camera;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.Segment;

/**
 * A difference as an image, marked as in the preview: the target in grey, with dashes on what is
 * missing, and the extra ink crossed by ticks.
 */
public final class DifferencePicture {
  private static final int TARGET = 0xB8B8B8;
  private static final int MISSING = 0x0969DA;
  private static final int EXTRA = 0xD1242F;

  /** How many dashes or ticks fit on the picture's diagonal. */
  private static final int MARKS_ACROSS = 90;

  /** Where there is more ink than this many marks need, they stand further apart. */
  private static final int MOST_MARKS = 100_000;

  private final Recorder canvas = new Recorder(new Stage(Stage.Medium.SPACE));
  private final double diagonal;
  private final boolean isFlat;

  private DifferencePicture(InkDifference difference) {
    Bounds box = difference.target().bounds();
    box = difference.extra().isEmpty() ? box : box.union(difference.extra().bounds());
    this.diagonal = box.diagonal();
    this.isFlat = box.minZ() == box.maxZ();
  }

  public static DifferencePicture of(InkDifference difference) {
    DifferencePicture picture = new DifferencePicture(difference);
    difference
        .target()
        .segments()
        .forEach(segment -> picture.line(segment.start(), segment.end(), TARGET));
    picture.mark(difference.missing(), picture::dash);
    difference
        .extra()
        .segments()
        .forEach(segment -> picture.line(segment.start(), segment.end(), EXTRA));
    picture.mark(difference.extra(), picture::tick);
    return picture;
  }

  public static void write(InkDifference difference, Format format, OutputStream out)
      throws IOException, ExportException {
    DifferencePicture picture = of(difference);
    Export.write(picture.scene(), format, picture.options(), out);
  }

  public Scene scene() {
    return canvas.scene();
  }

  /** How to export the scene. */
  public Options options() {
    // The time makes a GIF a still, which would otherwise turn around the drawing.
    return isFlat ? Options.DEFAULT.withCamera(Camera.TOP).withTime(0L) : Options.DEFAULT;
  }

  private interface Mark {
    /** The shares say where on the segment the mark begins and ends, and may lie past its ends. */
    void draw(Segment segment, double from, double to);
  }

  /** Marks the first half of every step along the ink, from one segment on into the next. */
  private void mark(Ink ink, Mark mark) {
    double whole = ink.segments().stream().mapToDouble(Segment::length).sum();
    double step = Math.max(diagonal / MARKS_ACROSS, whole / MOST_MARKS);
    double next = 0;
    for (Segment segment : ink.segments()) {
      double length = segment.length();
      if (length == 0) {
        mark.draw(segment, 0, 1);
        continue;
      }
      for (double at = next > step / 2 ? next - step : next; at < length; at += step) {
        mark.draw(segment, at / length, (at + step / 2) / length);
        next = at + step;
      }
      next -= length;
    }
  }

  private void dash(Segment segment, double from, double to) {
    line(segment.at(Math.max(0, from)), segment.at(Math.min(1, to)), MISSING);
  }

  private void tick(Segment segment, double from, double unused) {
    if (from >= 0) {
      Vector along = segment.end().minus(segment.start());
      Vector across =
          along.x() == 0 && along.y() == 0
              ? new Vector(1, 0, 0)
              : new Vector(-along.y(), along.x(), 0);
      Vector half = across.unit().times(diagonal / MARKS_ACROSS / 2);
      line(segment.at(from).minus(half), segment.at(from).plus(half), EXTRA);
    }
  }

  private void line(Vector from, Vector to, int rgb) {
    canvas.line(from.x(), from.y(), from.z(), to.x(), to.y(), to.z(), rgb, 0);
  }
}

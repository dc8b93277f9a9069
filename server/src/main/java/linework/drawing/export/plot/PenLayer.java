package linework.drawing.export.plot;

import java.util.LinkedHashSet;
import java.util.Set;
import linework.base.collections.IntList;
import linework.drawing.color.Rgb;
import linework.drawing.export.ProgressMeter;
import linework.drawing.geometry.LineSegment;
import linework.drawing.view.Bezier;

/** Collects the strokes of one pen. */
final class PenLayer {
  /** A Bézier's four points. Its ends are among the nodes, and the others among the controls. */
  private record Curve(int p0, int p1, int p2, int p3) {
    /** The curve in a standard direction, so that it equals its own reverse. */
    Curve oriented() {
      boolean forward = p0 != p3 ? p0 < p3 : p1 <= p2;
      return forward ? this : new Curve(/* p0= */ p3, /* p1= */ p2, /* p2= */ p1, /* p3= */ p0);
    }
  }

  private final Nodes nodes = new Nodes();
  private final Nodes controls = new Nodes();
  private final IntList lines = new IntList();
  private final Set<Curve> curves = new LinkedHashSet<>();

  // The sums of the strokes' red, green and blue.
  private final long[] channels = new long[3];
  private int strokes;

  void countColor(int rgb) {
    channels[0] += Rgb.red(rgb);
    channels[1] += Rgb.green(rgb);
    channels[2] += Rgb.blue(rgb);
    strokes++;
  }

  /** The mean of its strokes' colours. */
  int color() {
    int rgb = 0;
    for (long sum : channels) {
      rgb = rgb << 8 | (int) Math.round((double) sum / strokes);
    }
    return rgb;
  }

  /** A line of no length leaves only its node. */
  void line(double x1, double y1, double x2, double y2) {
    int start = nodes.at(x1, y1);
    int end = nodes.at(x2, y2);
    if (start != end) {
      lines.addPair(start, end);
    }
  }

  void curve(Bezier curve) {
    LineSegment chord = new LineSegment(curve.x1(), curve.y1(), curve.x4(), curve.y4());
    if (chord.distanceTo(curve.x2(), curve.y2(), 0) <= Tolerance.STRAIGHT
        && chord.distanceTo(curve.x3(), curve.y3(), 0) <= Tolerance.STRAIGHT) {
      line(curve.x1(), curve.y1(), curve.x4(), curve.y4());
      return;
    }
    curves.add(
        new Curve(
                nodes.at(curve.x1(), curve.y1()),
                controls.at(curve.x2(), curve.y2()),
                controls.at(curve.x3(), curve.y3()),
                nodes.at(curve.x4(), curve.y4()))
            .oriented());
  }

  /** The layer's ink as a graph, in which no line is drawn twice. */
  InkGraph graph(ProgressMeter meter) {
    IntList ends = new IntList();
    IntList controlOfEnd = new IntList();
    for (Curve curve : curves) {
      ends.addPair(curve.p0(), curve.p3());
      controlOfEnd.addPair(curve.p1(), curve.p2());
    }
    new LineMerger(nodes, lines, ends, meter).merge();
    return new InkGraph(nodes, ends, controls, controlOfEnd);
  }
}

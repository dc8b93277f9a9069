package linework.features.page;

import java.util.function.IntUnaryOperator;
import linework.drawing.export.TextOutput;
import linework.drawing.export.vector.SvgWriter;
import linework.drawing.view.Bezier;
import linework.drawing.view.Pen;

/** A pen that puts an SVG's strokes into groups, each of which names the line that drew it. */
final class LineGroups implements Pen.WithCurves {
  private static final int NO_GROUP = -1;

  private final SvgWriter svg;
  private final TextOutput text;
  private final IntUnaryOperator lineOfStroke;
  private int line = NO_GROUP;

  /** A stroke's line is 0 where the page does not show the code. */
  LineGroups(SvgWriter svg, TextOutput text, IntUnaryOperator lineOfStroke) {
    this.svg = svg;
    this.text = text;
    this.lineOfStroke = lineOfStroke;
  }

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    enterGroupOf(stroke);
    svg.line(stroke, x1, y1, near1, x2, y2, near2, rgb);
  }

  @Override
  public void curve(int stroke, Bezier curve, int rgb) {
    enterGroupOf(stroke);
    svg.curve(stroke, curve, rgb);
  }

  void endGroup() {
    svg.endPath();
    text.add(line == NO_GROUP ? "" : "</g>");
    line = NO_GROUP;
  }

  private void enterGroupOf(int stroke) {
    int own = lineOfStroke.applyAsInt(stroke);
    if (own != line) {
      endGroup();
      line = own;
      text.add(line == 0 ? "<g>" : "<g data-line=\"" + line + "\">");
    }
  }
}

package linework.drawing.export.vector;

import java.io.OutputStream;
import linework.drawing.export.ExportJob;
import linework.drawing.export.TextOutput;
import linework.drawing.view.Bezier;
import linework.drawing.view.Pen;
import linework.drawing.view.Viewport;

/** A still as SVG. Strokes that follow on from each other are joined into one path. */
public final class SvgWriter implements Pen.WithCurves {
  private static final int DECIMALS = 2;
  private static final int UNITS_PER_PIXEL = 100;

  /** XML parsers refuse a very long attribute. */
  private static final int LONGEST_PATH = 10_000;

  private final TextOutput text;
  private final ExportJob job;
  private int color;
  private int pathLength;
  private long x;
  private long y;

  private SvgWriter(TextOutput text, ExportJob job) {
    this.text = text;
    this.job = job;
  }

  public static void write(ExportJob job, OutputStream out) {
    Viewport viewport = job.stillViewport();
    double strokeWidth = job.strokeWidth(viewport, job.still());
    SvgWriter svg = begin(job, strokeWidth, new TextOutput(out));
    DepthOrder.draw(job, viewport, job.still(), strokeWidth, svg);
    svg.end();
  }

  /** Writes all that comes before the strokes, and gives the pen for them. */
  public static SvgWriter begin(ExportJob job, double strokeWidth, TextOutput text) {
    String width = Integer.toString(job.size().width());
    String height = Integer.toString(job.size().height());
    open(text, width, height, "", "");
    describe(text, job);
    if (!job.options().isTransparent()) {
      text.add("<rect width=\"" + width + "\" height=\"" + height + "\" fill=\"");
      text.color(job.options().background()).add("\"/>\n");
    }
    text.add("<g");
    strokeStyle(text, strokeWidth);
    return new SvgWriter(text, job);
  }

  public void end() {
    endPath();
    text.add("</g>\n</svg>\n").flush();
  }

  /** Starts a document in which one unit of the coordinates is one {@code unit}. */
  public static void open(
      TextOutput text, String width, String height, String unit, String namespaces) {
    text.add("<svg xmlns=\"http://www.w3.org/2000/svg\"" + namespaces);
    text.add(" width=\"" + width + unit + "\" height=\"" + height + unit + "\"");
    text.add(" viewBox=\"0 0 " + width + " " + height + "\">\n");
  }

  /** Writes the picture's name and its recipe, where it has them. */
  public static void describe(TextOutput text, ExportJob job) {
    element(text, "title", job.picture().name());
    element(text, "desc", job.options().recipe());
  }

  private static void element(TextOutput text, String name, String content) {
    if (!content.isEmpty()) {
      String escaped = content.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      text.add("<" + name + ">")
          .add(escaped.replaceAll("\\p{Cntrl}", " "))
          .add("</" + name + ">\n");
    }
  }

  /** Ends a group's opening tag. */
  public static void strokeStyle(TextOutput text, double width) {
    text.add(" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" stroke-width=\"");
    text.decimal(Math.max(1, Math.round(width * 1000)), 3).add("\">\n");
  }

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    // A stroke too short to move the pen adds nothing, unless it stands alone as a dot.
    if (start(x1, y1, rgb) || !isAt(x2, y2)) {
      point('L', x2, y2);
    }
  }

  @Override
  public void curve(int stroke, Bezier curve, int rgb) {
    start(curve.x1(), curve.y1(), rgb);
    point('C', curve.x2(), curve.y2());
    point(' ', curve.x3(), curve.y3());
    point(' ', curve.x4(), curve.y4());
  }

  @Override
  public void thinned() {
    job.noteSimplified();
  }

  /** Brings the pen to a stroke's start, and tells whether it had to be lifted. */
  private boolean start(double startX, double startY, int rgb) {
    if (pathLength == 0 || pathLength >= LONGEST_PATH || rgb != color) {
      endPath();
      color = rgb;
      text.add("<path stroke=\"").color(rgb).add("\" d=\"");
    } else if (isAt(startX, startY)) {
      return false;
    }
    point('M', startX, startY);
    return true;
  }

  /** Closes the open path, so that other markup may follow. */
  public void endPath() {
    if (pathLength > 0) {
      text.add("\"/>\n");
      pathLength = 0;
    }
  }

  private boolean isAt(double otherX, double otherY) {
    return x == Math.round(otherX * UNITS_PER_PIXEL) && y == Math.round(otherY * UNITS_PER_PIXEL);
  }

  private void point(char before, double toX, double toY) {
    x = Math.round(toX * UNITS_PER_PIXEL);
    y = Math.round(toY * UNITS_PER_PIXEL);
    text.add(before).decimal(x, DECIMALS).add(' ').decimal(y, DECIMALS);
    pathLength++;
  }
}

package linework.export.plot;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import linework.export.ExportJob;
import linework.export.Paper;
import linework.export.TextOutput;
import linework.export.vector.SvgWriter;
import linework.view.Area;
import linework.view.Bezier;
import linework.view.Fit;
import linework.view.Pen;
import linework.view.Viewport;

/**
 * A still as SVG for a pen plotter: in millimetres, with a layer for each pen, and with all strokes
 * that touch end to end joined so that the pen is lifted less.
 */
public final class PlotWriter implements Pen.WithCurves {
  private static final double PEN_WIDTH = 0.3;

  /** Millimetres by which a stroke that lies on the margin may be past it, and is still kept. */
  private static final double ROUNDING = 1e-6;

  private static final String INKSCAPE =
      " xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"";

  private final Map<Integer, List<PenPath>> layers = new LinkedHashMap<>();

  private PlotWriter() {}

  public static void write(ExportJob job, Paper paper, OutputStream out) {
    Fit fit = job.fit(job.still(), List.of(job.options().camera()));
    boolean wide = fit.subject().width() > fit.subject().height();
    double width = wide ? paper.sheet().longSide : paper.sheet().shortSide;
    double height = wide ? paper.sheet().shortSide : paper.sheet().longSide;
    Area room = new Area(0, 0, width, height).grown(-paper.margin());
    Viewport viewport = fit.viewports(room, fit.placeIn(room).grown(ROUNDING)).get(0);
    PlotWriter plot = new PlotWriter();
    job.drawStill(viewport, plot);

    TextOutput text = new TextOutput(out);
    SvgWriter.open(
        text, TextOutput.exact(width, false), TextOutput.exact(height, false), "mm", INKSCAPE);
    SvgWriter.title(text, job.picture().name());
    Double penWidth = job.options().strokeWidth();
    int number = 0;
    for (Map.Entry<Integer, List<PenPath>> layer : plot.layers.entrySet()) {
      number++;
      text.add("<g id=\"layer" + number + "\" inkscape:groupmode=\"layer\"");
      // AxiDraw reads the number that starts a label, but vpype before 1.13 joins all its digits,
      // and takes "2 #0078ff" for layer 20078. So the label has the colour in words.
      text.add(" inkscape:label=\"" + number + " " + ColorNames.of(layer.getKey()) + "\"");
      text.add(" stroke=\"").color(layer.getKey()).add('"');
      SvgWriter.strokeStyle(text, penWidth == null ? PEN_WIDTH : penWidth);
      for (PenPath path : PenPath.joined(layer.getValue())) {
        path.write(text, job.scene().pointCount() > 2);
      }
      text.add("</g>\n");
    }
    text.add("</svg>\n").flush();
  }

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    pathFrom(x1, y1, rgb).add(PenPath.point(x2, y2));
  }

  @Override
  public void curve(int stroke, Bezier curve, int rgb) {
    PenPath path = pathFrom(curve.x1(), curve.y1(), rgb);
    path.add(PenPath.point(curve.x2(), curve.y2()));
    path.add(PenPath.point(curve.x3(), curve.y3()));
    path.add(PenPath.point(curve.x4(), curve.y4()));
  }

  private PenPath pathFrom(double x, double y, int rgb) {
    List<PenPath> paths = layers.computeIfAbsent(rgb, color -> new ArrayList<>());
    long start = PenPath.point(x, y);
    if (paths.isEmpty() || paths.get(paths.size() - 1).last() != start) {
      paths.add(new PenPath(start));
    }
    return paths.get(paths.size() - 1);
  }
}

package linework.export;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import linework.scene.Frame;

/**
 * A still as SVG for a pen plotter: in millimetres, with a layer for each pen, and with all strokes
 * that touch end to end joined so that the pen is lifted less.
 */
final class PlotterSvg implements Pen {
  private static final double PEN_WIDTH = 0.3;
  private static final String INKSCAPE =
      " xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"";

  private final Map<Integer, List<Trail>> layers = new LinkedHashMap<>();

  private PlotterSvg() {}

  static void write(Job job, Paper paper, OutputStream out) {
    Frame frame = job.still();
    Framing framing = new Framing(job.scene(), frame, List.of(job.options().camera()));
    double width = framing.isWide() ? paper.sheet().longSide : paper.sheet().shortSide;
    double height = framing.isWide() ? paper.sheet().shortSide : paper.sheet().longSide;
    View view = framing.within(new Area(0, 0, width, height).grown(-paper.margin()));
    PlotterSvg plot = new PlotterSvg();
    view.draw(frame, plot, new Meter(job.options().progress(), frame.strokeCount()));

    TextOutput text = new TextOutput(out);
    Svg.open(text, TextOutput.exact(width, false), TextOutput.exact(height, false), "mm", INKSCAPE);
    Svg.title(text, job.picture().name());
    Double penWidth = job.options().strokeWidth();
    int number = 0;
    for (Map.Entry<Integer, List<Trail>> layer : plot.layers.entrySet()) {
      // Plotting programs pick a layer by the number that starts its label.
      number++;
      text.add(
          "<g id=\"layer"
              + number
              + "\" inkscape:groupmode=\"layer\" inkscape:label=\""
              + number
              + " ");
      text.color(layer.getKey()).add("\" stroke=\"").color(layer.getKey()).add('"');
      Svg.strokeStyle(text, penWidth == null ? PEN_WIDTH : penWidth);
      for (Trail trail : Trail.joined(layer.getValue())) {
        trail.write(text, job.scene().pointCount() > 2);
      }
      text.add("</g>\n");
    }
    text.add("</svg>\n").flush();
  }

  @Override
  public void line(
      double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    trailFrom(x1, y1, rgb).add(Trail.point(x2, y2));
  }

  @Override
  public void curve(double[] points, int rgb) {
    Trail trail = trailFrom(points[0], points[1], rgb);
    for (int i = 2; i < points.length; i += 2) {
      trail.add(Trail.point(points[i], points[i + 1]));
    }
  }

  private Trail trailFrom(double x, double y, int rgb) {
    List<Trail> trails = layers.computeIfAbsent(rgb, color -> new ArrayList<>());
    long start = Trail.point(x, y);
    if (trails.isEmpty() || trails.get(trails.size() - 1).last() != start) {
      trails.add(new Trail(start));
    }
    return trails.get(trails.size() - 1);
  }
}

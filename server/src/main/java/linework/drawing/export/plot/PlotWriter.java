package linework.drawing.export.plot;

import java.io.OutputStream;
import java.util.List;
import linework.drawing.export.Colors;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Options;
import linework.drawing.export.Paper;
import linework.drawing.export.PlotCost;
import linework.drawing.export.ProgressMeter;
import linework.drawing.export.TextOutput;
import linework.drawing.export.vector.SvgWriter;
import linework.drawing.raster.Inks;
import linework.drawing.scene.Frame;
import linework.drawing.view.Area;
import linework.drawing.view.Fit;
import linework.drawing.view.Viewport;

/** A still as SVG for a pen plotter: in millimetres, with a layer for each pen. */
public final class PlotWriter {
  private static final double PEN_WIDTH = 0.3;

  /** Millimetres by which a stroke that lies on the margin may be past it, and is still kept. */
  private static final double ROUNDING = 1e-6;

  /** The route search's budget for all layers together: some tenths of a second. */
  private static final long SEARCH_STEPS = 12_000_000;

  /** About how often a stroke is handled: to collect it, merge it, route it and write it. */
  private static final long PASSES = 4;

  private static final String INKSCAPE =
      " xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"";

  private PlotWriter() {}

  public static PlotCost write(ExportJob job, Paper paper, OutputStream out) {
    Frame still = job.still();
    Fit fit = job.fit(still, List.of(job.options().camera()));
    Area sheet = paper.sheetFor(fit.subject());
    Area room = sheet.grown(-paper.margin());
    Viewport viewport = fit.viewports(room, fit.placeIn(room).grown(ROUNDING)).get(0);
    ProgressMeter meter = new ProgressMeter(job.options().progress(), PASSES * still.strokeCount());
    PenSorter sorter =
        new PenSorter(Inks.of(job.scene(), List.of(still), paper.pens()), job::noteSimplified);
    viewport.draw(meter.counting(job.scene(), still.from(), still.to()), sorter);

    TextOutput text = new TextOutput(out);
    String width = TextOutput.exact(sheet.width(), false);
    SvgWriter.open(text, width, TextOutput.exact(sheet.height(), false), "mm", INKSCAPE);
    SvgWriter.describe(text, job);
    Double penWidth = job.options().strokeWidth();
    PathWriter pen = new PathWriter(text, sheet);
    List<PenLayer> layers = sorter.layers();
    for (int i = 0; i < layers.size(); i++) {
      openLayer(text, i + 1, layers.get(i).color(), penWidth == null ? PEN_WIDTH : penWidth);
      draw(layers.get(i), pen, SEARCH_STEPS / layers.size(), meter);
      text.add("</g>\n");
    }
    text.add("</svg>\n").flush();
    return pen.cost();
  }

  private static void openLayer(TextOutput text, int number, int rgb, double penWidth) {
    text.add("<g id=\"layer" + number + "\" inkscape:groupmode=\"layer\"");
    // AxiDraw reads the number that starts a label, but vpype before 1.13 joins all its digits,
    // and takes "2 #0078ff" for layer 20078. So the label has the colour in words.
    text.add(" inkscape:label=\"" + number + " " + ColorNames.of(rgb) + "\"");
    text.add(" stroke=\"").color(Colors.shownOn(Options.WHITE).applyAsInt(rgb)).add('"');
    SvgWriter.strokeStyle(text, penWidth);
  }

  private static void draw(PenLayer layer, PathWriter pen, long searchSteps, ProgressMeter meter) {
    InkGraph graph = layer.graph(meter);
    Pieces pieces = new Pieces(graph);
    Junctions.join(graph, pieces, meter);
    Gates gates = new Gates(graph, pieces);
    Route route = new RoutePlanner(gates, searchSteps, meter).plan(pen.x(), pen.y());
    new EulerTour(graph, route).draw(pen, meter);
    pen.endLayer();
  }
}

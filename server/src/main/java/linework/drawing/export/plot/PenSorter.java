package linework.drawing.export.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import linework.drawing.raster.Inks;
import linework.drawing.view.Bezier;
import linework.drawing.view.Pen;

/** Gives each stroke to the layer of the pen that is nearest to its colour. */
final class PenSorter implements Pen.WithCurves {
  private final Inks inks;
  private final Runnable onThinned;
  private final Map<Integer, PenLayer> layerOfInk = new LinkedHashMap<>();

  PenSorter(Inks inks, Runnable onThinned) {
    this.inks = inks;
    this.onThinned = onThinned;
  }

  /** The layers that have strokes, in the order in which they were first used. */
  List<PenLayer> layers() {
    return List.copyOf(layerOfInk.values());
  }

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    layerFor(rgb).line(x1, y1, x2, y2);
  }

  @Override
  public void curve(int stroke, Bezier curve, int rgb) {
    layerFor(rgb).curve(curve);
  }

  @Override
  public void thinned() {
    onThinned.run();
  }

  private PenLayer layerFor(int rgb) {
    PenLayer layer = layerOfInk.computeIfAbsent(inks.indexNearest(rgb), ink -> new PenLayer());
    layer.countColor(rgb);
    return layer;
  }
}

package linework.drawing.export.plot;

import java.util.ArrayList;
import java.util.List;
import linework.drawing.raster.Inks;
import linework.drawing.view.Bezier;
import linework.drawing.view.Pen;
import org.jspecify.annotations.Nullable;

/** Gives each stroke to the layer of the pen that is nearest to its colour. */
final class PenSorter implements Pen.WithCurves {
  private final Inks inks;
  private final Runnable onThinned;
  private final @Nullable PenLayer[] layerOfInk;
  private final List<PenLayer> layers = new ArrayList<>();
  private int lastColor = -1;
  private int lastInk;

  PenSorter(Inks inks, Runnable onThinned) {
    this.inks = inks;
    this.onThinned = onThinned;
    layerOfInk = new PenLayer[inks.count()];
  }

  /** The layers that have strokes, in the order in which they were first used. */
  List<PenLayer> layers() {
    return layers;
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
    if (rgb != lastColor) {
      lastColor = rgb;
      lastInk = inks.indexNearest(rgb);
    }
    PenLayer layer = layerOfInk[lastInk];
    if (layer == null) {
      layer = new PenLayer();
      layerOfInk[lastInk] = layer;
      layers.add(layer);
    }
    layer.countColor(rgb);
    return layer;
  }
}

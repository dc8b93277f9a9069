package linework.drawing.view;

import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;

/**
 * Where on an image a lens's picture lies.
 *
 * @param scale the pixels in each of the lens's units
 * @param originX with {@code originY}, the pixel that shows the camera's target
 * @param clip what lies outside it is not drawn
 */
public record Viewport(Lens lens, double scale, double originX, double originY, Area clip) {
  /** Leaves strokes in the lens's own units and cuts none, to measure them. */
  static Viewport unscaled(Lens lens) {
    return new Viewport(lens, 1, 0, 0, Area.around(0, 0, Double.MAX_VALUE));
  }

  public void draw(StrokeSource strokes, Pen pen) {
    strokes.sendTo(new Projector(this, pen));
  }

  /** Whether any part of a frame's strokes is in view. */
  public boolean shows(Scene scene, Frame frame) {
    Fractal fractal = scene.fractal(frame.from(), frame.to());
    if (fractal != null) {
      return !new FractalStrokes(fractal, fractal.lines())
          .readLines(this, (ends, rgb, path) -> false);
    }
    Ruler ruler = new Ruler();
    for (int stroke = frame.from(); stroke < frame.to() && ruler.isEmpty(); stroke++) {
      draw(StrokeSource.of(scene, stroke, stroke + 1), ruler);
    }
    return !ruler.isEmpty();
  }

  Viewport clippedTo(Area area) {
    return new Viewport(lens, scale, originX, originY, area);
  }
}

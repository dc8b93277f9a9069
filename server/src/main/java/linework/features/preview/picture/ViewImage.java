package linework.features.preview.picture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.BitSet;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import linework.drawing.color.Rgb;
import linework.drawing.lsystem.Fractal;
import linework.drawing.raster.InkPainter;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.FractalStrokes;
import linework.drawing.view.View;
import linework.drawing.view.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * A view that has more strokes than are worth sending, as pixels.
 *
 * @param thinned whether strokes that cover each other were left out
 * @param planes a byte for each pixel's ink, then red, green and blue if coloured, then any lit
 *     ink; deflated, in base64
 */
record ViewImage(
    int width, int height, boolean colored, boolean lit, boolean thinned, String planes) {
  private static final double MOST_PIXELS = 3_000_000;

  static ViewImage of(LiveFrame frame, View view, Target target, BitSet lit) {
    Viewport viewport = viewport(view, target);
    boolean colored = !frame.scene().isBlack(frame.count());
    InkPainter painter = new InkPainter(viewport.clip(), colored, frame.count(), lit);
    viewport.draw(frame, painter);
    return packed(painter, painter.litCoverage());
  }

  /** The lit lines are a fractal of their own, which is painted separately. */
  static ViewImage of(FractalStrokes lines, View view, Target target, @Nullable Fractal lit) {
    Viewport viewport = viewport(view, target);
    return packed(
        painted(lines, viewport),
        lit == null ? new byte[0] : painted(lines.within(lit), viewport).coverage());
  }

  private static InkPainter painted(FractalStrokes lines, Viewport viewport) {
    boolean colored = lines.fractal().colors().anyMatch(rgb -> rgb != Rgb.BLACK);
    InkPainter painter =
        new InkPainter(viewport.clip(), colored, lines.upTo().doubleValue(), new BitSet());
    viewport.draw(lines, painter);
    return painter;
  }

  private static Viewport viewport(View view, Target target) {
    double density =
        Math.min(view.ratio(), Math.sqrt(MOST_PIXELS / (view.width() * view.height())));
    return view.viewport(target, density);
  }

  private static ViewImage packed(InkPainter painter, byte[] litInk) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream planes = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      planes.write(painter.coverage());
      for (int shift = 16; shift >= 0 && !painter.hasOneInk(); shift -= 8) {
        planes.write(channel(painter, shift));
      }
      planes.write(litInk);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return new ViewImage(
        painter.width,
        painter.height,
        !painter.hasOneInk(),
        litInk.length > 0,
        painter.isThinned(),
        Base64.getEncoder().encodeToString(packed.toByteArray()));
  }

  private static byte[] channel(InkPainter painter, int shift) {
    byte[] plane = new byte[painter.coverage().length];
    for (int pixel = 0; pixel < plane.length; pixel++) {
      plane[pixel] = (byte) (painter.ink(pixel) >> shift);
    }
    return plane;
  }
}

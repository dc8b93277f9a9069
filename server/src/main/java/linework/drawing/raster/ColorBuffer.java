package linework.drawing.raster;

import static linework.drawing.raster.PixelGrid.FULL;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The colour and nearness of each pixel of a raster with several inks. Nearer ink hides the rest.
 */
public final class ColorBuffer {
  /** Strokes this close in depth lie in one plane, where the later one wins. */
  private static final double SAME_PLANE = 2e-3;

  /** Overlapping inks that cover this much fill their pixel, so that it hides later ink sooner. */
  private static final int NEARLY_FULL = 245;

  /** Green, red and blue, each with a free byte above it. */
  private static final long CHANNELS = 0xFF_00FF_00FFL;

  private final int[] colors;
  private final float[] nearness;

  /** The nearness of the nearest stroke that covers all of each pixel. Null until watched. */
  private float @Nullable [] solids;

  ColorBuffer(int pixels) {
    colors = new int[pixels];
    nearness = new float[pixels];
  }

  int color(int pixel) {
    return colors[pixel];
  }

  /** Gives a pixel the colour, with no blending, unless it already has nearer ink. */
  void putIfNearest(int pixel, boolean isBlank, int rgb, double near) {
    if (isBlank || (float) near >= nearness[pixel]) {
      nearness[pixel] = (float) near;
      colors[pixel] = rgb;
    }
  }

  /** Starts afresh to keep out all ink that lies behind a stroke that covers a whole pixel. */
  void watchSolids() {
    solids = solids == null ? new float[colors.length] : solids;
    Arrays.fill(solids, Float.NEGATIVE_INFINITY);
  }

  /** Whether ink that is this near could show on a pixel that has the {@code old} coverage. */
  boolean mayShow(int pixel, int old, double near) {
    return solids == null
        ? old < FULL || !isBehind(near, nearness[pixel])
        : !isBehind(near, solids[pixel]);
  }

  private static boolean isBehind(double near, float other) {
    return near < other - SAME_PLANE;
  }

  /** Adds ink to a pixel that had the {@code old} coverage, and gives the coverage of both. */
  int mix(int pixel, int old, int cover, int rgb, double near) {
    if (solids != null) {
      if (isBehind(near, solids[pixel])) {
        return old;
      }
      if (cover == FULL && near > solids[pixel]) {
        solids[pixel] = (float) near;
      }
    }
    if (old == 0) {
      colors[pixel] = rgb;
      nearness[pixel] = (float) near;
      return cover;
    }
    boolean inFront = !isBehind(near, nearness[pixel]);
    int both = colors[pixel] == rgb ? Math.max(old, cover) : overlap(old, cover);
    int share = (inFront ? cover : both - old) * FULL / both;
    colors[pixel] = blend(colors[pixel], rgb, share);
    // The faint edge of a stroke must not hide what is drawn behind it later.
    if (2 * share > FULL) {
      // Without the `max`, strokes that each lie a little behind the last would all count as
      // nearest.
      nearness[pixel] = inFront ? Math.max(nearness[pixel], (float) near) : (float) near;
    }
    return both;
  }

  /** The coverage of a pixel by two inks of different colours. */
  private static int overlap(int old, int cover) {
    int both = old + cover - old * cover / FULL;
    return both < NEARLY_FULL ? both : FULL;
  }

  /** Mixes two colours: all {@code under} at a {@code cover} of 0, and all {@code over} at 255. */
  public static int blend(int under, int over, int cover) {
    // Each channel has 16 bits of one number, so that all three are rounded to 255ths at once.
    long sums = spread(over) * cover + spread(under) * (FULL - cover) + spread(0x808080);
    long mixed = (sums + (sums >> 8 & CHANNELS)) >> 8 & CHANNELS;
    return (int) (mixed | mixed >> 24) & 0xFFFFFF;
  }

  private static long spread(int rgb) {
    return ((long) rgb << 24 | (rgb & 0xFFFFFF)) & CHANNELS;
  }
}

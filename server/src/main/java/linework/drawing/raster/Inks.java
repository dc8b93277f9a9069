package linework.drawing.raster;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;

/** The colours of some frames' strokes, or as many of them as a palette has room for. */
public final class Inks {
  private static final int RECENT_BITS = 16;

  private final int[] colors;

  // Searching for every pixel or stroke would be slow, so answers are kept by a hash of the colour.
  private final int[] recentColors = new int[1 << RECENT_BITS];
  private final int[] recentIndices = new int[1 << RECENT_BITS];

  private Inks(int[] colors) {
    this.colors = colors;
    Arrays.fill(recentColors, -1);
  }

  /** Chooses at most {@code most} colours, each time the one furthest from all chosen so far. */
  public static Inks of(Scene scene, List<Frame> frames, int most) {
    BitSet used = new BitSet();
    int seen = 0;
    for (Frame frame : frames) {
      // Frames with no clear between them share their first strokes.
      scene.colors(Math.max(seen, frame.from()), frame.to()).forEach(used::set);
      seen = frame.to();
    }
    int[] all = used.isEmpty() ? new int[1] : used.stream().toArray();
    int[] chosen = new int[Math.min(most, all.length)];
    int[] gaps = new int[all.length];
    Arrays.fill(gaps, Integer.MAX_VALUE);
    int furthest = 0;
    for (int count = 0; count < chosen.length; count++) {
      chosen[count] = all[furthest];
      furthest = 0;
      for (int i = 0; i < all.length; i++) {
        gaps[i] = Math.min(gaps[i], difference(all[i], chosen[count]));
        furthest = gaps[i] > gaps[furthest] ? i : furthest;
      }
    }
    return new Inks(chosen);
  }

  public int count() {
    return colors.length;
  }

  public int color(int index) {
    return colors[index];
  }

  public int indexNearest(int rgb) {
    int slot = (rgb * 0x9E3779B9) >>> (Integer.SIZE - RECENT_BITS);
    if (recentColors[slot] != rgb) {
      recentColors[slot] = rgb;
      recentIndices[slot] = search(rgb);
    }
    return recentIndices[slot];
  }

  private int search(int rgb) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < colors.length && least > 0; i++) {
      int difference = difference(colors[i], rgb);
      if (difference < least) {
        least = difference;
        best = i;
      }
    }
    return best;
  }

  private static int difference(int a, int b) {
    int red = (a >> 16) - (b >> 16);
    int green = ((a >> 8) & 255) - ((b >> 8) & 255);
    int blue = (a & 255) - (b & 255);
    return red * red + green * green + blue * blue;
  }
}

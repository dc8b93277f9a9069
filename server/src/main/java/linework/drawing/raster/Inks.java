package linework.drawing.raster;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import linework.drawing.color.Rgb;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;

/** The colours of some frames' strokes, or as many of them as a palette has room for. */
public final class Inks {
  private static final int SLOTS = 1 << 16;

  private final int[] colors;

  /**
   * Recent answers, since searching for every pixel would be slow. An entry is the index plus 1,
   * and below it the colour's red, which with the slot gives the whole colour. Threads may share
   * the table, because an answer is one int.
   */
  private final int[] recent = new int[SLOTS];

  private Inks(int[] colors) {
    this.colors = colors;
  }

  /** Chooses at most {@code most} colours, each time the one furthest from all chosen so far. */
  public static Inks of(Scene scene, List<Frame> frames, int most) {
    BitSet used = new BitSet();
    int seen = 0;
    for (Frame frame : frames) {
      // Frames with no clear between them share their first strokes. Of black strokes, one will do.
      int from = Math.max(seen, frame.from());
      from = scene.isBlack(frame.to()) ? Math.max(from, frame.to() - 1) : from;
      scene.colors(from, frame.to()).forEach(used::set);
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
    int red = Rgb.red(rgb);
    int slot = (rgb + red * 0x9E37) % SLOTS;
    int entry = recent[slot];
    if (entry == 0 || (entry & 255) != red) {
      entry = (search(rgb) + 1) << 8 | red;
      recent[slot] = entry;
    }
    return (entry >> 8) - 1;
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
    int red = Rgb.red(a) - Rgb.red(b);
    int green = Rgb.green(a) - Rgb.green(b);
    int blue = Rgb.blue(a) - Rgb.blue(b);
    return red * red + green * green + blue * blue;
  }
}

package linework.drawing.lsystem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import linework.drawing.lsystem.Piece.Part;

/** The colours of a piece's lines, each with its share of those lines. */
public final class ColorMix {
  /** Stands for the colour that the turtle has as it starts on the piece. */
  public static final int INHERITED = -1;

  /** The mix of a piece that draws before it chooses any colour. */
  static final ColorMix PLAIN = new ColorMix(Map.of(INHERITED, 1.0));

  private final int[] colors;
  private final double[] shares;

  private ColorMix(Map<Integer, Double> shareByColor) {
    colors = shareByColor.keySet().stream().mapToInt(Integer::intValue).toArray();
    shares = shareByColor.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The mix of some parts, which have {@code lines} lines in all. */
  static ColorMix of(List<Part> parts, double lines) {
    if (parts.stream().allMatch(ColorMix::isPlain)) {
      return PLAIN;
    }
    Map<Integer, Double> shareByColor = new TreeMap<>();
    for (Part part : parts) {
      ColorMix mix = part.piece.colors;
      for (int i = 0; i < mix.colors.length; i++) {
        shareByColor.merge(
            resolve(mix.colors[i], part.start.color()),
            mix.shares[i] * (part.piece.count / lines),
            Double::sum);
      }
    }
    return new ColorMix(shareByColor);
  }

  /** A colour that may be {@link #INHERITED}, after the turtle had the colour {@code before}. */
  public static int resolve(int color, int before) {
    return color == INHERITED ? before : color;
  }

  /** One of the colours. Of the fractions from 0 up to 1, each colour gets its share. */
  public int pick(double fraction) {
    int index = 0;
    for (double left = fraction; index < colors.length - 1 && left >= shares[index]; index++) {
      left -= shares[index];
    }
    return colors[index];
  }

  IntStream all() {
    return Arrays.stream(colors);
  }

  private static boolean isPlain(Part part) {
    return part.start.color() == INHERITED && PLAIN.equals(part.piece.colors);
  }
}

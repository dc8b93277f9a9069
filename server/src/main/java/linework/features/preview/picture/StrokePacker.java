package linework.features.preview.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import linework.drawing.color.Rgb;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Packs strokes for the viewer as 32-bit floats, measured from a target so that they stay exact.
 */
public final class StrokePacker {
  /** Far outside any screen, and still safe to compute with. */
  private static final double FARTHEST = 1e30;

  private final Target origin;
  private final boolean spatial;
  private final BitSet lit = new BitSet();
  private float[] numbers = new float[256];
  private byte[] colors = new byte[256];
  private int filled;
  private int count;
  private boolean colored;
  private double penX = Double.NaN;
  private double penY;
  private double penZ;

  /**
   * Strokes in base64.
   *
   * @param points each stroke's points after its start, as (point − origin) / origin.height. Where
   *     a stroke does not start at the end of the last, a NaN and its start come first.
   * @param colors red, green and blue for each stroke; absent where all are flat and black
   * @param lit a bit for each stroke, when any is lit
   */
  public record Strokes(
      int count, Target origin, String points, @Nullable String colors, @Nullable String lit) {}

  StrokePacker(Stage stage, Target origin) {
    this.origin = origin;
    this.spatial = stage.medium() == Stage.Medium.SPACE;
  }

  int count() {
    return count;
  }

  void add(Scene scene, int stroke, boolean isLit) {
    addJoined(scene, stroke, stroke, isLit);
  }

  /**
   * Adds one stroke that stands for several: from the start of the first to the end of the last.
   */
  void addJoined(Scene scene, int first, int last, boolean isLit) {
    makeRoom();
    if (scene.x(first, 0) != penX || scene.y(first, 0) != penY || scene.z(first, 0) != penZ) {
      numbers[filled++] = Float.NaN;
      point(scene, first, 0);
    }
    for (int point = 1; point < scene.pointCount(); point++) {
      point(scene, last, point);
    }
    endStroke(scene.color(first), isLit);
  }

  /** Adds a flat line by the pixels of its ends, in a view that looks at the origin. */
  void addSeen(double[] ends, View view, int rgb, boolean isLit) {
    makeRoom();
    for (int at = 0; at < 4; at += 2) {
      float x = (float) ((ends[at] - view.width() / 2) / view.height());
      float y = (float) (0.5 - ends[at + 1] / view.height());
      if (at == 0) {
        if (filled > 0 && x == numbers[filled - 2] && y == numbers[filled - 1]) {
          continue;
        }
        numbers[filled++] = Float.NaN;
      }
      numbers[filled++] = x;
      numbers[filled++] = y;
    }
    endStroke(rgb, isLit);
  }

  Strokes pack() {
    ByteBuffer points = ByteBuffer.allocate(Float.BYTES * filled).order(ByteOrder.LITTLE_ENDIAN);
    points.asFloatBuffer().put(numbers, 0, filled);
    Base64.Encoder base64 = Base64.getEncoder();
    return new Strokes(
        count,
        origin,
        base64.encodeToString(points.array()),
        spatial || colored ? base64.encodeToString(Arrays.copyOf(colors, 3 * count)) : null,
        lit.isEmpty() ? null : base64.encodeToString(lit.toByteArray()));
  }

  private void endStroke(int rgb, boolean isLit) {
    colors[3 * count] = (byte) Rgb.red(rgb);
    colors[3 * count + 1] = (byte) Rgb.green(rgb);
    colors[3 * count + 2] = (byte) Rgb.blue(rgb);
    colored |= rgb != Rgb.BLACK;
    if (isLit) {
      lit.set(count);
    }
    count++;
  }

  private void makeRoom() {
    if (filled + 16 > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numbers.length);
    }
    if (3 * count + 3 > colors.length) {
      colors = Arrays.copyOf(colors, 2 * colors.length);
    }
  }

  private void point(Scene scene, int stroke, int point) {
    penX = scene.x(stroke, point);
    penY = scene.y(stroke, point);
    penZ = scene.z(stroke, point);
    put(penX - origin.x());
    put(penY - origin.y());
    if (spatial) {
      put(penZ - origin.z());
    }
  }

  private void put(double offset) {
    double scaled = offset / origin.height();
    numbers[filled++] =
        (float) (Math.abs(scaled) < FARTHEST ? scaled : Math.copySign(FARTHEST, scaled));
  }
}

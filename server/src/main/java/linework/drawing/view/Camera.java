package linework.drawing.view;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import linework.base.command.Default;
import linework.base.command.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A view of space, in which z is up. Seen from the target, the eye lies toward (sin yaw · cos
 * pitch, −cos yaw · cos pitch, sin pitch), and the image's right is (cos yaw, sin yaw, 0).
 *
 * @param yaw degrees
 * @param pitch degrees
 * @param perspective whether distant things look smaller
 * @param target what it looks at, or null to fit the drawing
 */
public record Camera(double yaw, double pitch, boolean perspective, @Nullable Target target) {
  /** The degrees that a perspective camera sees from the image's top to its bottom. */
  public static final double FIELD_OF_VIEW = 35;

  public static final Camera FRONT = new Camera(0, 0, /* perspective= */ false, null);
  public static final Camera TOP = new Camera(0, 90, /* perspective= */ false, null);
  public static final Camera SIDE = new Camera(90, 0, /* perspective= */ false, null);
  public static final Camera PERSPECTIVE = new Camera(30, 25, /* perspective= */ true, null);

  /**
   * The point in the middle of the image, and the zoom.
   *
   * @param height the length that, at this point, reaches from the image's top to its bottom
   * @param fine what x and y lack, at a zoom for which a double has too few digits
   */
  public record Target(
      @Default("0") double x,
      @Default("0") double y,
      @Default("0") double z,
      double height,
      @Nullable List<Offset> fine) {
    public Target {
      if (fine != null && fine.size() > Offset.MOST) {
        throw Refusal.ofArgument("target.fine", "at most " + Offset.MOST + " offsets");
      }
    }

    public Target(double x, double y, double z, double height) {
      this(x, y, z, height, null);
    }

    /** Its x or y with all digits. */
    BigDecimal exact(ToDoubleFunction<Offset> axis) {
      BigDecimal sum = new BigDecimal(axis.applyAsDouble(new Offset(x, y)));
      for (Offset term : fine == null ? List.<Offset>of() : fine) {
        sum = sum.add(new BigDecimal(axis.applyAsDouble(term)));
      }
      return sum;
    }
  }

  /** One of the standard views, by its name in any case. */
  public static Optional<Camera> named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "front" -> Optional.of(FRONT);
      case "top" -> Optional.of(TOP);
      case "side" -> Optional.of(SIDE);
      case "perspective" -> Optional.of(PERSPECTIVE);
      default -> Optional.empty();
    };
  }

  /** Whether its numbers are finite, and any target has a height above 0. */
  public boolean isValid() {
    return Double.isFinite(yaw + pitch)
        && (target == null
            || (target.height > 0
                && Double.isFinite(target.x + target.y + target.z + target.height)));
  }

  public Camera turned(double degrees) {
    return new Camera(yaw + degrees, pitch, perspective, target);
  }
}

package linework.app.cli.command;

import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import linework.base.command.Refusal;
import linework.drawing.export.Colors;
import linework.drawing.export.Options;
import linework.drawing.export.Paper;
import linework.drawing.export.Size;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how an exported drawing looks. */
final class RenderFlags {
  @Option(
      names = "--size",
      paramLabel = "WxH",
      converter = ToSides.class,
      description =
          "The image's size in pixels, such as 1920x1080, or one number for its longer side.")
  private @Nullable Sides size;

  @Option(
      names = "--fit",
      paramLabel = "WHAT",
      description = "What fills a Curve image or plot: its canvas (the default), or the ink.")
  private Subject fit = Subject.CANVAS;

  @Option(
      names = "--background",
      paramLabel = "COLOR",
      converter = ToColor.class,
      description = "#rrggbb, a name such as white (the default), or transparent.")
  private @Nullable Integer background;

  @Option(
      names = "--stroke-width",
      paramLabel = "N",
      converter = Converters.Decimal.class,
      description = "In pixels, or on paper in millimetres. The default suits the drawing.")
  private @Nullable Double strokeWidth;

  @Option(
      names = "--at",
      paramLabel = "MS",
      converter = Converters.Milliseconds.class,
      description = "Show an animation as it is at this time, rather than its last frame.")
  private @Nullable Long time;

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      converter = ToCamera.class,
      description =
          "For a drawing in space: perspective (the default), front, top, side, or YAW,PITCH in degrees.")
  private @Nullable Camera camera;

  @Option(
      names = "--paper",
      paramLabel = "PAPER",
      converter = ToSheet.class,
      description = "Write SVG for a pen plotter, on " + Paper.Sheet.CHOICES + ".")
  private Paper.@Nullable Sheet sheet;

  @Option(
      names = "--orientation",
      paramLabel = "WAY",
      description = "landscape, portrait, or auto (the default) to suit the drawing.")
  private Paper.@Nullable Orientation orientation;

  @Option(
      names = "--margin",
      paramLabel = "MM",
      converter = Converters.Decimal.class,
      description = "The paper's margin in millimetres. The default is 10.")
  private @Nullable Double margin;

  @Option(
      names = "--pens",
      paramLabel = "N",
      converter = Pens.class,
      description = "The most pens. Near colours share one. The default is 8.")
  private @Nullable Long pens;

  Options options(Stage stage) {
    if (camera != null && stage.medium() != Stage.Medium.SPACE) {
      throw Refusal.because("`--view` is for drawings in space, and this one is flat");
    }
    Options fitted = Options.DEFAULT.withFitsInk(fit == Subject.INK);
    return fitted
        .withSize(size == null ? null : size.around(fitted.frameOn(stage)))
        .withBackground(Objects.requireNonNullElse(background, Options.WHITE))
        .withStrokeWidth(strokeWidth)
        .withTime(time)
        .withCamera(Objects.requireNonNullElse(camera, Camera.PERSPECTIVE))
        .withPaper(paper());
  }

  private @Nullable Paper paper() {
    if (sheet == null) {
      if (orientation != null || margin != null || pens != null) {
        String given =
            orientation != null ? "--orientation" : margin != null ? "--margin" : "--pens";
        throw Refusal.because("`" + given + "` is for a plot, so it needs `--paper` too");
      }
      return null;
    }
    if (size != null || background != null) {
      String given = size != null ? "--size" : "--background";
      throw Refusal.because("`" + given + "` cannot go with `--paper`, which has its own");
    }
    return new Paper(
        sheet,
        Objects.requireNonNullElse(orientation, Paper.Orientation.AUTO),
        Objects.requireNonNullElse(margin, Paper.DEFAULT_MARGIN),
        pens == null ? Paper.DEFAULT_PENS : pens.intValue());
  }

  enum Subject {
    CANVAS,
    INK
  }

  /** A width and a height, or only the longer side. */
  record Sides(int first, @Nullable Integer second) {
    Size around(Stage.@Nullable Box frame) {
      return second == null ? Size.withLongerSide(first, frame) : new Size(first, second);
    }
  }

  static final class ToSides implements ITypeConverter<Sides> {
    @Override
    public Sides convert(String text) {
      Matcher size =
          Converters.matching(
              text, "(\\d+)(?:[x×](\\d+))?", "a size in pixels, such as 800x600 or 800");
      return new Sides(pixels(size.group(1)), size.group(2) == null ? null : pixels(size.group(2)));
    }

    /** A huge number becomes the largest int, so that it gets the usual "past the limit" error. */
    private static int pixels(String digits) {
      return new BigInteger(digits).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    }
  }

  static final class ToColor implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      String wanted = "a colour such as '#fff8e7', white or transparent";
      return Colors.parse(text).orElseThrow(() -> new TypeConversionException(wanted));
    }
  }

  static final class ToCamera implements ITypeConverter<Camera> {
    @Override
    public Camera convert(String text) {
      return Camera.named(text).orElseGet(() -> atAngles(text));
    }

    private static Camera atAngles(String text) {
      Matcher angles =
          Converters.matching(
              text,
              "(-?\\d+(?:\\.\\d+)?), ?(-?\\d+(?:\\.\\d+)?)",
              "perspective, front, top, side, or two angles such as 45,20");
      double yaw = Double.parseDouble(angles.group(1));
      double pitch = Double.parseDouble(angles.group(2));
      return new Camera(yaw, pitch, /* perspective= */ true, null);
    }
  }

  static final class ToSheet implements ITypeConverter<Paper.Sheet> {
    @Override
    public Paper.Sheet convert(String text) {
      return Paper.Sheet.parse(text)
          .orElseThrow(() -> new TypeConversionException(Paper.Sheet.CHOICES));
    }
  }

  static final class Pens extends Converters.Whole {
    Pens() {
      super(1, Paper.MOST_PENS);
    }
  }
}

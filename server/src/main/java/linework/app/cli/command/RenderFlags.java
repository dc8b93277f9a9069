package linework.app.cli.command;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.base.command.Refusal;
import linework.drawing.export.Colors;
import linework.drawing.export.Options;
import linework.drawing.export.Paper;
import linework.drawing.export.Size;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera;
import org.jspecify.annotations.Nullable;

/** The options that say how an exported drawing looks. */
final class RenderFlags {
  static final Flag SIZE =
      new Flag(
          "--size",
          "WxH",
          "The image's size in pixels, such as 1920x1080, or one number for its longer side.");
  static final Flag BACKGROUND =
      new Flag(
          "--background", "COLOR", "#rrggbb, a name such as white (the default), or transparent.");
  static final Flag STROKE_WIDTH =
      new Flag(
          "--stroke-width",
          "N",
          "In pixels, or on paper in millimetres. The default suits the drawing.");
  static final Flag AT =
      new Flag(
          "--at", "MS", "Show an animation as it is at this time, rather than its last frame.");
  static final Flag VIEW =
      new Flag(
          "--view",
          "VIEW",
          "For a drawing in space: perspective (the default), front, top, side, or YAW,PITCH in degrees.");
  static final Flag PAPER =
      new Flag("--paper", "PAPER", "Write SVG for a pen plotter, on " + Paper.Sheet.CHOICES + ".");
  static final Flag ORIENTATION =
      new Flag(
          "--orientation",
          "WAY",
          "landscape, portrait, or auto (the default) to suit the drawing.");
  static final Flag PENS =
      new Flag("--pens", "N", "The most pens. Near colours share one. The default is 8.");
  static final Flag MARGIN =
      new Flag("--margin", "MM", "The paper's margin in millimetres. The default is 10.");

  static final List<Flag> ALL =
      List.of(SIZE, BACKGROUND, STROKE_WIDTH, AT, VIEW, PAPER, ORIENTATION, MARGIN, PENS);

  private RenderFlags() {}

  static Options options(ParsedArguments arguments, Stage stage) {
    return Options.DEFAULT
        .withSize(size(arguments, stage))
        .withBackground(background(arguments))
        .withStrokeWidth(arguments.number(STROKE_WIDTH))
        .withTime(arguments.whole(AT, 0, Long.MAX_VALUE - 1))
        .withCamera(camera(arguments, stage))
        .withPaper(paper(arguments));
  }

  private static @Nullable Size size(ParsedArguments arguments, Stage stage) {
    Matcher size =
        arguments.matching(
            SIZE, "(\\d+)(?:[x×](\\d+))?", "a size in pixels, such as 800x600 or 800");
    if (size == null) {
      return null;
    }
    int first = pixels(size.group(1));
    return size.group(2) == null
        ? Size.withLongerSide(first, stage)
        : new Size(first, pixels(size.group(2)));
  }

  /** A huge number becomes the largest int, so that it gets the usual "past the limit" error. */
  private static int pixels(String digits) {
    return new BigInteger(digits).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  private static int background(ParsedArguments arguments) {
    String text = arguments.text(BACKGROUND);
    if (text == null) {
      return Options.WHITE;
    }
    return Colors.parse(text)
        .orElseThrow(
            () -> arguments.wrong(BACKGROUND, "a colour such as '#fff8e7', white or transparent"));
  }

  private static Camera camera(ParsedArguments arguments, Stage stage) {
    String text = arguments.text(VIEW);
    if (text == null) {
      return Camera.PERSPECTIVE;
    }
    if (stage.medium() != Stage.Medium.SPACE) {
      throw Refusal.because("`--view` is for drawings in space, and this one is flat");
    }
    Matcher angles = Pattern.compile("(-?\\d+(?:\\.\\d+)?), ?(-?\\d+(?:\\.\\d+)?)").matcher(text);
    if (angles.matches()) {
      return new Camera(
          Double.parseDouble(angles.group(1)),
          Double.parseDouble(angles.group(2)),
          Camera.Projection.PERSPECTIVE,
          null);
    }
    return Camera.named(text)
        .orElseThrow(
            () ->
                arguments.wrong(
                    VIEW, "perspective, front, top, side, or two angles such as 45,20"));
  }

  private static @Nullable Paper paper(ParsedArguments arguments) {
    String name = arguments.text(PAPER);
    if (name == null) {
      for (Flag flag : List.of(ORIENTATION, MARGIN, PENS)) {
        if (arguments.has(flag)) {
          throw Refusal.because("`" + flag.name() + "` is for a plot, so it needs `--paper` too");
        }
      }
      return null;
    }
    Paper.Sheet sheet =
        Paper.Sheet.parse(name).orElseThrow(() -> arguments.wrong(PAPER, Paper.Sheet.CHOICES));
    for (Flag flag : List.of(SIZE, BACKGROUND)) {
      if (arguments.has(flag)) {
        throw Refusal.because("`" + flag.name() + "` cannot go with `--paper`, which has its own");
      }
    }
    Long pens = arguments.whole(PENS, 1, Paper.MOST_PENS);
    return new Paper(
        sheet,
        Objects.requireNonNullElse(
            arguments.choice(ORIENTATION, Paper.Orientation.values()), Paper.Orientation.AUTO),
        Objects.requireNonNullElse(arguments.number(MARGIN), Paper.DEFAULT_MARGIN),
        pens == null ? Paper.DEFAULT_PENS : pens.intValue());
  }
}

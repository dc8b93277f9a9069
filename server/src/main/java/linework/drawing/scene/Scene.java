package linework.drawing.scene;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Stage.Medium;
import org.jspecify.annotations.Nullable;

/**
 * What a run had drawn at one moment, which never changes. Its strokes are numbered from 0 in the
 * order of drawing, erased ones too, and each has {@link #pointCount()} points.
 */
public final class Scene {
  // A stroke's row holds its place, then x and y of each point, and in space two z.
  private static final int PLACE = 0;
  private static final int X = 1;
  private static final int Y = 2;
  private static final int Z = 5;

  private final Stage stage;
  private final Medium medium;
  private final NumberTable.Rows strokes;
  private final ColorColumn.Snapshot colors;
  private final List<Event> events;
  private final Map<Integer, Fractal> fractals;
  private final IntUnaryOperator recoloring;
  private volatile @Nullable List<Picture> pictures;

  Scene(
      Stage stage,
      NumberTable.Rows strokes,
      ColorColumn.Snapshot colors,
      List<Event> events,
      Map<Integer, Fractal> fractals,
      IntUnaryOperator recoloring) {
    this.fractals = fractals;
    this.recoloring = recoloring;
    this.stage = stage;
    this.medium = stage.medium();
    this.strokes = strokes;
    this.colors = colors;
    this.events = events;
  }

  static int rowWidth(Medium medium) {
    return switch (medium) {
      case LINES, TEXT -> 5;
      case SPACE -> 7;
      case CURVES -> 9;
    };
  }

  public Stage stage() {
    return stage;
  }

  public int strokeCount() {
    return strokes.size();
  }

  /** Two for a line, and four for a curve: its start, two controls and end. */
  public int pointCount() {
    return medium == Medium.CURVES ? 4 : 2;
  }

  public double x(int stroke, int point) {
    return number(strokes.get(stroke, X + 2 * point));
  }

  public double y(int stroke, int point) {
    return number(strokes.get(stroke, Y + 2 * point));
  }

  public double z(int stroke, int point) {
    return medium == Medium.SPACE ? number(strokes.get(stroke, Z + point)) : 0;
  }

  /** As {@code 0xRRGGBB}. */
  public int color(int stroke) {
    return recoloring.applyAsInt(colors.get(stroke));
  }

  /** The colours of a range of strokes, and of the lines of its fractals. They may repeat. */
  public IntStream colors(int from, int to) {
    IntStream range = IntStream.range(from, to);
    return fractals.isEmpty() ? range.map(this::color) : range.flatMap(this::colorsOf);
  }

  private IntStream colorsOf(int stroke) {
    Fractal fractal = fractals.get(stroke);
    return fractal == null ? IntStream.of(color(stroke)) : fractal.colors().map(recoloring);
  }

  /**
   * Whether the program drew its first {@code count} strokes in black. A fractal counts as black.
   */
  public boolean isBlack(int count) {
    return count <= colors.first();
  }

  /** Maps each colour that the program chose to the one that this scene shows. */
  public IntUnaryOperator recoloring() {
    return recoloring;
  }

  /** Whether a stroke starts where the one before it ends. */
  public boolean followsOn(int stroke) {
    int end = pointCount() - 1;
    return x(stroke, 0) == x(stroke - 1, end)
        && y(stroke, 0) == y(stroke - 1, end)
        && z(stroke, 0) == z(stroke - 1, end);
  }

  /** The same drawing, with each colour that the program chose mapped to another. */
  public Scene recolored(IntUnaryOperator shown) {
    return new Scene(stage, strokes, colors, events, fractals, shown);
  }

  /** The {@link linework.base.source.Span#place() packed span} of the code that drew the stroke. */
  public long place(int stroke) {
    return strokes.get(stroke, PLACE);
  }

  /**
   * The {@linkplain Canvas#fractal fractal} that is the only stroke of a range, if there is one.
   */
  public @Nullable Fractal fractal(int from, int to) {
    return to - from == 1 ? fractals.get(from) : null;
  }

  /** How many strokes a frame shows, with a fractal counted by its lines. */
  public BigInteger shownIn(Frame frame) {
    Fractal fractal = fractal(frame.from(), frame.to());
    return fractal == null ? BigInteger.valueOf(frame.strokeCount()) : fractal.lines();
  }

  public List<Event> events() {
    return events;
  }

  /** At least one: a program that names no picture has one with no name. */
  public List<Picture> pictures() {
    List<Picture> known = pictures;
    if (known == null) {
      known = Picture.cut(events, strokeCount());
      pictures = known;
    }
    return known;
  }

  /** Measures the strokes from {@code from} up to, but not including, {@code to}. */
  public Bounds bounds(int from, int to) {
    return Bounds.of(this, from, to);
  }

  /** Draws the whole scene again, exactly as the run did. */
  public void replay(Canvas canvas) {
    replay(events, 0, strokeCount(), canvas);
  }

  /** Draws one of the pictures again, exactly as the run did. */
  public void replay(Picture picture, Canvas canvas) {
    replay(picture.events(), picture.from(), picture.to(), canvas);
  }

  private void replay(List<Event> between, int from, int to, Canvas canvas) {
    int drawn = from;
    for (Event event : between) {
      replay(drawn, event.position(), canvas);
      drawn = event.position();
      if (event instanceof Event.Pause pause) {
        canvas.pause(pause.milliseconds());
      } else if (event instanceof Event.NewPicture picture) {
        canvas.picture(picture.name(), picture.animated());
      } else {
        canvas.clear();
      }
    }
    replay(drawn, to, canvas);
  }

  /** Draws some of the strokes again, without the events between them. */
  public void replay(int from, int to, Canvas canvas) {
    for (int s = from; s < to; s++) {
      if (medium == Medium.CURVES) {
        canvas.curve(
            exact(s, 0),
            exact(s, 1),
            exact(s, 2),
            exact(s, 3),
            exact(s, 4),
            exact(s, 5),
            exact(s, 6),
            exact(s, 7),
            color(s),
            place(s));
      } else {
        canvas.line(x(s, 0), y(s, 0), z(s, 0), x(s, 1), y(s, 1), z(s, 1), color(s), place(s));
      }
    }
  }

  private long exact(int stroke, int coordinate) {
    return strokes.get(stroke, X + coordinate);
  }

  private double number(long stored) {
    return medium == Medium.CURVES ? (double) stored : Double.longBitsToDouble(stored);
  }
}

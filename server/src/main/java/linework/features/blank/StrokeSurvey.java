package linework.features.blank;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import linework.base.source.Note;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.drawing.scene.Canvas;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Vector;
import linework.drawing.view.Area;
import linework.drawing.view.Bezier;
import org.jspecify.annotations.Nullable;

/** A canvas that keeps only whether its strokes can be seen, and why not. */
public class StrokeSurvey implements Canvas {
  private final Stage.@Nullable Box edges;
  private final Set<Flaw> flaws = EnumSet.noneOf(Flaw.class);
  private long firstFlawed;
  private boolean inked;
  private @Nullable Vector lastDot;
  private int dotsThere;

  /** What keeps a stroke from being seen. */
  private enum Flaw {
    OUTSIDE,
    NO_LENGTH
  }

  /** The canvas has no {@code edges} where the view follows the drawing. */
  public StrokeSurvey(Stage.@Nullable Box edges) {
    this.edges = edges;
  }

  /**
   * Looks at some strokes of a scene, but only until one can be seen, which is mostly the first.
   */
  public final void look(Scene scene, int from, int to) {
    for (int stroke = from; stroke < to && !inked; stroke++) {
      scene.replay(stroke, stroke + 1, this);
    }
  }

  /** Whether a stroke that can be seen was drawn since the last {@link #clear}. */
  public final boolean isInked() {
    return inked;
  }

  /** Why none of the strokes can be seen. Nothing if there were none. */
  public final Optional<Note> whyHidden() {
    if (flaws.isEmpty()) {
      return Optional.empty();
    }
    String message = "every stroke " + Phrases.either(flaws.stream().map(this::words).toList());
    return Optional.of(new Note(Span.ofPlace(firstFlawed), message + advice()));
  }

  @Override
  public void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    if (x1 == x2 && y1 == y2 && z1 == z2) {
      dot(new Vector(x1, y1, z1), place);
    } else {
      inked = true;
    }
  }

  @Override
  public void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, int rgb, long place) {
    Bezier curve =
        new Bezier(
            (double) x1,
            (double) y1,
            (double) x2,
            (double) y2,
            (double) x3,
            (double) y3,
            (double) x4,
            (double) y4);
    if (edges != null && !curve.crosses(Area.of(edges))) {
      add(Flaw.OUTSIDE, place);
    } else if (x1 == x2 && x1 == x3 && x1 == x4 && y1 == y2 && y1 == y3 && y1 == y4) {
      dot(new Vector(curve.x1(), curve.y1(), 0), place);
    } else {
      inked = true;
    }
  }

  @Override
  public void pause(long milliseconds) {}

  @Override
  public void clear() {
    inked = false;
  }

  @Override
  public void picture(String name, boolean animated) {}

  /**
   * A stroke of no length shows as a dot. Single dots in several places are a picture, such as a
   * starry sky. Several on one spot are a shape that has collapsed, such as a circle of radius 0.
   */
  private void dot(Vector at, long place) {
    boolean moved = !at.equals(lastDot);
    inked |= moved && dotsThere == 1;
    dotsThere = moved ? 1 : 2;
    lastDot = at;
    add(Flaw.NO_LENGTH, place);
  }

  private void add(Flaw flaw, long place) {
    if (flaws.isEmpty()) {
      firstFlawed = place;
    }
    flaws.add(flaw);
  }

  private String words(Flaw flaw) {
    return switch (flaw) {
      case OUTSIDE -> "is outside the canvas";
      case NO_LENGTH -> "has no length";
    };
  }

  private String advice() {
    if (flaws.contains(Flaw.OUTSIDE) && edges != null) {
      return "; the canvas goes from (%s, %s) to (%s, %s)"
          .formatted(
              (long) edges.left(), (long) edges.bottom(), (long) edges.right(), (long) edges.top());
    }
    return ", so it is at most a dot; look for a size or a distance that is 0";
  }
}

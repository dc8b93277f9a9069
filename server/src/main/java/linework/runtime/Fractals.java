package linework.runtime;

import linework.lsystem.ExpansionSize;
import linework.lsystem.LSystem;
import linework.source.Code;
import linework.source.Phrases;
import linework.source.Span;
import org.jspecify.annotations.Nullable;

/** Makes pictures of L-systems, once it has counted that they fit within the limits. */
public final class Fractals {
  private static final int MILLISECONDS_PER_DEPTH = 500;

  private final Context context;
  private final LimitedCanvas canvas;
  private @Nullable Turtle turtle;
  private @Nullable Expansion expansion;
  private Expansion.@Nullable Observer observer;
  private boolean shrunk;

  Fractals(Context context, LimitedCanvas canvas) {
    this.context = context;
    this.canvas = canvas;
  }

  public void draw(LSystem system, int depth, long place) {
    if (depth < 0) {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "`draw` needs a depth of 0 or more, but this is " + depth,
          "the depth is how many times the rules are applied; 0 draws `init` as it is",
          place);
    }
    int fitting = fit(system, depth, false, place);
    canvas.picture(system.name(), false, place);
    expand(system, fitting).walk(fitting, place, observer);
  }

  public void grow(LSystem system, int depth, long place) {
    if (depth < 1) {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "`grow` needs a depth of 1 or more, but this is " + depth,
          "`grow` shows each depth from 1 up to the one that you give",
          place);
    }
    int fitting = fit(system, depth, true, place);
    canvas.picture(system.name(), true, place);
    Expansion growing = expand(system, fitting);
    for (int frame = 1; frame <= fitting; frame++) {
      if (frame > 1) {
        canvas.clear(place);
      }
      growing.walk(frame, place, observer);
      canvas.pause(MILLISECONDS_PER_DEPTH, place);
    }
  }

  /** Has every letter of the pictures to come walked, and reported. */
  public void observe(Expansion.Observer listener) {
    observer = listener;
  }

  /** The expansion that drew last, if any has. */
  public @Nullable Expansion expansion() {
    return expansion;
  }

  /** Whether any picture was drawn less deep than the program asked. */
  public boolean hasShrunk() {
    return shrunk;
  }

  @Nullable Pose pose() {
    return turtle == null ? null : turtle.pose();
  }

  private Expansion expand(LSystem system, int depth) {
    if (turtle == null) {
      turtle = new Turtle(context, canvas);
    }
    expansion = new Expansion(context, turtle, system, depth);
    return expansion;
  }

  /** The depth to draw: the one asked for, or a smaller one where the settings allow that. */
  private int fit(LSystem system, int depth, boolean growing, long place) {
    ExpansionSize size = new ExpansionSize(system);
    long lineLimit = context.limits().get(Limit.STROKES);
    int frames = (int) Math.min(depth, growing ? context.limits().get(Limit.FRAMES) : depth);
    int deepest = size.deepest(frames, growing, lineLimit);
    if (deepest == depth) {
      return depth;
    }

    long lines = growing ? size.linesUpTo(depth) : size.lines(depth);
    String subject =
        "`"
            + system.name()
            + "` "
            + (growing ? "grown to" : "at")
            + " depth "
            + Phrases.number(depth);
    Limit limit = deepest == frames ? Limit.FRAMES : Limit.STROKES;
    String problem;
    if (limit == Limit.FRAMES) {
      problem = subject + " has more frames than the limit of " + Phrases.number(frames);
    } else if (lines > lineLimit) {
      problem =
          subject
              + " has "
              + inWords(lines)
              + " lines, and the limit is "
              + Phrases.number(lineLimit);
    } else if (depth > ExpansionSize.MAX_DEPTH) {
      problem =
          subject
              + " is deeper than any gram can go, which is "
              + Phrases.number(ExpansionSize.MAX_DEPTH);
    } else {
      problem =
          subject
              + " has too many symbols to walk through, though it draws "
              + inWords(lines)
              + (lines == 1 ? " line" : " lines");
    }

    if (deepest < (growing ? 1 : 0)) {
      throw context.limits().exceeded(limit, problem, "no depth of it fits", place);
    }
    if (!context.settings().shrinksToFit()) {
      throw context
          .limits()
          .exceeded(
              limit, problem, "the deepest that fits is depth " + Phrases.number(deepest), place);
    }
    shrunk = true;
    context
        .host()
        .note(Span.ofPlace(place), "showing depth " + Phrases.number(deepest) + ": " + problem);
    return deepest;
  }

  private static String inWords(long count) {
    return count == ExpansionSize.COUNTLESS
        ? "more than " + Phrases.number(9_000_000_000_000_000_000L)
        : Phrases.number(count);
  }
}

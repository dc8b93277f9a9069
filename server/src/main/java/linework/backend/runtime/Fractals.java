package linework.backend.runtime;

import linework.base.source.Code;
import linework.drawing.lsystem.LSystem;
import org.jspecify.annotations.Nullable;

/** Makes pictures of L-systems, as deep as the {@link DepthPlanner} allows. */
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
    DepthPlanner.Plan plan = plan(system, depth, false, place);
    canvas.picture(system.name(), false, place);
    if (plan.fractals().isEmpty()) {
      expand(system, plan.expanded()).walk(plan.expanded(), place, observer);
    } else {
      canvas.fractal(plan.fractals().get(0), place);
    }
  }

  public void grow(LSystem system, int depth, long place) {
    if (depth < 1) {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "`grow` needs a depth of 1 or more, but this is " + depth,
          "`grow` shows each depth from 1 up to the one that you give",
          place);
    }
    DepthPlanner.Plan plan = plan(system, depth, true, place);
    canvas.picture(system.name(), true, place);
    Expansion growing = expand(system, plan.expanded());
    for (int frame = 1; frame <= plan.expanded() + plan.fractals().size(); frame++) {
      if (frame > 1) {
        canvas.clear(place);
      }
      if (frame <= plan.expanded()) {
        growing.walk(frame, place, observer);
      } else {
        canvas.fractal(plan.fractals().get(frame - plan.expanded() - 1), place);
      }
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

  /** What the turtle multiplies its distances by. */
  public double scale() {
    return turtle == null ? 1 : turtle.scale();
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

  private DepthPlanner.Plan plan(LSystem system, int depth, boolean growing, long place) {
    DepthPlanner.Plan plan = new DepthPlanner(context, system, depth, growing, place).plan();
    shrunk |= plan.isShrunk();
    return plan;
  }
}

package linework.run.replay;

import linework.backend.jvm.Probe;
import linework.drawing.lsystem.LSystem;

/** Follows whether a program is inside one piece of its code, or in a call made from there. */
final class CodeTracker extends Probe {
  private static final int OUTSIDE = Integer.MAX_VALUE;

  private final DrawingCode code;
  private int enteredAtDepth = OUTSIDE;

  CodeTracker(DrawingCode code) {
    this.code = code;
  }

  @Override
  public void at(int depth, Site site) {
    if (depth <= enteredAtDepth) {
      enteredAtDepth = code.holds(site) ? depth : OUTSIDE;
    }
  }

  @Override
  public LSystem gram(LSystem system) {
    return MarkedGram.of(system, code.span());
  }

  /** Whether the code is making the stroke that is being drawn, which has this place. */
  boolean isDrawing(long place) {
    return enteredAtDepth != OUTSIDE || place == MarkedGram.MARK.place();
  }
}

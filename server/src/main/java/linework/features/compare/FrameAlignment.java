package linework.features.compare;

/**
 * How far an animation keeps in step with its target. Either may stay on a picture for more frames
 * than the other does.
 *
 * @param drawn the last frame of the drawing that matches a frame of the target, or -1
 * @param wanted that frame of the target, or -1
 */
record FrameAlignment(Outcome outcome, int drawn, int wanted) {
  /** Of a target that never ends and never repeats, only so many frames are compared. */
  static final int MOST_UNFINISHED = 2_000;

  enum Outcome {
    SAME,
    /** They agree until one was cut. */
    SAME_UNTIL_CUT,
    NEXT_FRAMES_DIFFER,
    DRAWING_ENDS,
    TARGET_ENDS
  }

  interface Likeness {
    boolean holds(int drawnFrame, int wantedFrame);
  }

  static FrameAlignment of(Animation drawing, Animation target, Likeness alike) {
    FrameAlignment fromStart = walk(drawing, target, 0, alike);
    // Two loops may start at different places of the same round.
    if (fromStart.drawn < 0 && drawing.loopLength() > 0) {
      int starts = target.loopLength() == target.firstPass() ? target.firstPass() : 0;
      for (int start = 1; start < starts; start++) {
        FrameAlignment shifted = walk(drawing, target, start, alike);
        if (shifted.agrees()) {
          return shifted;
        }
      }
    }
    return fromStart;
  }

  /** How many of a target's frames a drawing must show. */
  static int framesNeeded(Animation target) {
    return Math.min(target.firstPass(), target.isUnfinished() ? MOST_UNFINISHED : target.size());
  }

  boolean agrees() {
    return outcome == Outcome.SAME || outcome == Outcome.SAME_UNTIL_CUT;
  }

  private static FrameAlignment walk(
      Animation drawing, Animation target, int start, Likeness byFrame) {
    Likeness alike = (drawnFrame, place) -> byFrame.holds(drawnFrame, target.wrapped(place));
    if (!alike.holds(0, start)) {
      return new FrameAlignment(Outcome.NEXT_FRAMES_DIFFER, -1, -1);
    }
    int needed = start + framesNeeded(target);
    int drawn = 0;
    int wanted = start;
    while (true) {
      boolean drawingGoesOn = drawn + 1 < drawing.size();
      boolean targetGoesOn = wanted + 1 < target.size();
      boolean drawingShown = drawn + 1 >= drawing.firstPass();
      if (wanted + 1 >= needed && (drawingShown || target.isUnfinished())) {
        // A drawing may go on with changes that are too small to see.
        boolean nothingFollows = drawingShown || alike.holds(drawing.last(), wanted);
        boolean whole = nothingFollows && wanted + 1 >= start + target.firstPass();
        return new FrameAlignment(whole ? Outcome.SAME : Outcome.SAME_UNTIL_CUT, drawn, wanted);
      }
      // A trace holds only two rounds of a loop, which the drawing may outlast.
      if (drawingGoesOn
          && (targetGoesOn || target.loopLength() > 0)
          && alike.holds(drawn + 1, wanted + 1)) {
        drawn++;
        wanted++;
      } else if (drawingGoesOn && alike.holds(drawn + 1, wanted)) {
        drawn++;
      } else if (targetGoesOn && alike.holds(drawn, wanted + 1)) {
        wanted++;
      } else if (drawingGoesOn) {
        return new FrameAlignment(
            wanted + 1 < needed ? Outcome.NEXT_FRAMES_DIFFER : Outcome.TARGET_ENDS, drawn, wanted);
      } else {
        boolean bothCut = drawing.isUnfinished() && target.isUnfinished();
        return new FrameAlignment(
            bothCut ? Outcome.SAME_UNTIL_CUT : Outcome.DRAWING_ENDS, drawn, wanted);
      }
    }
  }
}

package linework.features.compare;

import java.util.List;
import java.util.function.IntUnaryOperator;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Stage.Medium;
import linework.features.compare.Grade.Result;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.run.Run;

/**
 * Grades drawings by their ink: frame by frame against an animation, and by the last frame against
 * a still.
 */
public final class DrawingGrader implements Grader {
  private final Animation target;
  private final GradingRules rules;

  DrawingGrader(Animation target, GradingRules rules) {
    this.target = target;
    this.rules = rules;
  }

  /** How many of the target's frames count; 1 for a still. */
  public int frameCount() {
    return FrameAlignment.framesNeeded(target);
  }

  public Animation target() {
    return target;
  }

  /** The ink of one of the target's frames. */
  public Ink inkOf(int frame) {
    return FrameComparer.inkOf(target.scene(), target.frame(frame), rules);
  }

  @Override
  public boolean suits(Stage stage) {
    return stage.medium() != Medium.TEXT;
  }

  @Override
  public boolean isEmpty() {
    return target.isStill() && inkOf(0).isEmpty();
  }

  @Override
  public Grade grade(Run run) throws ProgramFault {
    Source source = run.variant().analysis().model().source();
    return grade(Animation.of(ProgramFault.record(run)), source::lineOf);
  }

  /** Grades what {@link TraceReader} has read. A hint then names a line of the trace. */
  public Grade grade(Scene trace) {
    return grade(Animation.ofTrace(trace), line -> line);
  }

  private Grade grade(Animation drawing, IntUnaryOperator lineOf) {
    if (drawing.mostStrokes() > rules.mostStrokes()) {
      String most = Phrases.number(rules.mostStrokes());
      return failed("The drawing has over " + most + " strokes, too many to compare here.");
    }
    FrameComparer comparer = new FrameComparer(drawing.scene(), target.scene(), rules, lineOf);
    if (!target.isStill()) {
      return gradeFrames(drawing, comparer);
    }
    return drawing.isUnfinished()
        ? failed(stillGoing(drawing) + ", so it has no last frame to compare with the target.")
        : comparer.grade(drawing.frame(drawing.last()), target.frame(0));
  }

  private Grade gradeFrames(Animation drawing, FrameComparer comparer) {
    FrameAlignment aligned =
        FrameAlignment.of(
            drawing,
            target,
            (drawn, wanted) ->
                drawing.hasSameStrokes(drawn, target, wanted)
                    || comparer.alike(drawing.frame(drawn), target.frame(wanted)));
    int shown = aligned.wanted() + 1;
    Frame drawn = drawing.frame(Math.min(aligned.drawn() + 1, drawing.size() - 1));
    Frame wanted = target.frame(Math.min(shown, target.size() - 1));
    String total = target.isUnfinished() ? "" : " of " + Phrases.number(target.firstPass());
    return switch (aligned.outcome()) {
      case SAME -> match("");
      case SAME_UNTIL_CUT ->
          match(
              "The target was cut before it ended or repeated itself, so only its first "
                  + Phrases.count(shown, "frame")
                  + " were compared.");
      case NEXT_FRAMES_DIFFER -> {
        Grade frame = comparer.grade(drawn, wanted);
        String number = "Frame " + Phrases.number(shown + 1) + total + " differs. ";
        String still = drawing.isStill() ? " The target is an animation, and this is a still." : "";
        yield drawn.isEmpty() ? frame : frame.withHint(number + frame.hint() + still);
      }
      case DRAWING_ENDS ->
          drawing.isUnfinished()
              ? failed(stillGoing(drawing) + ", and had not yet shown all of the target.")
              : comparer
                  .gradeUnexplained(drawn, wanted)
                  .withHint(
                      "Frame "
                          + Phrases.number(shown + 1)
                          + total
                          + " is missing: the target goes on where this drawing stops changing.");
      case TARGET_ENDS ->
          comparer
              .gradeUnexplained(drawn, wanted)
              .withHint(
                  "Frame "
                      + Phrases.number(shown + 1)
                      + " is one too many: the target "
                      + (target.size() > shown ? "starts again" : "ends")
                      + " after "
                      + Phrases.count(target.firstPass(), "frame")
                      + ".");
    };
  }

  private static String stillGoing(Animation drawing) {
    return "The animation was cut at a limit, after " + Phrases.count(drawing.size(), "frame");
  }

  private Grade match(String hint) {
    InkDifference none = new InkDifference(inkOf(frameCount() - 1), Ink.NONE, Ink.NONE);
    return new Grade(Result.MATCH, 0, 0, hint, null, none, List.of());
  }

  private static Grade failed(String hint) {
    return Grade.uncompared(Result.FAILED, hint, null);
  }
}

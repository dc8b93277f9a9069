package linework.features.compare;

import java.util.Optional;
import linework.base.source.Phrases;
import linework.features.compare.Exercise.Check;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/** The requirement {@code timing}: each frame lasts as long as the target's. */
final class Timing {
  private Timing() {}

  /** A case's target, unless it is a still or a text. */
  static @Nullable Animation animationOf(Check check) {
    return check.grader() instanceof DrawingGrader drawing && !drawing.target().isStill()
        ? drawing.target()
        : null;
  }

  /** For a run whose frames match, a hint at the first that is too long or too short. */
  static Optional<String> difference(Run run, Check check) throws ProgramFault {
    Animation target = animationOf(check);
    if (target == null) {
      return Optional.empty();
    }
    Animation drawn = Animation.of(ProgramFault.record(run));
    for (int i = 0; i < Math.min(timedFrames(drawn), timedFrames(target)); i++) {
      if (drawn.durationOf(i) != target.durationOf(i)) {
        return Optional.of(
            "This exercise asks for the target's timing: frame "
                + Phrases.number(i + 1L)
                + " lasts "
                + Phrases.number(drawn.durationOf(i))
                + " ms, but should last "
                + Phrases.number(target.durationOf(i))
                + " ms.");
      }
    }
    return Optional.empty();
  }

  /** A last frame stays on the screen, so its pause does not count. */
  private static int timedFrames(Animation animation) {
    return Math.min(animation.firstPass(), animation.size() - 1);
  }
}

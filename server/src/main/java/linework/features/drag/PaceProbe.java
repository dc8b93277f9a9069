package linework.features.drag;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import linework.backend.runtime.Stop;
import linework.compiler.ir.Effect;
import linework.compiler.ir.EffectAnalysis;
import linework.compiler.ir.Program;
import linework.run.StepCounter;

/**
 * Tells early that a trial draws more or fewer strokes than the program does. A run's pace is how
 * many strokes it has drawn after so many rounds of the loops that draw. Other loops, such as one
 * that finds a root, may take any number of rounds.
 */
final class PaceProbe extends StepCounter {
  private static final int ROUNDS_BETWEEN_LOOKS = 64;
  private static final int DRAWING_LOOP = 1;

  private final EffectAnalysis effects;

  /** The strokes that the program as it is written has drawn at each look. */
  private final List<Integer> pace = new ArrayList<>();

  private long rounds;

  /** Is given the number of each look, from 0. */
  private IntConsumer onLook = look -> {};

  PaceProbe(Program program) {
    this.effects = new EffectAnalysis(program);
  }

  /** Learns the pace from the next run, which draws on this sample. */
  void learnPace(Sample sample) {
    pace.clear();
    start(look -> pace.add(sample.count()));
  }

  /** Cancels the next run, which draws on this sample, if it leaves the pace. */
  void requirePace(Sample sample) {
    start(
        look -> {
          if (look < pace.size() && pace.get(look) != sample.count()) {
            throw Stop.cancelled();
          }
        });
  }

  void ignorePace() {
    start(look -> {});
  }

  private void start(IntConsumer listener) {
    rounds = 0;
    onLook = listener;
  }

  @Override
  public int watch(Step step) {
    return step.again() && effects.of(step.stmt()).has(Effect.DRAWS)
        ? DRAWING_LOOP
        : super.watch(step);
  }

  @Override
  public void before(int depth, int step) {
    super.before(depth, step);
    if (step == DRAWING_LOOP && ++rounds % ROUNDS_BETWEEN_LOOKS == 0) {
      onLook.accept((int) (rounds / ROUNDS_BETWEEN_LOOKS) - 1);
    }
  }
}

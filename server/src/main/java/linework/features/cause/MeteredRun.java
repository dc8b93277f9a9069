package linework.features.cause;

import java.util.List;
import java.util.function.Predicate;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Ending;
import linework.backend.runtime.Expansion;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import linework.backend.runtime.Stop;
import linework.backend.runtime.World;
import linework.drawing.lsystem.LSystem;
import linework.drawing.scene.Recorder;
import linework.run.Deadline;
import linework.run.Run;
import linework.run.Sandbox;
import linework.run.StepCounter;

/**
 * One run that may take only so many steps. A letter of a gram and a stretch of a pattern's search
 * count as steps too.
 */
class MeteredRun extends StepCounter implements Expansion.Observer {
  /** A run is first looked at after this many steps, and then whenever they have doubled. */
  private static final int FIRST_LOOK = 16;

  /** What a run may write and hold for each step that it may take. */
  private static final int BYTES_PER_STEP = 32;

  /** The processor time for work that takes no steps, such as a loop in a language's library. */
  private static final double MOST_SECONDS = 2;

  private static final long STEPS_IN_THAT_TIME = 20_000_000;

  private final Run run;
  private final Predicate<Output> isLost;
  private final Recorder recorder;
  private final Sandbox sandbox;
  private final World world;
  private long nextLook = FIRST_LOOK;

  /** The run is given up as soon as what it has made so far {@code isLost}. */
  MeteredRun(Run given, long mostSteps, Predicate<Output> isLost) {
    Settings settings = given.settings();
    for (Limit limit : List.of(Limit.STROKES, Limit.OUTPUT, Limit.MEMORY)) {
      long allowed =
          limit == Limit.STROKES ? 10 * mostSteps : BYTES_PER_STEP * mostSteps + (1 << 16);
      long usual = limit == Limit.OUTPUT ? allowed : settings.limits().get(limit);
      settings = settings.withLimit(limit, Math.min(allowed, usual));
    }
    this.run = given.withSettings(settings).withSeconds(MOST_SECONDS);
    this.isLost = isLost;
    this.recorder = new Recorder(run.program().stage());
    this.sandbox = run.sandbox(recorder);
    this.world = run.newWorld(sandbox);
    allow(mostSteps);
  }

  /** Runs the program, and waits for its end. */
  final Output finish() {
    world.fractals().observe(this);
    world.regexes().observe(this::step);
    Deadline deadline = run.limits().deadline();
    Outcome outcome = run.follow(this, world, deadline).await();
    long spent = deadline.hasPassed() ? STEPS_IN_THAT_TIME : steps();
    Outcome ended = outcome.ending() == Ending.CANCELLED ? null : outcome;
    return new Output(recorder.scene(), sandbox.output().text(), ended, spent, isOutOfSteps());
  }

  /** How many strokes the run has drawn, or how many characters it has written. */
  final long progress(boolean inStrokes) {
    if (inStrokes) {
      return recorder.strokeCount();
    }
    world.output().flush();
    return sandbox.output().length();
  }

  @Override
  protected final void step() {
    super.step();
    if (steps() == nextLook) {
      nextLook *= 2;
      world.output().flush();
      if (isLost.test(
          new Output(recorder.scene(), sandbox.output().text(), null, steps(), false))) {
        throw Stop.cancelled();
      }
    }
  }

  @Override
  public void atLetter(int level, LSystem.Use use) {
    step();
  }

  @Override
  public void beforeAction(int level, LSystem.Action action) {}
}

package linework.run;

import linework.backend.runtime.Stop;

/**
 * Counts the steps of a trial, and cancels a trial that takes too many: a small change often makes
 * a loop endless. A step is a round of a loop, a call, a stroke or a write, so a busy machine
 * counts the same.
 */
public class StepCounter extends OpenSites {
  private long steps;
  private long mostSteps;

  /** Starts a new count, for the next run. */
  public final void allow(long most) {
    steps = 0;
    mostSteps = most;
  }

  public final long steps() {
    return steps;
  }

  public final boolean isOutOfSteps() {
    return steps > mostSteps;
  }

  @Override
  public int watch(Step step) {
    return step.again() ? 0 : UNWATCHED;
  }

  @Override
  public void before(int depth, int step) {
    step();
  }

  @Override
  public void at(int depth, Site site) {
    super.at(depth, site);
    step();
  }

  protected void step() {
    if (++steps > mostSteps) {
      throw Stop.cancelled();
    }
  }
}

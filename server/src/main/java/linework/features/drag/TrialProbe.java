package linework.features.drag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import linework.backend.jvm.Probe;
import linework.backend.runtime.Stop;
import linework.base.source.Span;

/**
 * Counts the work of a trial, and ends a trial that does too much: a changed number often makes a
 * loop endless. It also knows which calls are open.
 */
final class TrialProbe extends Probe {
  /** The calls, drawing operations and rounds of loops in this trial so far. */
  private long work;

  private long mostWork;
  private Site[] sites = new Site[16];
  private int depth;

  void startTrial(long most) {
    work = 0;
    mostWork = most;
  }

  long work() {
    return work;
  }

  /**
   * The drawing operation that is under way, and the calls that lead to it, from the inside out.
   */
  List<Span> openCode() {
    List<Span> spans = new ArrayList<>();
    for (int i = depth; i >= 0; i--) {
      spans.add(sites[i].span());
    }
    return spans;
  }

  @Override
  public int watch(Step step) {
    return step.again() ? 0 : UNWATCHED;
  }

  @Override
  public void before(int callDepth, int step) {
    count();
  }

  @Override
  public void at(int callDepth, Site site) {
    if (callDepth >= sites.length) {
      sites = Arrays.copyOf(sites, 2 * callDepth);
    }
    sites[callDepth] = site;
    depth = callDepth;
    count();
  }

  private void count() {
    if (++work > mostWork) {
      throw Stop.cancelled();
    }
  }
}

package linework.features.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.base.source.Span;
import linework.compiler.model.Node;
import linework.drawing.lsystem.LSystem;
import linework.features.drag.Nearness;
import linework.run.Run;

/**
 * How likely each piece of code is to have caused the first difference. Code that ran just before
 * the difference is the likeliest, and more so if the difference's values came from it. Code is
 * cleared a little each time that right output follows it.
 */
final class Suspicion {
  private static final double NOT_JUST_BEFORE = 1;
  private static final double ONLY_AFTERWARDS = 4;
  private static final double EACH_DOUBLING_OF_RIGHT_RUNS = 0.4;
  private static final double MOST_FOR_RIGHT_RUNS = 2;
  private static final double EACH_STEP_FROM_THE_VALUES = 0.15;

  /** For code that is not run by itself, such as a function's parameters. */
  private static final double UNKNOWN = 2;

  /** What a statement, a letter of a gram or an action did. */
  private static final class History {
    long rightRuns;
    boolean justBefore;
    boolean afterwards;
  }

  private final Node tree;
  private final Map<Span, History> histories = new HashMap<>();
  private final Nearness nearness;

  /** Replays a run, of which the first {@code right} strokes or characters were right. */
  Suspicion(Run run, long mostSteps, long right, boolean inStrokes) {
    Replayer replayer = new Replayer(run, mostSteps, right, inStrokes);
    replayer.finish();
    this.tree = run.variant().analysis().model().tree();
    this.nearness = new Nearness(run.program(), List.of(replayer.lastSite));
  }

  /** The cost of blaming some code: 0 for the likeliest, and infinite if it never ran. */
  double costOf(Span code) {
    return costOfRunning(code) + EACH_STEP_FROM_THE_VALUES * nearness.distanceOf(code);
  }

  /** The part of that cost that comes from when the code ran. */
  double costOfRunning(Span code) {
    History history = histories.get(code);
    List<Node> path = history == null ? tree.pathTo(code) : List.of();
    for (int i = path.size() - 1; i > 0 && history == null; i--) {
      history = histories.get(path.get(i).span());
    }
    return history == null ? UNKNOWN : costOf(history);
  }

  private static double costOf(History history) {
    if (history.rightRuns == 0 && !history.justBefore) {
      return history.afterwards ? ONLY_AFTERWARDS : Double.POSITIVE_INFINITY;
    }
    double doublings = Math.log1p((double) history.rightRuns) / Math.log(2);
    return (history.justBefore ? 0 : NOT_JUST_BEFORE)
        + Math.min(MOST_FOR_RIGHT_RUNS, EACH_DOUBLING_OF_RIGHT_RUNS * doublings);
  }

  private final class Replayer extends MeteredRun {
    private final long right;
    private final boolean inStrokes;
    private final List<History> watched = new ArrayList<>();
    private final List<History> sinceLastOutput = new ArrayList<>();
    private long made;

    /** The call, stroke or write that came last before the difference, or that made it. */
    private Span lastSite = Span.at(0);

    Replayer(Run run, long mostSteps, long right, boolean inStrokes) {
      super(run, mostSteps, soFar -> false);
      this.right = right;
      this.inStrokes = inStrokes;
    }

    @Override
    public int watch(Step step) {
      watched.add(historyOf(step.stmt().span()));
      // The lowest bit tells a round of a loop, which counts as a step.
      return 2 * (watched.size() - 1) + (step.again() ? 1 : 0);
    }

    @Override
    public void before(int depth, int step) {
      note(watched.get(step / 2));
      if (step % 2 == 1) {
        step();
      }
    }

    @Override
    public void at(int depth, Site site) {
      lastSite = progress(inStrokes) <= right ? site.span() : lastSite;
      step();
    }

    @Override
    public void atLetter(int level, LSystem.Use use) {
      note(historyOf(use.span()));
      step();
    }

    @Override
    public void beforeAction(int level, LSystem.Action action) {
      note(historyOf(action.span()));
    }

    private History historyOf(Span code) {
      return histories.computeIfAbsent(code, unused -> new History());
    }

    private void note(History history) {
      long now = made > right ? made : progress(inStrokes);
      if (now > made && now <= right) {
        for (History cleared : sinceLastOutput) {
          cleared.rightRuns++;
          cleared.justBefore = false;
        }
        sinceLastOutput.clear();
      }
      made = now;
      if (now > right) {
        history.afterwards = true;
      } else if (!history.justBefore) {
        history.justBefore = true;
        sinceLastOutput.add(history);
      }
    }
  }
}

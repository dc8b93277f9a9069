package linework.features.compare.required;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import linework.backend.jvm.Probe;
import linework.backend.runtime.Stop;
import linework.backend.runtime.World;
import linework.base.threads.DeepThreads;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.drawing.scene.Stage;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Finds which constructs do a run's work. Work is a new stroke, written text, or a step of the
 * {@link Slice}. A loop must work in two rounds, and recursion in two calls, one of them nested. A
 * round that only draws strokes again, as that of an endless animation does, takes back its work.
 */
final class ConstructProbe extends Probe {
  private static final DeepThreads THREADS = new DeepThreads("linework-slice");

  /** Where the replay leaves an animation that may never end. */
  private static final int MOST_PAUSES = 10_000;

  /** A call that has not returned, or the program's start. */
  private static final class Frame {
    final IdentityHashMap<Stmt, Rounds> loops = new IdentityHashMap<>(2);
    int depth;

    /**
     * The innermost open call, perhaps this frame itself, of a function that was already running.
     */
    @Nullable Frame recursive;
  }

  /** One execution of a loop. */
  private static final class Rounds {
    final Tally start;
    int working;
    Tally before;

    Rounds(Tally start) {
      this.start = start;
      this.before = start;
    }
  }

  /** The counts at one moment. */
  private record Tally(long work, Map<Requirement, Long> within, long strokes, long newStrokes) {}

  /** What to do when the program takes a step. */
  private interface Event {
    void happen(int depth);
  }

  private final Set<Requirement> idle;
  private final Map<Requirement, Long> workWithin = new EnumMap<>(Requirement.class);

  /** Whether shares are asked for, so that the replay cannot stop once nothing is idle. */
  private final boolean measures;

  private final Slice slice;
  private final World world;
  private final boolean writes;

  /** The depth of {@code main}, which is no function of the learner's own choosing. */
  private final int depthOfMain;

  private final IdentityHashMap<Stmt, Function.Id> bodies = new IdentityHashMap<>();
  private final List<Event> events = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>(List.of(new Frame()));
  private final Map<Function.Id, Frame> outermostCalls = new HashMap<>();
  private int currentDepth;
  private int pauses;
  private long work;
  private long strokes;
  private long newStrokes;
  private long bytesWritten;
  private @Nullable Frame lastWorker;

  private ConstructProbe(Set<Requirement> wanted, boolean measures, Run run, boolean forValue) {
    Program program = run.program();
    this.idle = EnumSet.copyOf(wanted);
    this.measures = measures;
    this.slice = THREADS.call(() -> new Slice(program, forValue));
    this.writes = program.stage().medium() == Stage.Medium.TEXT;
    this.depthOfMain = run.variant().call() == null && program.callOfMain() != null ? 1 : 0;
    program.ownFunctions().forEach(function -> bodies.put(function.body(), function.id()));
    StrokeSet canvas =
        new StrokeSet() {
          @Override
          void stroke(boolean isNew) {
            strokes++;
            if (isNew) {
              newStrokes++;
              work(currentDepth);
            }
          }

          @Override
          public void pause(long milliseconds) {
            if (++pauses > MOST_PAUSES) {
              throw Stop.cancelled();
            }
          }
        };
    this.world = run.newWorld(run.sandbox(canvas));
  }

  /** Replays a run, and gives the wanted constructs that did no work, or under a percentage. */
  static Set<Requirement> idle(Set<Requirement> wanted, int minPercent, Run run, boolean forValue) {
    ConstructProbe probe = new ConstructProbe(wanted, minPercent > 0, run, forValue);
    run.follow(probe, probe.world, run.limits().deadline()).await();
    probe.noticeText();
    wanted.stream()
        .filter(construct -> 100 * probe.workWithin(construct) < minPercent * probe.work)
        .forEach(probe.idle::add);
    return probe.idle;
  }

  private long workWithin(Requirement construct) {
    return workWithin.getOrDefault(construct, 0L);
  }

  @Override
  public int watch(Step step) {
    Stmt stmt = step.stmt();
    Function.Id function = bodies.get(stmt);
    boolean stores = slice.has(stmt);
    if (function != null) {
      return on(depth -> enter(function, depth));
    }
    if (step.again()) {
      return on(depth -> endRound(stmt, stores, depth));
    }
    if (stmt instanceof Stmt.Loop || stmt instanceof Stmt.Repeat) {
      return on(depth -> startLoop(stmt, depth));
    }
    return stores ? on(this::work) : UNWATCHED;
  }

  @Override
  public int watchReturn(Expr.Call call, Site site) {
    return on(slice.has(call) ? depth -> work(depth + 1) : depth -> {});
  }

  @Override
  public void before(int depth, int step) {
    noticeText();
    currentDepth = depth;
    events.get(step).happen(depth);
    if (idle.isEmpty() && !measures) {
      throw Stop.cancelled();
    }
  }

  private int on(Event event) {
    events.add(event);
    return events.size() - 1;
  }

  private void enter(Function.Id function, int depth) {
    Frame frame = new Frame();
    frame.depth = depth;
    frames.subList(depth, frames.size()).clear();
    Frame outer = outermostCalls.get(function);
    if (outer != null && outer.depth < depth && frames.get(outer.depth).equals(outer)) {
      frame.recursive = frame;
    } else {
      frame.recursive = frames.get(depth - 1).recursive;
      outermostCalls.put(function, frame);
    }
    frames.add(frame);
  }

  private void startLoop(Stmt loop, int depth) {
    frames.get(depth).loops.put(loop, new Rounds(tally()));
  }

  private Tally tally() {
    return new Tally(work, measures ? Map.copyOf(workWithin) : Map.of(), strokes, newStrokes);
  }

  private void endRound(Stmt loop, boolean headStores, int depth) {
    if (headStores) {
      work(depth);
    }
    Rounds rounds = Objects.requireNonNull(frames.get(depth).loops.get(loop));
    Tally before = rounds.before;
    if (strokes > before.strokes && newStrokes == before.newStrokes) {
      work = before.work;
      workWithin.clear();
      workWithin.putAll(before.within);
    } else if (work > before.work && ++rounds.working > 1) {
      idle.remove(Requirement.LOOP);
      // This replaces what inner loops were credited with.
      long earlier = rounds.start.within.getOrDefault(Requirement.LOOP, 0L);
      workWithin.put(Requirement.LOOP, earlier + work - rounds.start.work);
    }
    rounds.before = tally();
  }

  /** Text is written with no report, so it is credited to the call that ran until now. */
  private void noticeText() {
    if (writes && world.output().bytesWritten() > bytesWritten) {
      bytesWritten = world.output().bytesWritten();
      work(currentDepth);
    }
  }

  private void work(int depth) {
    Frame worker = frames.get(depth).recursive;
    if (depth > depthOfMain) {
      idle.remove(Requirement.FUNCTION);
      workWithin.merge(Requirement.FUNCTION, 1L, Long::sum);
    }
    if (worker != null) {
      workWithin.merge(Requirement.RECURSION, 1L, Long::sum);
    }
    if (work > 0 && !Objects.equals(worker, lastWorker)) {
      idle.remove(Requirement.RECURSION);
    }
    lastWorker = worker;
    work++;
  }
}

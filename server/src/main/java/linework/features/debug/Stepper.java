package linework.features.debug;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Ending;
import linework.backend.runtime.Expansion;
import linework.backend.runtime.Stop;
import linework.backend.runtime.World;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Stmt;
import linework.drawing.lsystem.LSystem;
import linework.drawing.scene.Stage;
import linework.run.Deadline;
import linework.run.OutputBuffer;
import linework.run.Run;
import linework.run.Runaway;
import linework.run.replay.CallStack;
import org.jspecify.annotations.Nullable;

/**
 * One run, which goes on only as far as it is told to. The program has a thread of its own, and
 * waits inside this probe. That thread and the caller's take turns, so either may read the state.
 */
final class Stepper extends CallStack implements Expansion.Observer {
  static final long NO_END = Long.MAX_VALUE;
  static final int ANY_DEPTH = Integer.MAX_VALUE;
  static final int NO_DEPTH = -1;

  final PacedCanvas canvas;
  final OutputBuffer output = new OutputBuffer();
  final World world;
  final Evaluator evaluator;

  private final StepTable table;
  private final Run debugged;
  private final Journal journal;
  private final AtomicBoolean interruption;
  private final Semaphore programsTurn = new Semaphore(0);
  private final Semaphore callersTurn = new Semaphore(0);
  private volatile @Nullable CompletableFuture<Outcome> outcome;

  private @Nullable Outcome explained;
  private long step;
  private int number;
  private int depthOfStep;
  private int rulesDeep;
  private Span letter = Span.at(0);

  /** The latest step that was the end of a block. */
  private long lastEnd = -1;

  /** The latest step before {@link #lastEnd} that was not the end of a block. */
  private long beforeEnds;

  private long lastStep;

  /** For each place, the depth of the deepest call in which {@link #test} is asked there. */
  private final int[] testedTo;

  private BooleanSupplier test = () -> false;

  /** Any thread may set {@code interruption}, to make {@link #run} return promptly. */
  Stepper(Debuggee debuggee, Journal journal, AtomicBoolean interruption) {
    super(debuggee.program());
    this.table = debuggee.steps();
    this.testedTo = new int[table.size()];
    this.interruption = interruption;
    this.canvas = new PacedCanvas(interruption::get);
    this.debugged = debuggee.run();
    this.journal = journal;
    this.world = debugged.newWorld(journal.host(canvas, output));
    this.evaluator = new Evaluator(debuggee, journal, this);
    world.fractals().observe(this);
    world.regexes().observe(this::duringSearch);
  }

  /**
   * Lets the program run until it ends, is interrupted, reaches step {@code until}, or {@code
   * stops} holds.
   *
   * @param where given the number of a place in the table, whether to ask {@code stops} there
   * @param depth {@code stops} is also asked at every step of a call that is no deeper than this
   * @throws CancellationException if the run was cancelled
   */
  void run(long until, IntPredicate where, int depth, BooleanSupplier stops) {
    lastStep = until;
    Arrays.setAll(testedTo, place -> where.test(place) ? ANY_DEPTH : depth);
    test = stops;
    if (outcome == null) {
      outcome = debugged.follow(this, world, Deadline.NONE).outcome();
      var unused = outcome.whenComplete((ended, bug) -> callersTurn.release());
    } else {
      programsTurn.release();
    }
    callersTurn.acquireUninterruptibly();
    interruption.set(false);
    if (hasEnded()) {
      updateStack();
      step++;
      if (outcome().ending() == Ending.CANCELLED) {
        throw new CancellationException();
      }
    }
  }

  /** Ends the run, and waits until its files are closed. */
  void close() {
    world.context().cancel();
    CompletableFuture<Outcome> started = outcome;
    if (started != null) {
      started.handle((ended, bug) -> true).join();
    }
  }

  /**
   * The number of the step that is about to be taken, from 1. The end of the run counts as one
   * more.
   */
  long step() {
    return step;
  }

  /** The strokes that the run has drawn. A text program's writes take their place. */
  long strokes() {
    return isText() ? world.output().writes() : canvas.counter().strokes();
  }

  boolean isText() {
    return debugged.program().stage().medium() == Stage.Medium.TEXT;
  }

  /** The step before, passing over the ends of blocks. */
  long previousStep() {
    return lastEnd >= step - 1 ? beforeEnds : step - 1;
  }

  /** The number of the current step's place in the {@link StepTable}. */
  int number() {
    return number;
  }

  StepTable.Point point() {
    return table.point(number);
  }

  /**
   * How many calls and rules the step is inside. The globals' values and {@code main} are both at
   * 0.
   */
  int level() {
    return depth() - outermost() + (point().isInGram() ? rulesDeep : 0);
  }

  /** In a gram, the letter that the walk has come to. */
  Span letter() {
    return letter;
  }

  boolean hasEnded() {
    return outcome != null && outcome.isDone();
  }

  Outcome outcome() {
    return Objects.requireNonNull(outcome).join();
  }

  /** The error that ended the run, if one did. A stack overflow blames the runaway call. */
  @Nullable Diagnostic failure() {
    if (explained == null) {
      explained =
          Runaway.explained(
              debugged, outcome(), () -> journal.host(new SilentCanvas(), new OutputBuffer()));
    }
    return explained.failure();
  }

  @Override
  public int watch(Step place) {
    return table.numberOf(place);
  }

  @Override
  public int watchReturn(Expr.Call call, Site site) {
    return table.numberOf(call);
  }

  @Override
  public void before(int depth, int place) {
    depthOfStep = depth;
    reach(place);
  }

  @Override
  public int watchEnd(Stmt blockOrReturn, Site site) {
    return table.numberOfEnd(blockOrReturn);
  }

  @Override
  public void atEnd(int depth, int place) {
    if (lastEnd != step) {
      beforeEnds = step;
    }
    lastEnd = step + 1;
    before(depth, place);
  }

  @Override
  public void atLetter(int level, LSystem.Use use) {
    letter = use.span();
    rulesDeep = level + 1;
    reach(table.numberInGram(letter));
  }

  @Override
  public void beforeAction(int level, LSystem.Action action) {
    rulesDeep = level + 2;
    reach(table.numberInGram(action.span()));
  }

  /**
   * The JIT copies this into every statement, so all that can wait is left to {@link #consider}.
   */
  private void reach(int place) {
    number = place;
    if (++step == lastStep || depthOfStep <= testedTo[place] || interruption.get()) {
      consider();
    }
  }

  /** A search can backtrack for hours within one step, so it is interrupted where it is. */
  private void duringSearch() {
    if (interruption.get()) {
      updateStack();
      waitForTurn();
    }
  }

  private void consider() {
    updateStack();
    boolean isTested = depthOfStep <= testedTo[number];
    if ((isTested && test.getAsBoolean()) || step == lastStep || interruption.get()) {
      waitForTurn();
    }
  }

  private void updateStack() {
    if (step > 0 && !point().isInGram()) {
      at(depthOfStep, point().site());
    }
  }

  private void waitForTurn() {
    world.output().flush();
    callersTurn.release();
    try {
      programsTurn.acquire();
    } catch (InterruptedException cancelled) {
      throw Stop.cancelled();
    }
  }
}

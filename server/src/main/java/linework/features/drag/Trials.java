package linework.features.drag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Ending;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Picture;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Vector;
import linework.run.Run;
import linework.run.Variant;
import linework.run.replay.ProgramState;
import linework.run.replay.Replay;

/** Runs a program with other numbers, and looks at what becomes of one stroke. */
final class Trials {
  /** A trial may take this many times as long as the program did, and a second more. */
  private static final int PATIENCE = 10;

  final Literals literals;

  /** The run with the numbers as they are. */
  final Sample original;

  /** A length like that of the whole picture, by which others are large or small. */
  final double size;

  /** The distance between the coordinates that the program can draw at, or 0 if there is none. */
  final double grid;

  /** A movement up to this size may be only rounding. */
  final double noise;

  /** What a new text is held against. */
  private final Sample whole;

  private final Run wholeRun;

  /** The same run, but an animation that goes on and on is cut soon after the frame. */
  private final Run run;

  /** The time limit of one trial. */
  private final double seconds;

  private final Frame frame;
  private final int stroke;

  /**
   * What a trial drew.
   *
   * @param sound whether it ran without an error, and drew as many strokes as the program does
   */
  record Result(Sample sample, boolean sound) {}

  Trials(Run given, StrokeAddress address) throws Immovable {
    Stage stage = given.program().stage();
    this.literals = new Literals(given.variant().analysis());
    this.wholeRun = given.withSeed(address.seed()).withDuration(address.duration(stage));

    long started = System.nanoTime();
    this.whole = new Sample(new Frame(0, 0, 0, 0), -1, Integer.MAX_VALUE - 1);
    Outcome outcome = wholeRun.start(whole).await();
    requireSound(outcome);
    this.seconds = 1 + PATIENCE * (System.nanoTime() - started) / 1e9;

    this.frame = address.frameIn(Picture.cut(whole.events, whole.count()));
    if (address.index() >= frame.to() - frame.from()) {
      throw new Immovable("The picture has no such stroke.");
    }
    this.stroke = frame.from() + address.index();
    this.run = outcome.ending() == Ending.CUT ? wholeRun.withDuration(frame.end() + 1) : wholeRun;
    this.original = new Sample(frame, stroke, whole.count());
    requireSound(run.start(original).await());
    if (!isFinite(original)) {
      throw new Immovable("This stroke is too far away to drag.");
    }

    Stage.Box home = stage.home();
    double span =
        Math.max(original.reach, home == null ? 0 : Math.hypot(home.width(), home.height()));
    this.size = span > 0 ? span : 1;
    this.grid = stage.medium() == Stage.Medium.CURVES ? 1 : 0;
    this.noise = size * (stage.singlePrecision() ? 3e-6 : 1e-10);
  }

  /** The points of the stroke with these values, if the trial is sound. */
  Optional<List<Vector>> pointsWith(Map<Literal, Double> values) {
    return with(values).filter(Result::sound).map(result -> result.sample.points);
  }

  /** Nothing if the checker would refuse one of the values. */
  Optional<Result> with(Map<Literal, Double> values) {
    return Literals.allow(values)
        ? Optional.of(compare(run.withNumbers(literals.lowered(values)), original))
        : Optional.empty();
  }

  /** Runs the program of an edited text. */
  Result of(Analysis edited) {
    return compare(wholeRun.with(Variant.of(edited)), whole);
  }

  private Result compare(Run trial, Sample expected) {
    Sample sample = new Sample(frame, stroke, expected.count());
    Outcome outcome = trial.withSeconds(seconds).start(sample).await();
    boolean ended =
        outcome.failure() == null && outcome.ending() != Ending.CANCELLED && !outcome.shrunk();
    return new Result(sample, ended && sample.hasShapeOf(expected) && isFinite(sample));
  }

  /** The code that draws the stroke, and then the calls that lead to it, from the inside out. */
  List<Span> drawingCode() {
    List<Span> spans = new ArrayList<>(List.of(Span.ofPlace(original.place)));
    new Replay(run)
        .stateAt(stroke)
        .ifPresent(
            state -> state.stack().stream().map(ProgramState.Frame::span).forEach(spans::add));
    return spans.stream().distinct().toList();
  }

  private static void requireSound(Outcome outcome) throws Immovable {
    if (outcome.shrunk()) {
      throw new Immovable(
          "This program has too many lines to drag. Lower the depth, drag, and then raise it again.");
    }
    if (outcome.failure() != null) {
      throw new Immovable("Nothing can be dragged while the program stops with an error.");
    }
  }

  private static boolean isFinite(Sample sample) {
    return sample.points.stream().allMatch(point -> Double.isFinite(point.length()));
  }
}

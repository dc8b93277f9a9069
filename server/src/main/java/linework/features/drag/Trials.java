package linework.features.drag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Ending;
import linework.base.source.Digits;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Picture;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Vector;
import linework.run.Reruns;
import linework.run.Run;
import linework.run.Variant;

/** Runs a program with other numbers, and looks at what becomes of one stroke. */
final class Trials {
  /** A trial may take this many times the program's own steps. */
  private static final int PATIENCE = 10;

  /** The steps that a trial may take besides, so that a very short program has room to vary. */
  private static final int SPARE_STEPS = 1000;

  final Literals literals;

  /** The run with the numbers as they are. */
  final Sample original;

  /** A length like that of the whole picture, by which others are large or small. */
  final double size;

  /** The distance between the coordinates that the program can draw at, or 0 if there is none. */
  final double grid;

  /** A movement up to this size may be only rounding. */
  final double noise;

  /** The code that draws the stroke, and then the calls that lead to it, from the inside out. */
  final List<Span> drawingCode;

  private final PaceProbe probe;
  private final Reruns reruns;

  /** The run that an edited text's run is compared with. */
  private final Sample whole;

  private final Run wholeRun;

  /** The same run, but an animation that goes on and on is cut soon after the frame. */
  private final Run run;

  private final long mostSteps;

  /** When the trials for the current request must end, by {@link System#nanoTime}. */
  private long deadline;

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

    this.probe = new PaceProbe(given.program());
    this.reruns = new Reruns(given.program(), probe);

    startClock();
    this.whole = new Sample(new Frame(0, 0, 0, 0), -1, Integer.MAX_VALUE - 1, points -> false);
    Outcome outcome = runAsWritten(wholeRun, whole);

    this.frame = address.frameIn(Picture.cut(whole.events, whole.count()));
    if (address.index() >= frame.to() - frame.from()) {
      throw new Immovable("The picture has no such stroke.");
    }
    this.stroke = frame.from() + address.index();
    this.run = outcome.ending() == Ending.CUT ? wholeRun.withDuration(frame.end() + 1) : wholeRun;
    List<Span> openCode = new ArrayList<>();
    this.original =
        new Sample(
            frame,
            stroke,
            whole.count(),
            points -> {
              for (int depth = probe.depth(); depth >= 0; depth--) {
                openCode.add(probe.site(depth).span());
              }
              return false;
            });
    runAsWritten(run, original);
    this.mostSteps = SPARE_STEPS + PATIENCE * probe.steps();
    Span callOfMain = given.program().callOfMain();
    this.drawingCode =
        Stream.concat(Stream.of(Span.ofPlace(original.place)), openCode.stream())
            .filter(span -> !span.equals(callOfMain))
            .distinct()
            .toList();
    if (!isFinite(original)) {
      throw new Immovable("This stroke is too far away to drag.");
    }

    Stage.Box home = stage.home();
    double span =
        Math.max(original.reach(), home == null ? 0 : Math.hypot(home.width(), home.height()));
    this.size = span > 0 ? span : 1;
    this.grid = stage.medium() == Stage.Medium.CURVES ? 1 : 0;
    this.noise = size * (stage.singlePrecision() ? 3e-6 : 1e-10);
  }

  /** Gives the trials for one request the preview's time limit, all together. */
  void startClock() {
    deadline = System.nanoTime() + (long) (timeLimit() * 1e9);
  }

  private double timeLimit() {
    return wholeRun.limits().seconds();
  }

  boolean isOutOfTime() {
    return nanosLeft() <= 0;
  }

  private long nanosLeft() {
    return deadline - System.nanoTime();
  }

  /** What to tell the user once the trials are out of time. */
  String whyGivenUp() {
    return "This program takes too long to drag: the search for numbers was given up after "
        + Digits.plain(timeLimit())
        + " s. Make the drawing smaller, or raise the setting `linework.preview.timeLimit`.";
  }

  /** The points of the stroke with these values, if the trial is sound. */
  Optional<List<Vector>> pointsWith(Map<Literal, Double> values) {
    return with(values, false, points -> false)
        .filter(Result::sound)
        .map(result -> result.sample.points);
  }

  /**
   * A trial with these values. Nothing if the checker would refuse one, or the time is up.
   *
   * @param keepsPace whether to give the trial up as soon as it leaves the program's {@linkplain
   *     PaceProbe pace}
   * @param isEnough whether to stop at the stroke, given its points. The trial is then not sound.
   */
  Optional<Result> with(
      Map<Literal, Double> values, boolean keepsPace, Predicate<List<Vector>> isEnough) {
    if (isOutOfTime() || !Literals.allow(values)) {
      return Optional.empty();
    }
    Sample sample = new Sample(frame, stroke, original.count(), isEnough);
    probe.allow(mostSteps);
    if (keepsPace) {
      probe.requirePace(sample);
    } else {
      probe.ignorePace();
    }
    Outcome outcome = reruns.run(run, literals.lowered(values), sample, nanosLeft());
    return Optional.of(compare(sample, outcome, original));
  }

  /** Runs the program of an edited text. */
  Result of(Analysis edited) {
    Sample sample = new Sample(frame, stroke, whole.count(), points -> false);
    Run trial = wholeRun.with(Variant.of(edited));
    return compare(sample, trial.start(sample).await(), whole);
  }

  private static Result compare(Sample sample, Outcome outcome, Sample expected) {
    boolean ended =
        outcome.failure() == null && outcome.ending() != Ending.CANCELLED && !outcome.shrunk();
    return new Result(sample, ended && sample.hasShapeOf(expected) && isFinite(sample));
  }

  private Outcome runAsWritten(Run written, Sample sample) throws Immovable {
    probe.allow(Long.MAX_VALUE);
    probe.learnPace(sample);
    Outcome outcome = reruns.run(written, Map.of(), sample, nanosLeft());
    if (isOutOfTime()) {
      throw new Immovable(whyGivenUp());
    }
    if (outcome.shrunk()) {
      throw new Immovable(
          "This program has too many lines to drag. Lower the depth, drag, and then raise it again.");
    }
    if (outcome.failure() != null) {
      throw new Immovable("Nothing can be dragged while the program stops with an error.");
    }
    return outcome;
  }

  private static boolean isFinite(Sample sample) {
    return sample.points.stream().allMatch(point -> Double.isFinite(point.length()));
  }
}

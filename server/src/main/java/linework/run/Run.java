package linework.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import linework.backend.jvm.Execution;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.Probe;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Context;
import linework.backend.runtime.Failure;
import linework.backend.runtime.Host;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import linework.backend.runtime.Stop;
import linework.backend.runtime.World;
import linework.base.command.Refusal;
import linework.base.source.Note;
import linework.base.threads.DeepThreads;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.ir.Program;
import linework.drawing.scene.Canvas;
import linework.drawing.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * All that decides what a program does, and the only way to start one. It is immutable, so a list
 * of runs may share one, and run side by side.
 *
 * <pre>{@code
 * Run given = Run.of(analysis, limits);
 * Scene eleven = given.withSeed(7).withNumber("steps", 11).record().scene();
 * Value area = given.withCall(language, "area(3, 4)").record().outcome().value();
 * }</pre>
 *
 * @param variant the program, with any other numbers or call
 * @param input the text of standard input in a {@link Sandbox}
 * @param limits the files and the time that the program gets in a {@link Sandbox}
 */
public record Run(Variant variant, Settings settings, String input, PreviewLimits limits) {
  /** The bytes that {@link #record} lets a program write, all of which it keeps. */
  private static final int MOST_OUTPUT = 32 << 20;

  /** Changing a program recurses as deeply as it nests, which is too deep for a caller's stack. */
  private static final DeepThreads THREADS = new DeepThreads("linework-variant");

  /**
   * All that a program drew and printed, and how it ended.
   *
   * @param badByte the note about a file that it read and that did not decode, if there was one
   */
  public record Result(
      Scene scene, String output, Outcome outcome, List<Note> notes, @Nullable Note badByte) {}

  /** A text that has no errors, under the preview's limits, with seed 0 and no input. */
  public static Run of(Analysis analysis, PreviewLimits limits) {
    Variant variant = Variant.of(analysis);
    return new Run(variant, limits.settings(variant.program().stage(), 0), "", limits);
  }

  /** A run with these settings. In a sandbox it reads no files, and has no time limit. */
  public static Run of(Analysis analysis, Settings settings) {
    PreviewLimits limits =
        new PreviewLimits(Path.of(""), List.of(), 0, settings.limits().get(Limit.STROKES));
    return new Run(Variant.of(analysis), settings, "", limits);
  }

  public Program program() {
    return variant.program();
  }

  public Run withSeed(long seed) {
    return withSettings(settings.withSeed(seed));
  }

  /** Cuts an animation after this many milliseconds. */
  public Run withDuration(long duration) {
    return withSettings(settings.withDuration(duration));
  }

  public Run withSettings(Settings other) {
    return new Run(variant, other, input, limits);
  }

  public Run withInput(String text) {
    return new Run(variant, settings, text, limits);
  }

  /** Sets the time limit in a sandbox. */
  public Run withSeconds(double seconds) {
    return new Run(variant, settings, input, limits.withSeconds(seconds));
  }

  /**
   * Changes the number that has a slider of this name, or else the first literal that is stored in
   * a variable of this name.
   *
   * @throws Refusal if there is no such number, or it cannot have the value
   */
  public Run withNumber(String name, double value) {
    return withNumbers(
        THREADS.call(() -> new NamedNumbers(variant.analysis()).resolve(name, value)));
  }

  /** Changes some of the program's constants, as a slider or a drag does. */
  public Run withNumbers(Map<NumericConstant, Double> values) {
    return with(THREADS.call(() -> variant.withNumbers(values)));
  }

  /**
   * Runs a call in place of {@code main}, or of the moves and calls at the top level. Globals are
   * set as usual, and the call's value is in the {@link Outcome}.
   *
   * @throws Refusal if the call does not check
   */
  public Run withCall(Language language, String call) {
    return with(THREADS.call(() -> variant.withCall(language, call)));
  }

  /** Runs another program in the same way, such as that of an edited text. */
  public Run with(Variant other) {
    return new Run(other, settings, input, limits);
  }

  /**
   * Runs the program in a sandbox to its end, or until a limit stops it. An animation is cut at its
   * duration, if it has one, or when {@linkplain BoundedRecorder#untilFull no more frames fit}.
   */
  public Result record() {
    BoundedRecorder recorder = BoundedRecorder.untilFull(program().stage(), settings.limits());
    OutputBuffer output = new OutputBuffer(MOST_OUTPUT);
    Sandbox sandbox = new Sandbox(recorder, input, output, limits);
    Outcome outcome =
        withSettings(settings.withLimit(Limit.OUTPUT, MOST_OUTPUT))
            .start(sandbox, limits.deadline())
            .await();
    return new Result(
        recorder.scene(), output.text(), outcome, sandbox.notes(), sandbox.badByteNote());
  }

  /** Starts the run in a sandbox, under its time limit, for its drawing alone. */
  public Running start(Canvas canvas) {
    return start(sandbox(canvas), limits.deadline());
  }

  /** A fresh host with this run's input and files. */
  public Sandbox sandbox(Canvas canvas) {
    return new Sandbox(canvas, input, new OutputBuffer(), limits);
  }

  /**
   * Starts the run on a host. In a sandbox, a fault of Linework's own is logged, and ends the run
   * with an error, and the outcome is {@link #explained}.
   */
  public Running start(Host host, Deadline deadline) {
    World world = newWorld(host);
    EntryCall call = variant.call();
    Supplier<Outcome> execution =
        () -> call == null ? Execution.run(program(), world, null) : call.run(program(), world);
    if (!(host instanceof Sandbox)) {
      return Running.start(world, deadline, execution);
    }
    return Running.start(world, deadline, () -> explained(execution.get())).loggingBugs();
  }

  /** An outcome of this run, in which a stack overflow blames the {@link Runaway} call. */
  public Outcome explained(Outcome outcome) {
    return Runaway.explained(this, outcome, () -> sandbox(new SilentCanvas()));
  }

  /** The state of a run that has yet to start, for those who read it while a probe holds it. */
  public World newWorld(Host host) {
    return World.of(new Context(host, settings));
  }

  /** Starts the run in a {@linkplain #newWorld new world}, with a probe that hears what it does. */
  public Running follow(Probe probe, World world, Deadline deadline) {
    return Running.start(world, deadline, () -> Execution.run(program(), world, probe));
  }

  /**
   * Compiles a program with a probe, to be run many times on the caller's thread. Each time, it
   * throws what ends it early: a {@link Failure}, a {@link Stop}, or the error of a full stack or
   * heap.
   */
  public static Runnable load(Program program, Probe probe, World world) {
    return Execution.load(program, world, probe);
  }
}

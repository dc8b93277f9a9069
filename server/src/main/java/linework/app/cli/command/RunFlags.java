package linework.app.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.DiagnosticPrinter;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Host;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.base.threads.DeepThreads;
import linework.compiler.Analysis;
import linework.features.notes.Questions;
import linework.run.Deadline;
import linework.run.RealHost;
import linework.run.Run;
import linework.run.Runner;
import linework.run.replay.values.RunRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limits of a run, for {@code run} and {@code render}. */
final class RunFlags {
  @Option(
      names = "--duration",
      paramLabel = "MS",
      converter = Converters.Milliseconds.class,
      description = "End the program at the first pause that brings its time to MS milliseconds.")
  private @Nullable Long duration;

  @Option(
      names = "--max-seconds",
      paramLabel = "N",
      converter = Converters.Seconds.class,
      description = "The longest work with nothing drawn, read or written; 0 for no limit.")
  private double stallSeconds = Deadline.DEFAULT_STALL_SECONDS;

  @Option(
      names = "--max-strokes",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "The most strokes in a drawing.")
  private @Nullable Long strokes;

  @Option(
      names = "--max-calls",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "The most calls inside one another.")
  private @Nullable Long calls;

  @Option(
      names = "--max-frames",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "The most frames and pictures while no time passes.")
  private @Nullable Long frames;

  @Option(
      names = "--max-memory",
      paramLabel = "BYTES",
      converter = Converters.Bytes.class,
      description = "The largest string or map, such as 900M.")
  private @Nullable Long memory;

  @Option(
      names = "--max-output",
      paramLabel = "BYTES",
      converter = Converters.Bytes.class,
      description = "The most text written, such as 10M.")
  private @Nullable Long output;

  /** A command that runs its program many times gives the notes of the first run alone. */
  private boolean hasNoted;

  /** Null if it was not given. */
  @Nullable Long duration() {
    return duration;
  }

  Settings settings(Settings defaults) {
    Settings settings = duration == null ? defaults : defaults.withDuration(duration);
    for (Limit limit : Limit.values()) {
      Long amount =
          switch (limit) {
            case STROKES -> strokes;
            case CALLS -> calls;
            case FRAMES -> frames;
            case MEMORY -> memory;
            case OUTPUT -> output;
          };
      settings = amount == null ? settings : settings.withLimit(limit, amount);
    }
    return settings;
  }

  /** The time limit of one run. */
  Deadline deadline() {
    return Deadline.forStalling(stallSeconds);
  }

  /**
   * Runs a program on the console's streams and files, and shows any error that stops it. On a
   * terminal, notes about likely mistakes follow.
   */
  Runner runner(DiagnosticPrinter printer, List<String> inputFiles) {
    Console console = printer.console();
    return (run, canvas) -> {
      InputCopy input = new InputCopy(console);
      Host host =
          new RealHost(
              canvas,
              input,
              inputFiles,
              console.out(),
              console.folder(),
              console.encoding(),
              notes(run.variant().analysis(), printer));
      Outcome outcome = run.start(host, deadline()).await();
      if (outcome.failure() != null) {
        Run again = input.replayOf(run, inputFiles).orElse(null);
        outcome = again == null ? outcome : again.explained(outcome);
        printer.show(List.of(Objects.requireNonNull(outcome.failure())));
      }
      if (console.terminal() && !hasNoted) {
        hasNoted = true;
        input.replayOf(run, inputFiles).ifPresent(again -> showLikelyMistakes(again, printer));
      }
      return outcome;
    };
  }

  private static void showLikelyMistakes(Run run, DiagnosticPrinter printer) {
    new DeepThreads("linework-notes")
        .call(() -> Questions.notesAbout(run.variant().analysis(), RunRecord.brief(run)))
        .forEach(note -> printer.note(note.span(), note.message()));
  }

  /** Off a terminal no warning is shown, so those that explain notes come with the first note. */
  private static BiConsumer<Span, String> notes(Analysis analysis, DiagnosticPrinter printer) {
    List<Diagnostic> unshown = new ArrayList<>(analysis.diagnostics());
    unshown.removeIf(each -> printer.console().terminal() || !each.code().explainsNotes());
    return (span, message) -> {
      printer.show(unshown);
      unshown.clear();
      printer.note(span, message);
    };
  }
}

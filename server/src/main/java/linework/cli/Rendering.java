package linework.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import linework.engine.Outcome;
import linework.export.Export;
import linework.export.ExportException;
import linework.export.Format;
import linework.export.Options;
import linework.export.Trace;
import linework.files.AtomicFile;
import linework.ir.Program;
import linework.run.Deadline;
import linework.runtime.Settings;
import linework.scene.Canvas;
import linework.scene.Scene;
import linework.scene.Stage;
import org.jspecify.annotations.Nullable;

/** One run of a program into one file. */
record Rendering(
    Console console,
    SourceFile file,
    Program program,
    Settings settings,
    Deadline deadline,
    OutputFile target) {
  /**
   * @param picture the name or number that the user asked for
   */
  Outcome write(Format format, Options options, @Nullable String picture)
      throws Refusal, ExportException {
    try (AtomicFile draft = target.draft()) {
      Outcome outcome =
          format == Format.TRACE && picture == null
              ? stream(draft.output())
              : record(format, options, picture, draft.output());
      draft.publish();
      return outcome;
    } catch (IOException e) {
      throw target.unwritable(e);
    }
  }

  /** A trace is written as the program runs, and needs no memory. */
  private Outcome stream(OutputStream out) throws IOException {
    Trace trace = new Trace(program.stage(), out);
    try {
      Outcome outcome = run(trace);
      trace.flush();
      return outcome;
    } catch (CompletionException | UncheckedIOException failure) {
      Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
      if (cause instanceof UncheckedIOException unwritten) {
        throw unwritten.getCause();
      }
      throw failure;
    }
  }

  private Outcome record(Format format, Options options, @Nullable String picture, OutputStream out)
      throws IOException, Refusal, ExportException {
    BoundedRecorder recorder = recorder(format, options);
    Outcome outcome = run(recorder);
    Scene scene = recorder.scene();
    int chosen = PictureChoice.of(scene.pictures(), picture, format);
    try (ProgressBar bar = new ProgressBar(console, target.name())) {
      Export.write(scene, format, options.withPicture(chosen).withProgress(bar), out);
    }
    if (picture == null && scene.pictures().size() > 1) {
      console.note(PictureChoice.leftOut(scene.pictures(), chosen));
    } else if (scene.strokeCount() == 0 && outcome.failure() == null) {
      console.note("the program drew nothing, so " + target.name() + " is blank");
    }
    return outcome;
  }

  /** A still on a stage with a frame of its own does not depend on what was shown before it. */
  private BoundedRecorder recorder(Format format, Options options) {
    Stage stage = program.stage();
    return format == Format.GIF || format == Format.TRACE || stage.frame() == null
        ? BoundedRecorder.whole(stage, settings.limits())
        : BoundedRecorder.from(
            Objects.requireNonNullElse(options.time(), Long.MAX_VALUE), stage, settings.limits());
  }

  private Outcome run(Canvas canvas) {
    return new ConsoleHost(console, file.report(console), canvas).run(program, settings, deadline);
  }
}

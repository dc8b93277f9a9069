package linework.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import linework.command.Refusal;
import linework.engine.Outcome;
import linework.export.Export;
import linework.export.ExportException;
import linework.export.Format;
import linework.export.Options;
import linework.export.Size;
import linework.ir.Program;
import linework.run.OutputBuffer;
import linework.run.PreviewLimits;
import linework.run.Sandbox;
import linework.run.TimedRun;
import linework.runtime.Limit;
import linework.runtime.Settings;
import linework.scene.Scene;
import linework.scene.Stage;
import linework.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * A document's drawing as a file.
 *
 * @param content text, or an image in base64
 * @param warning why it is not all of the drawing, if it is not
 */
record ExportedFile(String format, String content, @Nullable String warning) {

  /** The answer is one message, which both ends hold in memory several times over. */
  private static final int MOST_BYTES = 64 << 20;

  static ExportedFile of(VersionedText text, PreviewLimits allowance, Arguments given)
      throws InterruptedException {
    Stage stage = text.language().stage();
    Format format = format(stage, Arguments.required("format", given::string));
    // A paused viewer gives its time whichever format is chosen, but only a still has a moment.
    Long moment =
        format == Format.GIF || format == Format.TRACE ? null : given.amount("time").orElse(null);
    Options options = options(given).withTime(moment);
    try {
      Export.check(stage, format, options);
    } catch (ExportException e) {
      throw cannot(e);
    }
    Program program = text.program();
    if (program == null) {
      Diagnostic first = text.firstError().orElseThrow();
      throw Refusal.because(
          "The program has errors, so there is nothing to export. " + said(first, text));
    }

    long needed = Export.defaultDuration(stage, options);
    long duration = moment != null ? needed : given.amount("duration").orElse(needed);
    long seed = given.number("seed").orElse(0.0).longValue();
    Settings settings = allowance.settings(stage, seed).withDuration(duration);
    ExportCanvas canvas =
        new ExportCanvas(stage, settings.limits().get(Limit.STROKES), moment != null);
    Sandbox sandbox = new Sandbox(canvas, "", new OutputBuffer(), allowance);
    Outcome outcome = await(sandbox.start(program, settings, allowance.deadline()));

    String warning = sandbox.notes().stream().map(Sandbox.Note::message).findFirst().orElse(null);
    if (outcome.failure() != null) {
      warning = "The drawing ends early. " + said(outcome.failure(), text);
    } else if (outcome.ending() == Outcome.Ending.CUT && moment == null) {
      warning = "The animation was cut after " + duration + " ms.";
    }
    return new ExportedFile(format.id(), content(canvas.scene(), format, options), warning);
  }

  private static Format format(Stage stage, String id) {
    List<Format> offered = Format.offeredBy(stage);
    if (offered.isEmpty()) {
      throw Refusal.because("This program makes text, so there is no drawing to export.");
    }
    return Format.withId(id)
        .filter(offered::contains)
        .orElseThrow(
            () ->
                Refusal.ofArgument(
                    "format",
                    "one of "
                        + offered.stream().map(Format::id).collect(Collectors.joining(", "))));
  }

  private static Options options(Arguments given) {
    return Options.DEFAULT
        .withPicture(given.index("picture").orElse(null))
        .withCamera(Request.view(given).camera())
        .withSize(
            given
                .object("size")
                .map(
                    size ->
                        new Size(
                            Arguments.required("width", size::index),
                            Arguments.required("height", size::index)))
                .orElse(null))
        .withStrokeWidth(given.number("strokeWidth", 0.01, 1000).orElse(null))
        .withBackground(given.flag("transparent") ? Options.TRANSPARENT : Options.WHITE)
        .withProgress(
            fraction -> {
              if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
              }
            });
  }

  private static Outcome await(TimedRun run) throws InterruptedException {
    try {
      return run.outcome().get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      run.cancel();
    }
  }

  private static String content(Scene scene, Format format, Options options) {
    ByteArrayOutputStream bytes =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] more, int offset, int length) {
            if (size() + length > MOST_BYTES) {
              throw Refusal.because(
                  "The file would be over "
                      + (MOST_BYTES >> 20)
                      + " MB, too big to export from an editor. Use `linework render`.");
            }
            super.write(more, offset, length);
          }
        };
    try {
      Export.write(scene, format, options, bytes);
    } catch (ExportException e) {
      throw cannot(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return format.isText()
        ? bytes.toString(UTF_8)
        : Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static Refusal cannot(ExportException reason) {
    return Refusal.because("The drawing cannot be exported: " + reason.getMessage() + ".");
  }

  private static String said(Diagnostic problem, VersionedText text) {
    return "Line "
        + (text.source().lineOf(problem.span().start()) + 1)
        + ": "
        + problem.message()
        + ".";
  }
}

package linework.features.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.files.AtomicFile;
import linework.base.source.IoErrors;
import linework.drawing.export.Trace;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.features.compare.DrawingGrader;
import linework.features.compare.ProgramFault;
import linework.features.compare.TargetFile;
import linework.features.preview.session.Editor;
import linework.run.PreviewLimits;
import linework.run.Sandbox;

/**
 * The answer to {@code linework.preview.saveTarget}, which writes what a program makes beside it.
 *
 * @param name that of the target's file, or of the file that is in the way
 */
record SavedTarget(String name, boolean saved) {
  record Argument(@Default("") String input, @Default("false") boolean replace) {}

  static SavedTarget of(Editor editor, Argument given) {
    Path file =
        editor
            .file()
            .orElseThrow(
                () ->
                    Refusal.because(
                        "Save the program first, so that its target can stand beside it."));
    if (TargetFile.isTarget(file.toString())) {
      throw Refusal.because(file.getFileName() + " is itself a target.");
    }
    Stage stage = editor.text().language().stage();
    Path target = TargetFile.savedBeside(file, stage);
    Path input = TargetFile.inputBeside(target);
    boolean isText = stage.medium() == Stage.Medium.TEXT;
    try {
      for (Path path : isText ? List.of(target, input) : List.of(target)) {
        requireWritable(path, editor.limits());
        if (!given.replace && Files.exists(path)) {
          return new SavedTarget(String.valueOf(path.getFileName()), false);
        }
      }
      Sandbox.Result run =
          ProgramFault.run(editor.text().analysis(), given.input, 0, editor.limits());
      if (isText) {
        AtomicFile.write(input, given.input.getBytes(UTF_8));
        AtomicFile.write(target, run.output().getBytes(UTF_8));
      } else {
        writeStill(run.scene(), target);
      }
      return new SavedTarget(String.valueOf(target.getFileName()), true);
    } catch (ProgramFault fault) {
      throw Refusal.because("No target was saved. " + fault.sentence());
    } catch (IOException e) {
      throw Refusal.because(target.getFileName() + " cannot be saved: " + IoErrors.reason(e) + ".");
    }
  }

  /** A link that came with the folder could lead to any file of the user's. */
  private static void requireWritable(Path path, PreviewLimits limits) throws IOException {
    if (!limits.mayRead(path)) {
      throw new IOException("targets work only inside a workspace folder that is open and trusted");
    }
    if (Files.exists(path, NOFOLLOW_LINKS) && !Files.isRegularFile(path)) {
      throw new IOException(path.getFileName() + " is not an ordinary file");
    }
  }

  /** Only the frame that is compared, which keeps the file of an animation small. */
  private static void writeStill(Scene scene, Path target) throws IOException {
    Frame still = DrawingGrader.stillOf(scene);
    if (still.isEmpty()) {
      throw Refusal.because("Nothing is drawn yet, so there is no target to save.");
    }
    try (AtomicFile draft = AtomicFile.of(target)) {
      Trace trace = new Trace(scene.stage(), draft.output());
      scene.replay(still.from(), still.to(), trace);
      trace.flush();
      draft.publish();
    } catch (UncheckedIOException unwritten) {
      throw unwritten.getCause();
    }
  }
}

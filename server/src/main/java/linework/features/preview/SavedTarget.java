package linework.features.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.files.AtomicFile;
import linework.base.source.IoErrors;
import linework.base.source.TextReader;
import linework.drawing.scene.Stage;
import linework.features.compare.Animation;
import linework.features.compare.InputFile;
import linework.features.compare.ProgramFault;
import linework.features.compare.TargetFile;
import linework.features.preview.session.Editor;
import linework.run.Run;

/** The command {@code linework.preview.saveTarget}, which writes what a program makes beside it. */
final class SavedTarget {
  record Argument(@Default("") String input, @Default("false") boolean replace) {}

  private SavedTarget() {}

  static SaveReply save(Editor editor, Argument given) {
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
    boolean isText = stage.medium() == Stage.Medium.TEXT;
    Path target = TargetFile.savedBeside(file, stage);
    Path inputPath = TargetFile.inputBeside(target);
    try {
      SaveReply.requireWritable(target, editor.limits());
      InputFile inputFile =
          InputFile.beside(file, stage, editor.limits()::open, editor.limits().encoding());
      String input = InputFile.require(given.input, inputFile);
      boolean writesInput = isText && !input.equals(InputFile.choose("", inputFile));

      List<Path> inTheWay = new ArrayList<>(TargetFile.beside(file, stage).stream().toList());
      if (writesInput) {
        SaveReply.requireWritable(inputPath, editor.limits());
        if (Files.exists(inputPath)) {
          inTheWay.add(inputPath);
        }
      }
      if (!given.replace && !inTheWay.isEmpty()) {
        SaveReply asking =
            SaveReply.asking(
                inTheWay, "what this program now " + (isText ? "reads and writes" : "draws"));
        return TargetFile.programsBeside(target).contains(inTheWay.get(0))
            ? asking.adding(
                "%s is not deleted, but %s will count in its place."
                    .formatted(asking.name(), target.getFileName()))
            : asking;
      }

      Run.Result run =
          ProgramFault.record(
              ProgramFault.runOf(editor.text().analysis(), editor.limits()).withInput(input));
      // Where another encoding is named, only a mark has these files read back as UTF-8.
      String mark = editor.limits().encoding().equals(UTF_8) ? "" : TextReader.MARK;
      try (AtomicFile draft = AtomicFile.of(target)) {
        draft.output().write(mark.getBytes(UTF_8));
        if (isText) {
          writeText(run.output(), input, draft);
          new TargetFile(target, "")
              .requireRoomFor(run.output(), editor.limits()::open, editor.limits().encoding());
        } else {
          writeDrawing(Animation.of(run), draft);
        }
        if (writesInput) {
          AtomicFile.write(inputPath, (mark + input).getBytes(UTF_8));
        }
        draft.publish();
      }
      return SaveReply.saved(target);
    } catch (ProgramFault fault) {
      throw Refusal.because("No target was saved. " + fault.sentence());
    } catch (IOException e) {
      throw Refusal.because(target.getFileName() + " cannot be saved: " + IoErrors.reason(e) + ".");
    }
  }

  private static void writeText(String output, String input, AtomicFile draft) throws IOException {
    if (output.isBlank()) {
      throw Refusal.because(
          "Nothing is written yet, so there is no target to save."
              + (input.isEmpty() ? " If the program reads input, type some in the preview." : ""));
    }
    draft.output().write(output.getBytes(UTF_8));
  }

  private static void writeDrawing(Animation drawing, AtomicFile draft) throws IOException {
    if (drawing.isBlank()) {
      throw Refusal.because("Nothing is drawn yet, so there is no target to save.");
    }
    drawing.writeTrace(draft.output());
  }
}

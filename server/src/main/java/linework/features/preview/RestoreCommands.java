package linework.features.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.source.Edit;
import linework.base.source.IoErrors;
import linework.features.compare.Course;
import linework.features.compare.Handout;
import linework.features.compare.TargetFile;
import linework.features.preview.session.Editor;
import linework.features.preview.session.VersionedText;

/** The commands that give an exercise of the {@link Course} its own files back. */
final class RestoreCommands {
  record Argument(@Default("false") boolean replace) {}

  private final Editor editor;
  private final EditHistory history;

  RestoreCommands(Editor editor, EditHistory history) {
    this.editor = editor;
    this.history = history;
  }

  boolean isExercise() {
    return editor.file().filter(Course::has).isPresent();
  }

  /** Writes the target, and the cases and inputs if the exercise has any. */
  SaveReply target(Argument given) {
    Path target = TargetFile.savedBeside(exercise(), editor.text().language().stage());
    try {
      Map<Path, byte[]> files = Course.targetFiles(exercise());
      for (Path file : files.keySet()) {
        SaveReply.requireWritable(file, editor.limits());
      }
      List<Path> inTheWay = files.keySet().stream().filter(Files::exists).toList();
      if (!given.replace && !inTheWay.isEmpty()) {
        return SaveReply.asking(inTheWay, "the course's own");
      }
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        Handout.write(file.getKey(), file.getValue());
      }
      return SaveReply.saved(target);
    } catch (IOException e) {
      throw cannotRestore(target, IoErrors.reason(e));
    }
  }

  /** Puts the starter in place of the text, as an edit that can be undone. */
  SaveReply program(Argument given) {
    Path file = exercise();
    if (!given.replace) {
      return SaveReply.asking(List.of(file), "the program that this exercise starts from");
    }
    VersionedText text = editor.text();
    try {
      Edit edit = new Edit(text.source().whole(), new String(Course.starter(file), UTF_8));
      if (!history.apply(text, "Start the exercise again", List.of(edit))) {
        throw cannotRestore(file, "the editor did not take the change");
      }
      return SaveReply.saved(file);
    } catch (IOException e) {
      throw cannotRestore(file, IoErrors.reason(e));
    }
  }

  private Path exercise() {
    return editor
        .file()
        .filter(Course::has)
        .orElseThrow(
            () ->
                Refusal.because(
                    "Only the course's exercises can be restored, and this file has the name of none."));
  }

  private static Refusal cannotRestore(Path file, String reason) {
    return Refusal.because(file.getFileName() + " cannot be restored: " + reason + ".");
  }
}

package linework.features.preview;

import java.util.List;
import java.util.Optional;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.features.preview.session.Editor;
import linework.features.preview.session.PreviewActor;
import linework.features.preview.session.Slider;
import linework.features.preview.session.VersionedText;

/** The commands that change the text by a slider, a fix or the starter, each as one undo step. */
final class EditCommands {
  private final Editor editor;
  private final PreviewActor actor;
  private final EditHistory history;

  record Start(int version) {}

  record ApplyFix(int version, @Default("") String watcher) {}

  EditCommands(Editor editor, PreviewActor actor, EditHistory history) {
    this.editor = editor;
    this.actor = actor;
    this.history = history;
  }

  boolean slide(Slider.Setting setting) {
    VersionedText text = editor.text();
    if (setting.version() != text.version()) {
      return false;
    }
    List<Edit> edits = List.of(Slider.edit(text, setting));
    Optional<Diagnostic> error =
        VersionedText.of(text.version(), text.language(), Edit.apply(text.source().text(), edits))
            .firstError();
    if (error.isPresent() && text.firstError().isEmpty()) {
      String name = Slider.allOf(text).get(setting.slider()).name();
      throw Refusal.because("`" + name + "` was not changed: " + error.get().message() + ".");
    }
    return history.apply(text, "Move a slider", edits);
  }

  boolean fix(ApplyFix asked) {
    VersionedText text = editor.text();
    return asked.version == text.version()
        && actor
            .fixOf(asked.watcher, text)
            .filter(fix -> history.apply(text, "Apply the fix", fix.cause().edits()))
            .isPresent();
  }

  boolean start(Start start) {
    VersionedText text = editor.text();
    Optional<Edit> edit =
        Starter.offeredTo(text).map(program -> new Edit(text.source().whole(), program));
    return start.version == text.version()
        && edit.isPresent()
        && history.apply(text, "Start with a small program", List.of(edit.get()));
  }
}

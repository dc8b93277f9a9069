package linework.preview;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import linework.preview.session.Editor;
import linework.preview.session.VersionedText;
import linework.source.Edit;
import linework.source.Span;

/**
 * Makes the preview's edits, and takes them back: a browser has no editor whose undo could. Edits
 * take turns, and each waits for the editor's answer, so this stays off the event loop.
 */
final class EditHistory {
  private static final int MOST_STEPS = 100;

  private final Editor editor;
  private final Deque<Step> undoable = new ArrayDeque<>();
  private final Deque<Step> redoable = new ArrayDeque<>();

  /** An edit, and the only text that it may be made in. */
  private record Step(String text, Edit edit) {
    Step inverse() {
      int start = edit.span().start();
      return new Step(
          Edit.apply(text, List.of(edit)),
          new Edit(
              new Span(start, start + edit.text().length()),
              text.substring(start, edit.span().end())));
    }
  }

  EditHistory(Editor editor) {
    this.editor = editor;
  }

  /** Makes an edit, and tells whether the editor took it. */
  synchronized boolean apply(VersionedText text, String label, Edit edit) {
    if (!editor.apply(text, label, edit)) {
      return false;
    }
    redoable.clear();
    undoable.push(new Step(text.source().text(), edit).inverse());
    if (undoable.size() > MOST_STEPS) {
      undoable.removeLast();
    }
    return true;
  }

  synchronized boolean undo() {
    return takeStep(undoable, redoable, "Undo");
  }

  synchronized boolean redo() {
    return takeStep(redoable, undoable, "Redo");
  }

  private boolean takeStep(Deque<Step> from, Deque<Step> to, String label) {
    VersionedText text = editor.text();
    Step step = from.peek();
    if (step == null
        || !step.text.equals(text.source().text())
        || !editor.apply(text, label, step.edit)) {
      return false;
    }
    to.push(from.pop().inverse());
    return true;
  }
}

package linework.features.preview;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.features.preview.session.Editor;
import linework.features.preview.session.VersionedText;

/**
 * Makes the preview's edits, and takes them back: a browser has no editor whose undo could. Edits
 * take turns, and each waits for the editor's answer, so this stays off the event loop.
 */
final class EditHistory {
  private static final int MOST_STEPS = 100;

  private final Editor editor;
  private final Deque<Step> undoable = new ArrayDeque<>();
  private final Deque<Step> redoable = new ArrayDeque<>();

  /** Edits in the order of the text, and the only text that they may be made in. */
  private record Step(String text, List<Edit> edits) {
    Step inverse() {
      List<Edit> back = new ArrayList<>();
      int growth = 0;
      for (Edit edit : edits) {
        Span old = edit.span();
        int start = old.start() + growth;
        back.add(
            new Edit(
                new Span(start, start + edit.text().length()),
                text.substring(old.start(), old.end())));
        growth += edit.text().length() - old.length();
      }
      return new Step(Edit.apply(text, edits), back);
    }
  }

  /** How many steps there are to undo and to redo. */
  record Steps(int undo, int redo) {}

  EditHistory(Editor editor) {
    this.editor = editor;
  }

  /** Makes edits as one step, and tells whether the editor took them. */
  synchronized boolean apply(VersionedText text, String label, List<Edit> edits) {
    if (!editor.apply(text, label, edits)) {
      return false;
    }
    redoable.clear();
    undoable.push(new Step(text.source().text(), edits).inverse());
    if (undoable.size() > MOST_STEPS) {
      undoable.removeLast();
    }
    return true;
  }

  synchronized Steps steps() {
    return new Steps(undoable.size(), redoable.size());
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
        || !editor.apply(text, label, step.edits)) {
      return false;
    }
    to.push(from.pop().inverse());
    return true;
  }
}

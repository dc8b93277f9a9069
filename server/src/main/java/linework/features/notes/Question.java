package linework.features.notes;

import java.util.stream.Stream;
import linework.base.source.Note;

/** One kind of note. The calling thread needs a deep stack. */
interface Question {
  /** Each message names the cause and what to do, with a small first letter and no full stop. */
  Stream<Note> ask(Evidence evidence);
}

package linework.features.notes;

import java.util.stream.Stream;
import linework.base.source.Note;
import linework.drawing.lsystem.LSystem;

/**
 * An {@code init} that saves the turtle's position and never goes back. In any other rule, the
 * checker warns of that.
 */
final class UnmatchedPush implements Question {
  @Override
  public Stream<Note> ask(Evidence evidence) {
    return evidence.gramsDrawn().flatMap(UnmatchedPush::about);
  }

  private static Stream<Note> about(LSystem gram) {
    return gram.unmatchedPush(gram.start()).stream().map(push -> note(push, gram));
  }

  private static Note note(LSystem.Use push, LSystem gram) {
    String pop =
        gram.alphabet().stream()
            .filter(letter -> letter.does(LSystem.Verb.POP))
            .map(letter -> "`" + letter.name() + "`")
            .findFirst()
            .orElse("a symbol whose action is `pop()`");
    return new Note(
        push.span(),
        "`%s` saves the turtle's position, but this rule never goes back to it; put %s where the branch ends"
            .formatted(gram.alphabet().get(push.letter()).name(), pop));
  }
}

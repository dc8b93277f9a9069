package linework.features.notes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.drawing.lsystem.LSystem;

/** A rule that saves the turtle's position, where nothing goes back to it. */
final class UnmatchedPush implements Question {
  @Override
  public Stream<Note> ask(Evidence evidence) {
    return evidence.gramsDrawn().flatMap(UnmatchedPush::about);
  }

  /** A gram in which some rule pops more than it pushes may balance across its rules. */
  private static Stream<Note> about(LSystem gram) {
    List<LSystem.Use> unmatched = new ArrayList<>();
    for (LSystem.Rule rule : rulesInUse(gram)) {
      Deque<LSystem.Use> open = new ArrayDeque<>();
      for (LSystem.Use use : rule.letters()) {
        LSystem.Action action = gram.alphabet().get(use.letter()).action();
        LSystem.Verb verb = action == null ? null : action.verb();
        if (verb == LSystem.Verb.PUSH) {
          open.push(use);
        } else if (verb == LSystem.Verb.POP && open.poll() == null) {
          return Stream.empty();
        }
      }
      Stream.ofNullable(open.peekLast()).forEach(unmatched::add);
    }
    return unmatched.stream().map(use -> note(use, gram));
  }

  /** The start, and the rules of the letters that can come of it. */
  private static List<LSystem.Rule> rulesInUse(LSystem gram) {
    List<LSystem.Rule> rules = new ArrayList<>(List.of(gram.start()));
    Set<Integer> reached = new HashSet<>();
    for (int i = 0; i < rules.size(); i++) {
      for (LSystem.Use use : rules.get(i).letters()) {
        LSystem.Rule rule = gram.alphabet().get(use.letter()).rule();
        if (rule != null && reached.add(use.letter())) {
          rules.add(rule);
        }
      }
    }
    return rules;
  }

  private static Note note(LSystem.Use push, LSystem gram) {
    String pop =
        gram.alphabet().stream()
            .filter(letter -> letter.action() != null && letter.action().verb() == LSystem.Verb.POP)
            .map(letter -> "`" + letter.name() + "`")
            .findFirst()
            .orElse("a symbol whose action is `pop()`");
    return new Note(
        push.span(),
        "`%s` saves the turtle's position, but this rule never goes back to it; put %s where the branch ends"
            .formatted(gram.alphabet().get(push.letter()).name(), pop));
  }
}

package linework.features.notes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.drawing.lsystem.LSystem;

/**
 * A gram's symbol that is never reached, or that has a capital, as those that draw do, and no
 * action.
 */
record SilentSymbols() implements Question {
  @Override
  public Stream<Note> ask(Evidence evidence) {
    return evidence
        .expressions(Expr.Constant.class)
        .map(Expr.Constant::value)
        .filter(LSystem.class::isInstance)
        .map(LSystem.class::cast)
        .distinct()
        .flatMap(SilentSymbols::notes);
  }

  private static Stream<Note> notes(LSystem system) {
    Set<LSystem.Letter> reached = new HashSet<>(system.reachedFrom(system.start()));
    List<Note> notes = new ArrayList<>();
    for (LSystem.Letter letter : system.alphabet()) {
      LSystem.Rule rule = letter.rules().stream().findFirst().orElse(null);
      LSystem.Action action = letter.action();
      String name = "`" + letter.name() + "`";
      Span span = rule != null ? rule.span() : Objects.requireNonNull(action).span();
      if (!reached.contains(letter) && (rule != null || letter.moves())) {
        notes.add(
            new Note(
                span,
                name
                    + " never draws: it is not in `init`, and nothing there ever becomes "
                    + name));
      } else if (action == null
          && letter.rules().stream().map(system::spell).allMatch(letter.name()::equals)
          && Character.isUpperCase(letter.name().charAt(0))) {
        notes.add(
            new Note(
                span,
                name
                    + " has no action and stays as it is, so it draws nothing; to make it draw, give it a `move`"));
      }
    }
    return notes.stream();
  }
}

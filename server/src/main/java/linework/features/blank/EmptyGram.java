package linework.features.blank;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Program;
import linework.compiler.ir.Type;
import linework.compiler.ir.Walk;
import linework.drawing.lsystem.ExpansionSize;
import linework.drawing.lsystem.LSystem;
import linework.drawing.lsystem.LSystem.Action;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Verb;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Stage.Advice;

/** Says why a picture of a gram has no lines. */
final class EmptyGram {
  private EmptyGram() {}

  /** Explains the call at a span, which made a picture with no lines. */
  static Optional<Note> drawnAt(Program program, Span span) {
    return calls(program)
        .filter(call -> call.span().equals(span))
        .findFirst()
        .map(call -> why(call, program.stage()));
  }

  /** A line's place is a letter in a rule, but its length is written in that letter's action. */
  static Note atAction(Program program, Note reason) {
    return calls(program)
        .flatMap(call -> actionAt(gramOf(call), reason.span()).stream())
        .findFirst()
        .map(action -> new Note(action.span(), reason.message()))
        .orElse(reason);
  }

  private static Note why(Expr.Primitive call, Stage stage) {
    LSystem gram = gramOf(call);
    if (gram.draws()) {
      String depth =
          call.arguments().get(1) instanceof Expr.Constant given
              ? "depth " + given.value()
              : "the depth that it is given here";
      if (gram.usesChance()) {
        return new Note(
            call.span(),
            "`%s` has no lines at %s; another seed or depth may give it some"
                .formatted(gram.name(), depth));
      }
      ExpansionSize size = new ExpansionSize(gram);
      // A letter that can be reached at all is reached in fewer steps than there are letters.
      int drawing =
          IntStream.iterate(0, n -> n + 1).filter(n -> size.lines(n) > 0).findFirst().orElseThrow();
      return new Note(
          call.span(),
          "`%s` has no lines at %s; it has some at depth %s"
              .formatted(gram.name(), depth, drawing));
    }
    Optional<Action> jump = action(gram, Verb.JUMP);
    Optional<Action> move = action(gram, Verb.MOVE);
    Advice why =
        move.isPresent()
            ? Advice.MOVE_NEVER_REACHED
            : jump.isPresent() ? Advice.ONLY_MOVES_WITHOUT_INK : Advice.NO_MOVES;
    Span place = move.or(() -> jump).map(Action::span).orElse(gram.span());
    return new Note(place, stage.says(why).formatted(gram.name()));
  }

  private static Optional<Action> action(LSystem gram, Verb verb) {
    return gram.alphabet().stream()
        .flatMap(letter -> Stream.ofNullable(letter.action()))
        .filter(action -> action.verb() == verb)
        .findFirst();
  }

  private static Optional<Action> actionAt(LSystem gram, Span place) {
    return gram.allRules()
        .flatMap(rule -> rule.letters().stream())
        .filter(use -> use.span().equals(place))
        .findFirst()
        .map(use -> gram.alphabet().get(use.letter()))
        .map(Letter::action);
  }

  private static Stream<Expr.Primitive> calls(Program program) {
    return Walk.all(program, Expr.Primitive.class).stream()
        .filter(call -> call.arguments().stream().anyMatch(given -> given.type() == Type.LSYSTEM));
  }

  private static LSystem gramOf(Expr.Primitive call) {
    return (LSystem) ((Expr.Constant) call.arguments().get(0)).value();
  }
}

package linework.compiler.languages.frac;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import linework.compiler.check.ExpressionChecker;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.ir.Type;
import linework.compiler.model.Vocabulary.Keyword;
import linework.drawing.lsystem.LSystem.Verb;

/** What a rule can have the turtle do. */
enum TurtleCommand {
  MOVE(Verb.MOVE, "The turtle walks that far, drawing a line.", Parameter.of("distance", Type.I32)),
  JUMP(
      Verb.JUMP, "The turtle walks that far, drawing nothing.", Parameter.of("distance", Type.I32)),
  LTURN(Verb.TURN, "The turtle turns to its left.", Parameter.of("degrees", Type.I32, Type.F64)),
  RTURN(Verb.TURN, "The turtle turns to its right.", Parameter.of("degrees", Type.I32, Type.F64)),
  SCALE(
      Verb.SCALE,
      "Multiplies the length of every later `move` and `jump`, by a factor above 0. `pop` restores the scale.",
      Parameter.of("factor", Type.I32, Type.F64)),
  PUSH(Verb.PUSH, "Saves the turtle's position, heading and scale, to start a branch."),
  POP(Verb.POP, "Takes the turtle back to what was last saved, to end a branch.");

  final Verb verb;
  private final String doc;

  @SuppressWarnings("ImmutableEnumChecker") // The list and its records are immutable.
  private final List<Parameter> parameters;

  TurtleCommand(Verb verb, String doc, Parameter... parameters) {
    this.verb = verb;
    this.doc = doc;
    this.parameters = List.of(parameters);
  }

  static Optional<TurtleCommand> named(String word) {
    return Arrays.stream(values()).filter(action -> action.word().equals(word)).findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Keyword keyword() {
    return new Keyword(word(), doc);
  }

  /** The action as a function, whose call lowers to just its amount. */
  BuiltIn builtIn() {
    return BuiltIn.function(FracDialect.INSTANCE, word(), parameters.toArray(Parameter[]::new))
        .is(
            (operands, span) ->
                operands.isEmpty() ? ExpressionChecker.unknown(span) : operands.get(0),
            Type.VOID,
            doc);
  }
}

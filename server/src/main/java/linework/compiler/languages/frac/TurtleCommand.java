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
  COLOR(
      Verb.COLOR,
      "Sets the colour of the lines that follow. Red, green and blue are each from 0 to 255. Each picture starts black, and `pop` restores the colour.",
      Parameter.of("red", Type.I32),
      Parameter.of("green", Type.I32),
      Parameter.of("blue", Type.I32)),
  PUSH(Verb.PUSH, "Saves the turtle's position, heading, scale and colour, to start a branch."),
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

  /** The action as a function, for checking its arguments. Its call makes no code. */
  BuiltIn builtIn() {
    BuiltIn function =
        BuiltIn.function(FracDialect.INSTANCE, word(), parameters.toArray(Parameter[]::new))
            .is((operands, span) -> ExpressionChecker.unknown(span), Type.VOID, doc);
    return this == MOVE || verb == Verb.TURN ? function : function.asAddition();
  }
}

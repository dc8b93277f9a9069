package linework.features.cause;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Program;
import linework.compiler.ir.Walk;
import linework.compiler.model.Ast;
import linework.compiler.model.Call;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.drawing.lsystem.LSystem;

/**
 * Words a {@link Change} for a learner. A hint names the line and what is wrong with it, and keeps
 * the answer back. It quotes only the program's own text, so it tells nothing of a hidden case.
 */
final class CauseHints {
  private static final int LONGEST_QUOTE = 48;

  private final List<Diagnostic> warnings;
  private final Model model;
  private final Program program;
  private final Change change;
  private final String line;
  private final String place;
  private final String context;

  CauseHints(Analysis analysis, Change change) {
    this.warnings = analysis.all();
    this.model = analysis.model();
    this.program = Objects.requireNonNull(analysis.program());
    this.change = change;
    this.line = "Line " + lineOf(change.place());
    this.place = quote(change.place());
    this.context = quote(change.context());
  }

  String sentence() {
    return switch (change.mistake()) {
      case WARNED -> "%s: %s.".formatted(line, warning());
      case NUMBER_TOO_LARGE -> number(true);
      case NUMBER_TOO_SMALL -> number(false);
      case FIXED_NUMBER ->
          "%s always uses %s, where the target needs a variable.".formatted(line, placeInContext());
      case SIGN -> "%s has the wrong sign for %s.".formatted(line, placeInContext());
      case OPERATOR -> "%s has the wrong operator: the %s in %s.".formatted(line, place, context);
      case WORD ->
          "%s says %s, where the target needs another word.".formatted(line, placeInContext());
      case NAME ->
          "%s uses %s, where the target needs another %s."
              .formatted(line, placeInContext(), kindOfName());
      case STRING ->
          "%s has the wrong %s: %s.".formatted(line, isPattern() ? "pattern" : "text", place);
      case OTHER_VALUE ->
          "%s uses %s, where the target needs another value.".formatted(line, placeInContext());
      case MISSING_SEPARATOR ->
          "%s lacks a space, a line end or a sign after %s.".formatted(line, place);
      case MISSING_REWRITE ->
          "%s has the symbol %s, which needs a rule that makes it grow.".formatted(line, place);
      case EXCHANGED_SYMBOLS ->
          "%s has %s and %s the wrong way round.".formatted(line, place, context);
      case SWAPPED -> "%s has %s and %s in the wrong order.".formatted(line, place, context);
      case INCOMPLETE_VALUE ->
          "%s uses %s as it is, where the target needs it changed a little first."
              .formatted(line, placeInContext());
      case OLD_VALUE_LOST ->
          "%s replaces %s, where the target builds on its old value.".formatted(line, context);
      case QUOTED_NAME ->
          "%s has %s in quotes, so it is a text and not the variable.".formatted(line, place);
      case SURPLUS_OPERATION -> "%s does more in %s than the target needs.".formatted(line, place);
      case OPPOSITE_CONDITION ->
          "%s tests %s, which is true at the wrong times.".formatted(line, place);
      case BRACKETS ->
          "%s works out %s in the wrong order; look at its brackets.".formatted(line, context);
      case DECLARED_AGAIN ->
          "%s makes a second %s, so the first keeps its old value.".formatted(line, place);
      case TOO_EARLY -> "%s %s too early.".formatted(line, deed());
      case TOO_LATE -> "%s %s too late.".formatted(line, deed());
      case BELONGS_INSIDE -> misplaced("outside it", "inside");
      case BELONGS_OUTSIDE ->
          misplaced(isLoop() ? "in every round" : "only in one case", "outside");
      case SURPLUS_STATEMENT -> "%s %s, which the target does not need.".formatted(line, deed());
      case MISSING_STATEMENT ->
          "A step is missing %s line %d."
              .formatted(
                  change.context().start() == change.place().start() ? "before" : "after",
                  lineOf(change.place()));
      case MISSING_STEP -> "%s starts a loop that never changes %s.".formatted(line, context);
      case SURPLUS_SYMBOL -> "%s has one %s too many.".formatted(line, place);
      case MISSING_SYMBOL -> "%s lacks a symbol in %s.".formatted(line, context);
      case MISSING_RULE ->
          "%s has the symbol %s, which needs an action and has none.".formatted(line, place);
    };
  }

  private String warning() {
    return warnings.stream()
        .filter(each -> each.fixes().stream().anyMatch(fix -> fix.edits().equals(change.edits())))
        .findFirst()
        .orElseThrow()
        .message();
  }

  private String number(boolean tooLarge) {
    String number = model.source().text(change.place());
    String size = tooLarge ? "too large" : "too small";
    Role role = number.startsWith("-") ? Role.OTHER : roleOfNumber();
    return switch (role) {
      case TURN ->
          "%s turns %s°, where the target turns %s."
              .formatted(line, number, tooLarge ? "less" : "more");
      case DISTANCE ->
          "%s moves %s, where the target moves %s."
              .formatted(line, number, tooLarge ? "less far" : "further");
      case ROUNDS ->
          "%s repeats %s times, where the target needs %s rounds."
              .formatted(line, number, tooLarge ? "fewer" : "more");
      case DEPTH ->
          "%s draws to depth %s, where the target is %s."
              .formatted(line, number, tooLarge ? "less deep" : "deeper");
      case OTHER ->
          parameterName()
              .map(
                  name -> "%s gives %s as the %s, which is %s.".formatted(line, number, name, size))
              .orElse(
                  "%s has a number that is %s: the %s.".formatted(line, size, placeInContext()));
    };
  }

  private enum Role {
    TURN,
    DISTANCE,
    ROUNDS,
    DEPTH,
    OTHER
  }

  private Role roleOfNumber() {
    Span number = change.place();
    for (Expr.Primitive call : Walk.all(program, Expr.Primitive.class)) {
      if (call.arguments().stream().anyMatch(argument -> argument.span().equals(number))) {
        return switch (call.op()) {
          case ROTATE -> Role.TURN;
          case FORWARD, MOVE_ON, MOVE_OFF -> Role.DISTANCE;
          case LSYSTEM_DRAW, LSYSTEM_GROW -> Role.DEPTH;
          default -> Role.OTHER;
        };
      }
    }
    for (Expr.Constant constant : Walk.all(program, Expr.Constant.class)) {
      for (LSystem.Letter letter :
          constant.value() instanceof LSystem gram ? gram.alphabet() : List.<LSystem.Letter>of()) {
        if (letter.action() != null && letter.action().span().contains(number)) {
          return switch (letter.action().verb()) {
            case TURN -> Role.TURN;
            case MOVE, JUMP -> Role.DISTANCE;
            default -> Role.OTHER;
          };
        }
      }
    }
    boolean isCount =
        model.tree().pathTo(number).stream()
            .anyMatch(
                node -> node.is(NodeKind.REPEAT) && Ast.loop(node).head().span().equals(number));
    return isCount ? Role.ROUNDS : Role.OTHER;
  }

  /** Such as "`radius` of `circle`", for a number that is a whole argument. */
  private Optional<String> parameterName() {
    for (Call call : model.calls()) {
      int index = call.arguments().indexOf(change.place());
      if (index >= 0 && index < call.callee().parameters().size()) {
        String name = call.callee().parameters().get(index).name();
        return Optional.of("`%s` of `%s`".formatted(name, call.callee().name()));
      }
    }
    return Optional.empty();
  }

  private String misplaced(String where, String side) {
    String compound =
        (isLoop() ? "the loop" : "the branch") + " on line " + lineOf(change.context());
    return change.mistake() == Mistake.BELONGS_INSIDE
        ? "%s %s in the wrong place; it belongs %s %s.".formatted(line, deed(), side, compound)
        : "%s %s %s; it belongs %s %s."
            .formatted(line, deed(), where, side, isLoop() ? "the loop" : compound);
  }

  /** What a statement does, such as "sets `length`". */
  private String deed() {
    Node statement = model.tree().innermost(change.place());
    Node action = statement.is(NodeKind.EVALUATE) ? Ast.expression(statement) : statement;
    return switch (action.kind()) {
      case ASSIGN, DECLARATION, INCREMENT -> "sets `" + action.name().text() + "`";
      case CALL, INVOKE -> "calls `" + action.name().text() + "`";
      case MOVE -> "moves";
      case RETURN -> "returns";
      case IF -> "makes its choice";
      case WHILE, FOR, REPEAT -> "runs its loop";
      default -> "runs " + place;
    };
  }

  private String kindOfName() {
    return model.references().stream()
        .filter(name -> name.span().equals(change.place()))
        .map(
            name ->
                switch (name.symbol().kind()) {
                  case VARIABLE, PARAMETER -> "variable";
                  case FUNCTION, METHOD -> "function";
                  case LETTER -> "symbol";
                  default -> "name";
                })
        .findFirst()
        .orElse("name");
  }

  private boolean isPattern() {
    return Walk.all(program, Expr.Primitive.class).stream()
        .anyMatch(
            call ->
                call.op().takesPattern() && call.arguments().get(1).span().equals(change.place()));
  }

  private boolean isLoop() {
    return !model.tree().innermost(change.context()).is(NodeKind.IF);
  }

  private String placeInContext() {
    return place.equals(context) ? place : place + " in " + context;
  }

  private int lineOf(Span span) {
    return model.source().lineNumber(span.start());
  }

  private String quote(Span span) {
    String code = model.source().text(span).replaceAll("\\s*\\R\\s*", " ").replaceFirst(";$", "");
    return "`" + Phrases.shortened(code, LONGEST_QUOTE) + "`";
  }
}

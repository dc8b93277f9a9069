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

  private final String place;
  private final String context;

  CauseHints(Analysis analysis, Change change) {
    this.warnings = analysis.all();
    this.model = analysis.model();
    this.program = Objects.requireNonNull(analysis.program());
    this.change = change;

    this.place = quote(change.place());
    this.context = quote(change.context());
  }

  String sentence() {
    int line = lineOf(change.place());
    return switch (change.mistake()) {
      case WARNED -> "Line " + line + ": " + warning() + ".";
      case MISSING_STATEMENT -> {
        boolean isBefore = change.context().start() == change.place().start();
        yield "A step is missing " + (isBefore ? "before" : "after") + " line " + line + ".";
      }
      case NUMBER_TOO_LARGE, NUMBER_TOO_SMALL, SIGN ->
          "Line " + line + " " + predicate() + "." + repeats();
      default -> "Line " + line + " " + predicate() + ".";
    };
  }

  /** Names the other places of a number, if the change edits those too. */
  private String repeats() {
    List<String> lines =
        change.edits().stream()
            .skip(1)
            .map(edit -> lineOf(edit.span()))
            .distinct()
            .map(String::valueOf)
            .toList();
    String where =
        lines.equals(List.of(String.valueOf(lineOf(change.place()))))
            ? "that line"
            : (lines.size() == 1 ? "line " : "lines ") + Phrases.all(lines);
    return lines.isEmpty() ? "" : " The same number is wrong again on " + where + ".";
  }

  /** What follows "Line 4" in the hint. */
  private String predicate() {
    String where = placeInContext();
    return switch (change.mistake()) {
      case NUMBER_TOO_LARGE -> number(true);
      case NUMBER_TOO_SMALL -> number(false);
      case FIXED_NUMBER -> "always uses " + where + ", where the target needs a variable";
      case SIGN -> "has the wrong sign for " + where;
      case OPERATOR -> "has the wrong operator: the " + place + " in " + context;
      case WORD -> "says " + where + ", where the target needs another word";
      case NAME -> "uses " + where + ", where the target needs another " + kindOfName();
      case STRING -> "has the wrong text: " + place + oddCharacter();
      case PATTERN -> "has the wrong pattern: " + place + oddCharacter();
      case OTHER_VALUE -> "uses " + where + ", where the target needs another value";
      case MISSING_SEPARATOR -> "lacks a space, a line end or a sign after " + place;
      case MISSING_REWRITE -> "has the symbol " + place + ", which needs a rule that makes it grow";
      case EXCHANGED_SYMBOLS -> "has " + place + " and " + context + " the wrong way round";
      case SWAPPED -> "has " + place + " and " + context + " in the wrong order";
      case INCOMPLETE_VALUE ->
          "uses " + where + " as it is, where the target needs it changed a little first";
      case OLD_VALUE_LOST -> "replaces " + context + ", where the target builds on its old value";
      case QUOTED_NAME -> "has " + place + " in quotes, so it is a text and not the variable";
      case SURPLUS_OPERATION -> "does more in " + place + " than the target needs";
      case OPPOSITE_CONDITION -> "tests " + place + ", which is true at the wrong times";
      case BRACKETS -> "works out " + context + " in the wrong order; look at its brackets";
      case DECLARED_AGAIN -> "makes a second " + place + ", so the first keeps its old value";
      case TOO_EARLY -> deed() + " too early";
      case TOO_LATE -> deed() + " too late";
      case BELONGS_INSIDE -> deed() + " in the wrong place; it belongs inside " + loopOrBranch();
      case BELONGS_OUTSIDE ->
          isLoop()
              ? deed() + " in every round; it belongs outside the loop"
              : deed() + " only in one case; it belongs outside " + loopOrBranch();
      case SURPLUS_STATEMENT -> deed() + ", which the target does not need";
      case MISSING_STEP -> "starts a loop that never changes " + context;
      case SURPLUS_SYMBOL -> "has one " + place + " too many";
      case MISSING_SYMBOL -> "lacks a symbol in " + context;
      case MISSING_RULE -> "has the symbol " + place + ", which needs an action and has none";
      case WARNED, MISSING_STATEMENT -> throw new AssertionError("worded in sentence()");
    };
  }

  /** Names a character that the change removes, and that may look like a plain one. */
  private String oddCharacter() {
    String mended = Candidates.textWith(model.source(), change.place(), change.edits().get(0));
    return model
        .source()
        .text(change.place())
        .codePoints()
        .filter(c -> c > '~' && !Character.isLetter(c) && mended.indexOf(c) < 0)
        .mapToObj(c -> ", which has " + Phrases.character(c))
        .findFirst()
        .orElse("");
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
      case TURN -> "turns " + number + "°, where the target turns " + (tooLarge ? "less" : "more");
      case DISTANCE ->
          "moves " + number + ", where the target moves " + (tooLarge ? "less far" : "further");
      case ROUNDS ->
          "repeats %s times, where the target needs %s rounds"
              .formatted(number, tooLarge ? "fewer" : "more");
      case DEPTH ->
          "draws to depth %s, where the target is %s"
              .formatted(number, tooLarge ? "less deep" : "deeper");
      case OTHER ->
          parameterName()
              .map(name -> "gives " + number + " as the " + name + ", which is " + size)
              .orElse("has a number that is " + size + ": the " + placeInContext());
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
    Node user = model.tree().innermost(number).parent();
    boolean isCount = user.is(NodeKind.REPEAT) && Ast.loop(user).head().span().equals(number);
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

  private String loopOrBranch() {
    return (isLoop() ? "the loop" : "the branch") + " on line " + lineOf(change.context());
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

package linework.compiler.check.dialect;

import static linework.compiler.ir.Expr.Arithmetic.Operator.ADD;
import static linework.compiler.ir.Expr.Arithmetic.Operator.DIVIDE;
import static linework.compiler.ir.Expr.Arithmetic.Operator.MULTIPLY;
import static linework.compiler.ir.Expr.Arithmetic.Operator.REMAINDER;
import static linework.compiler.ir.Expr.Arithmetic.Operator.SUBTRACT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.compiler.check.names.ModelBuilder;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Expr.Compare.Relation;
import linework.compiler.ir.Expr.Logic.Connective;
import linework.compiler.ir.Type;

/**
 * A language's table of operators: for each sign, the operand types that it takes and what it then
 * does.
 */
public final class OperatorTable {
  /** One meaning of a sign. Its note is what hovering the sign shows. */
  public record Meaning(List<Type> operands, Lowering lowering, ModelBuilder.NoteText note) {}

  private final Dialect dialect;
  private final Map<String, List<Meaning>> unary = new HashMap<>();
  private final Map<String, List<Meaning>> binary = new HashMap<>();

  public OperatorTable(Dialect dialect) {
    this.dialect = dialect;
  }

  public List<Meaning> meanings(String sign, int operands) {
    return (operands == 1 ? unary : binary).getOrDefault(sign, List.of());
  }

  /** The signs that take some of the same operands as this one, with itself, in a fixed order. */
  public List<String> signsLike(String sign, int operands) {
    List<List<Type>> taken = meanings(sign, operands).stream().map(Meaning::operands).toList();
    return (operands == 1 ? unary : binary)
        .entrySet().stream()
            .filter(other -> other.getValue().stream().anyMatch(m -> taken.contains(m.operands)))
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
  }

  public OperatorTable unary(
      String sign, Type operand, Type result, Lowering lowering, String doc) {
    String gap = Character.isLetter(sign.charAt(0)) ? " " : "";
    String signature = sign + gap + dialect.name(operand) + " → " + dialect.name(result);
    unary
        .computeIfAbsent(sign, unused -> new ArrayList<>())
        .add(new Meaning(List.of(operand), lowering, new ModelBuilder.NoteText(signature, doc)));
    return this;
  }

  public OperatorTable binary(
      Type left, String sign, Type right, Type result, Lowering lowering, String doc) {
    String signature =
        dialect.name(left) + " " + sign + " " + dialect.name(right) + " → " + dialect.name(result);
    binary
        .computeIfAbsent(sign, unused -> new ArrayList<>())
        .add(
            new Meaning(List.of(left, right), lowering, new ModelBuilder.NoteText(signature, doc)));
    return this;
  }

  /** {@code + - * /}, unary minus and all comparisons, for each of these types. */
  public OperatorTable numbers(Type... types) {
    for (Type type : types) {
      String wraps =
          type.isInteger()
              ? " A result beyond " + (type == Type.I32 ? 32 : 64) + " bits wraps around."
              : "";
      arithmetic(type, ADD, "Adds." + wraps);
      arithmetic(type, SUBTRACT, "Subtracts." + wraps);
      arithmetic(type, MULTIPLY, "Multiplies." + wraps);
      arithmetic(
          type,
          DIVIDE,
          type.isInteger()
              ? "Divides, and drops what is left over: `7 / 2` is 3. Dividing by zero stops the program."
              : "Divides. Dividing by zero gives an infinite value, or one that is not a number.");
      unary(
          "-",
          type,
          type,
          (operands, span) -> new Expr.Negate(operands.get(0), type, span),
          "The same number with the opposite sign.");
      ordering(type, "is less than", "is greater than").equality(type);
    }
    return this;
  }

  public OperatorTable remainder(Type type) {
    return arithmetic(
        type,
        REMAINDER,
        "What is left over after dividing: `7 % 3` is 1. It has the sign of the left side.");
  }

  /**
   * {@code < <= > >=}, with the words for how the smaller and the larger value stand to the other.
   */
  public OperatorTable ordering(Type type, String less, String greater) {
    comparison(type, Relation.LESS, "the left side " + less + " the right");
    comparison(type, Relation.LESS_OR_EQUAL, "the left side " + less + " the right, or equals it");
    comparison(type, Relation.GREATER, "the left side " + greater + " the right");
    return comparison(
        type, Relation.GREATER_OR_EQUAL, "the left side " + greater + " the right, or equals it");
  }

  public OperatorTable equality(Type... types) {
    for (Type type : types) {
      comparison(type, Relation.EQUAL, "the two sides are equal");
      comparison(type, Relation.NOT_EQUAL, "the two sides differ");
    }
    return this;
  }

  /** {@code && || !} as in C. */
  public OperatorTable logic() {
    connective(
        "&&",
        Connective.AND_THEN,
        "True when both sides are. The right side is skipped when the left is false.");
    connective(
        "||",
        Connective.OR_ELSE,
        "True when either side is. The right side is skipped when the left is true.");
    return not("Turns true into false, and false into true.");
  }

  public OperatorTable connective(String sign, Connective connective, String doc) {
    Type truth = dialect.truth();
    return binary(
        truth,
        sign,
        truth,
        truth,
        (operands, span) ->
            Lowering.convert(
                new Expr.Logic(connective, bool(operands.get(0)), bool(operands.get(1)), span),
                truth),
        doc);
  }

  public OperatorTable not(String doc) {
    Type truth = dialect.truth();
    return unary(
        "!",
        truth,
        truth,
        (operands, span) -> Lowering.convert(new Expr.Not(bool(operands.get(0)), span), truth),
        doc);
  }

  private OperatorTable arithmetic(Type type, Expr.Arithmetic.Operator operator, String doc) {
    return binary(
        type,
        operator.sign,
        type,
        type,
        (operands, span) ->
            new Expr.Arithmetic(operator, operands.get(0), operands.get(1), type, span),
        doc);
  }

  private OperatorTable comparison(Type type, Relation relation, String when) {
    Type truth = dialect.truth();
    return binary(
        type,
        relation.sign,
        type,
        truth,
        (operands, span) ->
            Lowering.convert(
                new Expr.Compare(relation, operands.get(0), operands.get(1), span), truth),
        truth == Type.BOOL ? "True when " + when + "." : "1 when " + when + "; otherwise 0.");
  }

  private static Expr bool(Expr value) {
    return Lowering.convert(value, Type.BOOL);
  }
}

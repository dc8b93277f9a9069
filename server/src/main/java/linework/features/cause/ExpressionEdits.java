package linework.features.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import linework.base.source.Digits;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.NodeKind.Trait;
import linework.compiler.model.Symbol;

/** Offers to change the shape of an expression: to swap, add or drop a part, or move brackets. */
final class ExpressionEdits {
  private static final Set<NodeKind> OPERATIONS =
      Set.of(NodeKind.UNARY, NodeKind.BINARY, NodeKind.COMPARISON, NodeKind.MOVE);

  /** The nodes whose parts may be in the wrong order. */
  private static final Set<NodeKind> LISTS =
      Set.of(
          NodeKind.ARGUMENTS,
          NodeKind.PARAMETERS,
          NodeKind.GROUP,
          NodeKind.POINT,
          NodeKind.VECTOR,
          NodeKind.REPLACE,
          NodeKind.BINARY,
          NodeKind.COMPARISON);

  private static final Set<NodeKind> FOR_EFFECT =
      Set.of(NodeKind.EVALUATE, NodeKind.FOR, NodeKind.FIRST, NodeKind.STEP);

  /** Items that are further apart than this are neither swapped nor put in one pair of brackets. */
  private static final int FARTHEST = 5;

  /** An expression of more characters than this is changed only in its parts. */
  private static final int LONGEST = 400;

  private final Candidates candidates;

  ExpressionEdits(Candidates candidates) {
    this.candidates = candidates;
  }

  static boolean isOperation(Node node) {
    return OPERATIONS.contains(node.kind());
  }

  void offerFor(Node node) {
    if (node.span().length() > LONGEST) {
      return;
    }
    if (LISTS.contains(node.kind())) {
      offerSwaps(node.parts());
    }
    if (node.is(NodeKind.BINARY) && !node.parent().is(NodeKind.BINARY)) {
      offerRegrouping(node);
    }
    if (node.is(NodeKind.ASSIGN)
        || (node.is(NodeKind.INDEX) && Ast.index(node).stored().isPresent())) {
      offerAdding(node);
    }
    if (node.is(NodeKind.ASSIGN) && node.lastPart().is(NodeKind.NAME)) {
      candidates.swap(node.name().span(), node.lastPart().span(), 1.5);
    }
    if (isValue(node)) {
      offerOthers(node);
      offerEarlyConversion(node);
      offerLess(node);
      offerMore(node);
    }
  }

  /** Whether it is an expression whose value something uses. */
  private boolean isValue(Node node) {
    Node parent = node.parent();
    return candidates.typeOf(node) != Type.UNKNOWN
        && !node.is(Trait.DEFINITION)
        && !FOR_EFFECT.contains(parent.kind());
  }

  /** Offers {@code a = a + 90} for {@code a = 90}. */
  private void offerAdding(Node store) {
    Span value = store.lastPart().span();
    Span head = new Span(store.span().start(), store.lastToken().span().start());
    String target = candidates.source.text(head).strip();
    if (!candidates.source.text(value).contains(target + " ")) {
      Edit edit = Edit.insert(value.start(), target + " + ");
      Span name = new Span(head.start(), head.start() + target.length());
      candidates.offer(Mistake.OLD_VALUE_LOST, store.span(), name, 2.5, edit);
    }
  }

  private void offerSwaps(List<Node> items) {
    for (int i = 0; i < items.size(); i++) {
      for (int j = i + 1; j < Math.min(items.size(), i + FARTHEST); j++) {
        if (areAlike(items.get(i), items.get(j))) {
          candidates.swap(items.get(i).span(), items.get(j).span(), j == i + 1 ? 1.5 : 2.5);
        }
      }
    }
  }

  /**
   * In {@code a / b * c + d}, offers brackets around any run of operands, and {@code a * c / b}.
   */
  private void offerRegrouping(Node chain) {
    List<Span> operands = operandsOf(chain).limit(4 * FARTHEST).map(Node::span).toList();
    for (int i = 0; i + 1 < operands.size() && operands.size() > 2; i++) {
      for (int j = i + 1; j < Math.min(operands.size(), i + FARTHEST); j++) {
        Span run = operands.get(i).to(operands.get(j));
        if (!chain.innermost(run).span().equals(run)) {
          Edit[] brackets = {Edit.insert(run.start(), "("), Edit.insert(run.end(), ")")};
          candidates.offer(Mistake.BRACKETS, run, chain.span(), 2, brackets);
        }
      }
      candidates.swap(operands.get(i), operands.get(i + 1), 3);
      if (i > 0) {
        candidates.swap(withSign(operands, i), withSign(operands, i + 1), 3);
      }
    }
  }

  private Stream<Node> operandsOf(Node node) {
    return node.is(NodeKind.BINARY)
        ? node.parts().stream().flatMap(this::operandsOf)
        : Stream.of(node);
  }

  private Span withSign(List<Span> operands, int index) {
    return candidates.model.tokenFrom(operands.get(index - 1).end()).span().to(operands.get(index));
  }

  /** Offers a variable for a call, and for a variable another value that its statement has. */
  private void offerOthers(Node node) {
    Span context = candidates.contextOf(node);
    Stream<String> others = Stream.empty();
    if (node.is(NodeKind.CALL)) {
      String type = candidates.dialect.name(candidates.typeOf(node));
      others =
          candidates
              .visibleAt(node.span(), WordEdits.VARIABLES)
              .filter(variable -> variable.type().equals(type))
              .map(Symbol::name);
    } else if (node.is(NodeKind.NAME)) {
      others =
          node.ancestors()
              .filter(around -> around.is(NodeKind.EVALUATE))
              .flatMap(statement -> statement.descendants().stream())
              .filter(other -> other.is(NodeKind.INDEX) && !other.span().contains(node.span()))
              .filter(other -> areAlike(node, other))
              .map(candidates::text);
    }
    others
        .limit(FARTHEST)
        .forEach(
            other -> candidates.replace(Mistake.OTHER_VALUE, node.span(), context, 2.5, other));
  }

  /** Offers {@code toFloat(a) / toFloat(b)} for {@code toFloat(a / b)}. */
  private void offerEarlyConversion(Node call) {
    List<Node> arguments = call.is(NodeKind.CALL) ? call.lastPart().parts() : List.of();
    if (arguments.size() == 1
        && arguments.get(0).is(NodeKind.BINARY)
        && candidates.typeOf(arguments.get(0)).isInteger()
        && candidates.typeOf(call).isFloating()) {
      Node division = arguments.get(0);
      candidates.offer(
          Mistake.BRACKETS,
          division.span(),
          call.span(),
          1,
          Edit.insert(division.part(0).span().end(), ")"),
          Edit.insert(division.lastPart().span().start(), call.name().text() + "("));
    }
  }

  /** Offers to keep only one operand or argument of an expression, or only what is in brackets. */
  private void offerLess(Node node) {
    if (node.is(NodeKind.GROUP) && node.parts().size() == 1) {
      if (isOperation(node.parent())) {
        String inside = candidates.text(node.part(0));
        candidates.replace(Mistake.BRACKETS, node.span(), candidates.contextOf(node), 2, inside);
      }
      return;
    }
    boolean isSign = node.is(NodeKind.UNARY);
    Mistake mistake =
        !isSign
            ? Mistake.SURPLUS_OPERATION
            : node.token(0).is("!") ? Mistake.OPPOSITE_CONDITION : Mistake.SIGN;
    List<Node> kept =
        new ArrayList<>(node.is(NodeKind.CALL) ? node.lastPart().parts() : node.parts());
    if (node.is(NodeKind.BINARY) && node.part(0).is(NodeKind.BINARY)) {
      kept.add(node.part(0).part(0));
    }
    for (Node part : kept) {
      if (areAlike(node, part)) {
        // An operation on a number, such as `+ 1`, is the likeliest to be one too many.
        double rarity =
            isSign
                    || (node.is(NodeKind.BINARY)
                        && node.part(1).is(Trait.NUMBER)
                        && part.equals(node.part(0)))
                ? 1.2
                : 2.5;
        Span context = candidates.contextOf(node);
        candidates.replace(mistake, node.span(), context, rarity, candidates.text(part));
      }
    }
  }

  /** Offers to negate a value, or to add something to it or multiply it. */
  private void offerMore(Node node) {
    Span place = node.span();
    Span context = candidates.contextOf(node);
    String text = candidates.text(node);
    String operand = isOperation(node) ? "(" + text + ")" : text;
    // If the other branch gives the target, a word or a statement of this one is not to blame.
    boolean chooses = node.parent().is(NodeKind.IF);
    if ((chooses || isCondition(node))
        && !(node.is(NodeKind.UNARY) && text.startsWith("!"))
        && !candidates.dialect.operators().meanings("!", 1).isEmpty()) {
      double rarity = chooses ? 1.4 : 2.5;
      candidates.replace(Mistake.OPPOSITE_CONDITION, place, context, rarity, "!" + operand);
    }
    if (isCondition(node)
        || candidates.lowered(node) instanceof Expr.Constant
        || candidates.typeOf(node) == Type.STRING) {
      return;
    }
    if (candidates.isNumber(node) || candidates.typeOf(node) == Type.VEC2) {
      candidates.replace(Mistake.SIGN, place, context, isOperation(node) ? 4 : 2, "-" + operand);
    }
    if (candidates.isNumber(node)) {
      Node parent = node.parent();
      boolean isOperand = isOperation(parent) && candidates.isNumber(parent);
      double cost = candidates.costOf(place) + (isOperand ? 1.5 : 0);
      boolean fractions = candidates.typeOf(node).isFloating();
      Function<String, Change> writing =
          longer ->
              new Change(
                  Mistake.INCOMPLETE_VALUE,
                  place,
                  context,
                  List.of(new Edit(place, isOperand ? "(" + longer + ")" : longer)),
                  cost + 3);
      candidates.offer(writing.apply(plus(text, 1, fractions)));
      // A recursive call most often forgets to count down.
      boolean recurs =
          !isOperation(node)
              && candidates.model.calls().stream()
                  .anyMatch(
                      call ->
                          call.arguments().contains(place)
                              && call.callee().site().whole().contains(place));
      candidates.offer(writing.apply(plus(text, -1, fractions)).dearerBy(recurs ? -2 : 0));
      offerHole(0, fractions, cost, n -> writing.apply(plus(text, n, fractions)));
      offerHole(1, fractions, cost, n -> writing.apply(times(operand, n, fractions)));
      candidates.offer(writing.apply(times(operand, 0.5, fractions)).dearerBy(1.5));
    }
  }

  private void offerHole(
      double start, boolean fractions, double cost, DoubleFunction<Change> with) {
    candidates.holes.add(
        new Hole(start, fractions, cost + 5, n -> Optional.of(with.apply(n).dearerBy(2))));
  }

  /** The code that adds a number to a value. */
  static String plus(String value, double number, boolean withPoint) {
    return value + (number < 0 ? " - " : " + ") + digits(Math.abs(number), withPoint);
  }

  private static String times(String value, double factor, boolean withPoint) {
    return factor == 0.5
        ? value + " / " + digits(2, withPoint)
        : value + " * " + digits(factor, withPoint);
  }

  static String digits(double number, boolean withPoint) {
    String plain = Digits.plain(number);
    return withPoint && !plain.contains(".") ? plain + ".0" : plain;
  }

  private boolean isCondition(Node node) {
    return candidates.typeOf(node) == Type.BOOL;
  }

  private boolean areAlike(Node first, Node second) {
    return candidates.typeOf(first) == candidates.typeOf(second)
        || (candidates.isNumber(first) && candidates.isNumber(second));
  }
}

package linework.features.cause;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind.Trait;
import linework.compiler.model.Token;
import linework.features.ide.NumberLiteral;

/** Offers other values for the numbers in a program. */
final class NumberEdits {
  private static final int MOST_DECIMALS = 6;

  /** How many of the program's other numbers are tried in each one's place. */
  private static final int MOST_BORROWED = 6;

  /** What it costs besides to change a number in several places. */
  private static final double RARITY_OF_REPEATS = 1;

  /**
   * What it costs besides to change whole turns. Learners know a whole turn, but another number in
   * {@code 360 / sides} often makes up for a wrong {@code sides}.
   */
  private static final double RARITY_OF_A_WRONG_TURN = 2;

  private final Candidates candidates;

  /** How often the program has each number, without its sign. */
  private final Map<Double, Long> written;

  NumberEdits(Candidates candidates) {
    this.candidates = candidates;
    this.written =
        candidates.model.tokens().stream()
            .filter(token -> token.kind() == Token.Kind.NUMBER)
            .map(token -> Double.valueOf(token.text()))
            .collect(
                Collectors.groupingBy(number -> number, LinkedHashMap::new, Collectors.counting()));
  }

  void offerFor(Node node) {
    literalOf(node).ifPresent(literal -> offerFor(literal, candidates.contextOf(node)));
  }

  /**
   * Offers to change a number in several places at once, such as a radius in a sine and a cosine:
   * in all its places, in those of one line, and in the copies of one expression.
   */
  void offerForRepeats(List<Node> suspects) {
    Map<Double, List<Node>> bySize = new LinkedHashMap<>();
    for (Node node : suspects) {
      literalOf(node)
          .map(literal -> literal.value().abs().doubleValue())
          // These two stand in most programs many times over, with as many meanings.
          .filter(size -> size != 0 && size != 1)
          .ifPresent(size -> bySize.computeIfAbsent(size, unused -> new ArrayList<>()).add(node));
    }
    List<Function<Node, Object>> groupings =
        List.of(
            node -> "all",
            node -> candidates.source.lineNumber(node.span().start()),
            node -> candidates.source.text(candidates.contextOf(node)));
    bySize.values().stream()
        .flatMap(all -> groupings.stream().flatMap(key -> groupsOf(all, key).stream()))
        .filter(repeats -> repeats.size() > 1)
        .distinct()
        .forEach(this::offerTogether);
  }

  private static Collection<List<Node>> groupsOf(List<Node> nodes, Function<Node, Object> key) {
    return nodes.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** The hint is about the first of the numbers. Each of the others keeps its sign beside it. */
  private void offerTogether(List<Node> nodes) {
    List<Node> inOrder =
        nodes.stream().sorted(Comparator.comparingInt(node -> node.span().start())).toList();
    List<NumberLiteral> all = inOrder.stream().flatMap(node -> literalOf(node).stream()).toList();
    NumberLiteral first = all.get(0);
    double now = first.value().doubleValue();
    Span context = candidates.contextOf(inOrder.get(0));
    double cost = all.stream().mapToDouble(this::costOf).max().orElseThrow() + RARITY_OF_REPEATS;
    DoubleFunction<Optional<Change>> filled =
        value -> {
          List<Edit> edits =
              all.stream()
                  .flatMap(
                      each -> edit(each, each.value().signum() * Math.signum(now) * value).stream())
                  .toList();
          return change(first, context, value, cost)
              .filter(alone -> edits.size() == all.size())
              .map(
                  alone ->
                      new Change(alone.mistake(), alone.place(), context, edits, alone.cost()));
        };
    candidates.holes.add(new Hole(now, candidates.hasFractions(), cost, filled));
  }

  private Optional<NumberLiteral> literalOf(Node node) {
    return node.is(Trait.NUMBER)
        ? NumberLiteral.lastIn(candidates.model, node.span())
            .filter(literal -> Double.isFinite(literal.value().doubleValue()))
        : Optional.empty();
  }

  private double costOf(NumberLiteral literal) {
    double value = literal.value().doubleValue();
    double cost = candidates.costOf(literal.span()) + 1.7 - oddness(value, 1);
    return value != 0 && value % 360 == 0 ? cost + RARITY_OF_A_WRONG_TURN : cost;
  }

  private Optional<Edit> edit(NumberLiteral literal, double value) {
    return literal.change(value, candidates.hasFractions() ? MOST_DECIMALS : 0);
  }

  private void offerFor(NumberLiteral literal, Span context) {
    double now = literal.value().doubleValue();
    double unit = Math.pow(10, -Math.max(0, literal.decimals()));
    double cost = costOf(literal);
    DoubleFunction<Optional<Change>> filled = value -> change(literal, context, value, cost);
    candidates.holes.add(new Hole(now, candidates.hasFractions(), cost, filled));

    offer(filled, 0.5, Stream.of(now + unit, now - unit, -now));
    offer(filled, 2, Stream.of(0.0, 1.0, now * 2, now / 2, now + 2 * unit, now - 2 * unit));
    offer(
        filled,
        3.5,
        Stream.concat(
            Stream.of(now * 10, now / 10), written.keySet().stream().limit(MOST_BORROWED)));
    offer(filled, 5, Stream.of(3, -3, 4, -4, 5, -5, 10, -10).map(step -> now + step * unit));
    offer(filled, 5.5, Stream.of(2.0, 3.0, 4.0, 5.0));
  }

  private void offer(
      DoubleFunction<Optional<Change>> filled, double rarity, Stream<Double> values) {
    values
        .flatMap(value -> filled.apply(value).stream())
        .forEach(change -> candidates.offer(change.dearerBy(rarity)));
  }

  private Optional<Change> change(NumberLiteral literal, Span context, double value, double cost) {
    double now = literal.value().doubleValue();
    if (value == now || !Double.isFinite(value)) {
      return Optional.empty();
    }
    Mistake mistake =
        value * now < 0
            ? Mistake.SIGN
            : value < now ? Mistake.NUMBER_TOO_LARGE : Mistake.NUMBER_TOO_SMALL;
    // A number that is over ten times too large or too small may be hiding another mistake.
    double tenfolds = value * now == 0 ? 0 : Math.abs(Math.log10(Math.abs(value / now)));
    double dearer = oddness(value, 0) + (tenfolds > 1.01 ? 3 : 0);
    return edit(literal, value)
        .map(edit -> new Change(mistake, literal.span(), context, List.of(edit), cost + dearer));
  }

  /**
   * From 0 to 1.5: how unlikely it is that a number was meant. Those that are likely are 0, 1, the
   * ones with few digits, and the ones that the program has in another place too.
   *
   * @param ownUses 1 for the number that stands in the place, and 0 for another
   */
  private double oddness(double value, int ownUses) {
    int digits = new BigDecimal(value, new MathContext(4)).stripTrailingZeros().precision();
    boolean isElsewhere = written.getOrDefault(Math.abs(value), 0L) > ownUses;
    return value == 0 || value == 1
        ? 0.1 * value
        : 0.1 + 0.15 * digits + (value < 0 ? 0.2 : 0) + (isElsewhere ? 0 : 0.6);
  }
}

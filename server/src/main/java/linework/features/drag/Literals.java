package linework.features.drag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import linework.base.source.Edit;
import linework.compiler.Analysis;
import linework.compiler.ir.Program;
import linework.compiler.model.Model;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;
import linework.features.ide.NumberLiteral;
import linework.run.NumericConstant;

/** The numbers that a program's text spells out. They can take other values, in its IR or text. */
public final class Literals {
  static final int MOST_DECIMALS = 12;

  private final Model model;
  private final Program program;

  /** By the offset at which each number ends. */
  private final TreeMap<Integer, Found> found = new TreeMap<>();

  private final List<Literal> all = new ArrayList<>();

  /**
   * A number, as the checker lowered it.
   *
   * @param sign −1 where the IR holds its negative, as for {@code rturn(90)}
   */
  private record Found(NumberLiteral text, NumericConstant constant, double sign) {}

  /** The analysis must have found no errors. */
  public Literals(Analysis analysis) {
    this.model = analysis.model();
    this.program = Objects.requireNonNull(analysis.program());
    NumericConstant.allIn(program).forEach(this::add);
    for (Found number : found.values()) {
      NumberLiteral text = number.text;
      // An int that is read as a float, as in `[1, 0]`, must still fit an int.
      double most = number.constant.most(text.hasPoint());
      all.add(
          new Literal(
              all.size(),
              text.span(),
              text.value().doubleValue(),
              !text.hasPoint(),
              Math.max(number.constant.least(), -most),
              most));
    }
  }

  /** In the order of their ids. */
  public List<Literal> all() {
    return all;
  }

  /** Whether a number is the weight of a gram's rule. */
  boolean isWeight(Literal literal) {
    return model.tree().pathTo(literal.span()).stream().anyMatch(node -> node.is(NodeKind.WEIGHT));
  }

  Program program() {
    return program;
  }

  public static boolean allow(Map<Literal, Double> values) {
    return values.entrySet().stream().allMatch(each -> each.getKey().allows(each.getValue()));
  }

  /** What the IR would hold with these values, which the literals must {@link #allow}. */
  public Map<NumericConstant, Double> lowered(Map<Literal, Double> values) {
    Map<NumericConstant, Double> lowered = new HashMap<>();
    values.forEach((literal, value) -> lowered.put(of(literal).constant, of(literal).sign * value));
    return lowered;
  }

  /** The edits that write these values, in the order of the text; none if one cannot be written. */
  public Optional<List<Edit>> edits(Map<Literal, Double> values) {
    List<Edit> edits = new ArrayList<>();
    for (Literal literal : all) {
      Double value = values.get(literal);
      if (value != null && value != literal.value()) {
        Optional<Edit> edit = of(literal).text.change(value, literal.whole() ? 0 : MOST_DECIMALS);
        if (edit.isEmpty()) {
          return Optional.empty();
        }
        edits.add(edit.get());
      }
    }
    return Optional.of(edits);
  }

  private Found of(Literal literal) {
    return Objects.requireNonNull(found.get(literal.span().end()));
  }

  private void add(NumericConstant constant) {
    NumberLiteral.lastIn(model, constant.span())
        // A constant that the checker made up, such as the 0 that `draw(…)` gives, is no literal.
        .filter(text -> constant.inGram() || text.span().end() == constant.span().end())
        .ifPresent(
            text ->
                found.put(
                    text.span().end(), new Found(text, constant, constant.signOf(written(text)))));
  }

  /** A float's zero has a sign, but the int {@code -0} is plain 0. */
  private static double written(NumberLiteral text) {
    double value =
        Double.parseDouble(text.sign().map(Token::text).orElse("") + text.digits().text());
    return text.hasPoint() ? value : value + 0.0;
  }
}

package linework.compiler.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.model.Node;
import linework.compiler.model.Swatch;
import linework.compiler.model.TunableNumber;
import linework.drawing.color.Rgb;

/** Gives the literals of a colour their swatch and sliders. */
public record ColorLiterals(CheckContext check) {

  /**
   * Looks at the arguments of a call that takes a colour: three levels, or a vec3 of them.
   *
   * @param name what the names of its sliders start with
   */
  public void offer(String name, Node arguments, List<Expr> values) {
    if (values.size() == Rgb.CHANNELS.size()) {
      offerSwatch(arguments, values);
      offerSliders(name, values);
    } else if (values.get(0) instanceof Expr.Primitive vector && vector.op() == Op.VEC3_NEW) {
      offerSliders(name, vector.arguments());
    }
  }

  /** A swatch stands for three levels between parentheses, if all are literals. */
  public void offerSwatch(Node parenthesized, List<Expr> values) {
    int[] levels =
        values.stream()
            .flatMapToDouble(value -> level(value).stream())
            .mapToInt(level -> (int) Math.round(level))
            .toArray();
    if (levels.length == Rgb.CHANNELS.size() && !parenthesized.lastToken().isMissing()) {
      check.model().swatch(new Swatch(parenthesized.span(), levels[0], levels[1], levels[2]));
    }
  }

  private void offerSliders(String name, List<Expr> values) {
    List<TunableNumber> sliders = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Expr value = values.get(i);
      String channel = Rgb.CHANNELS.get(i);
      boolean whole = value.type().isInteger();
      level(value)
          .ifPresent(
              level ->
                  sliders.add(
                      new TunableNumber(channel, value.span(), level, whole, 0, Rgb.BRIGHTEST)));
      if (value instanceof Expr.Get get) {
        check.tunables().holdsLevel(get.variable());
      }
    }
    check.tunables().addColor(name, sliders);
  }

  private static OptionalDouble level(Expr value) {
    return value instanceof Expr.Constant constant
            && constant.value() instanceof Number number
            && Rgb.isLevel(number.doubleValue())
        ? OptionalDouble.of(Double.parseDouble(number.toString()))
        : OptionalDouble.empty();
  }
}

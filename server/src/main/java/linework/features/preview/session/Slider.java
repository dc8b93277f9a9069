package linework.features.preview.session;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import linework.base.command.Refusal;
import linework.base.command.Within;
import linework.base.source.Digits;
import linework.base.source.Edit;
import linework.compiler.model.TunableNumber;
import linework.features.drag.Literal;
import linework.features.drag.Literals;
import linework.features.ide.NumberLiteral;

/** A {@link TunableNumber} as the viewer shows it. */
public record Slider(
    String name, double value, double min, double max, double step, int mostDecimals) {
  private static final int MOST_SLIDERS = 24;
  private static final int MOST_DECIMALS = 12;

  /** A value for the slider with an index, in one version of the document. */
  public record Setting(int version, @Within(min = 0) int slider, double value) {}

  public static List<Slider> allOf(VersionedText text) {
    return numbers(text).stream()
        .map(
            number ->
                new Slider(
                    number.name(),
                    number.value(),
                    number.min(),
                    number.max(),
                    Math.pow(10, -decimals(text, number)),
                    decimalsKept(number)))
        .toList();
  }

  /** The edit that gives a slider's literal a value, which may lie between two steps. */
  public static Edit edit(VersionedText text, Setting setting) {
    TunableNumber number = numberOf(text, setting);
    return NumberLiteral.of(text.analysis().model(), number)
        .change(setting.value, decimalsKept(number))
        .orElseThrow();
  }

  /** The value that this edit would write, for a trial. */
  static Map<Literal, Double> values(VersionedText text, Setting setting, Literals literals) {
    TunableNumber number = numberOf(text, setting);
    double value =
        Digits.decimal(setting.value)
            .setScale(decimalsKept(number), RoundingMode.HALF_UP)
            .doubleValue();
    return literals.all().stream()
        .filter(literal -> literal.span().end() == number.span().end())
        .collect(Collectors.toMap(literal -> literal, literal -> value));
  }

  private static int decimalsKept(TunableNumber number) {
    return number.whole() ? 0 : MOST_DECIMALS;
  }

  private static TunableNumber numberOf(VersionedText text, Setting setting) {
    List<TunableNumber> numbers = numbers(text);
    if (setting.slider >= numbers.size()) {
      throw Refusal.ofArgument("slider", "the index of one of the document's sliders");
    }
    return numbers.get(setting.slider);
  }

  private static List<TunableNumber> numbers(VersionedText text) {
    return text.analysis().model().tunables().stream()
        .filter(number -> Double.isFinite(number.max() - number.min()))
        .limit(MOST_SLIDERS)
        .toList();
  }

  /** Enough for a hundred steps, and for the value as it is written. */
  private static int decimals(VersionedText text, TunableNumber number) {
    if (number.whole()) {
      return 0;
    }
    int written = NumberLiteral.of(text.analysis().model(), number).decimals();
    return (int)
        Math.min(
            MOST_DECIMALS,
            Math.max(written, Math.ceil(2 - Math.log10(number.max() - number.min()))));
  }
}

package linework.preview;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import linework.command.Refusal;
import linework.model.Knob;
import linework.source.Edit;

/** A {@link Knob} as the viewer shows it. */
record Slider(String name, double value, double min, double max, double step) {
  private static final int MOST = 24;

  static List<Slider> allOf(VersionedText text) {
    return knobs(text).stream()
        .map(
            knob ->
                new Slider(
                    knob.name(),
                    knob.value(),
                    knob.min(),
                    knob.max(),
                    Math.pow(10, -decimals(text, knob))))
        .toList();
  }

  /** The edit that gives a slider's literal a value. */
  static Edit edit(VersionedText text, int slider, double value) {
    List<Knob> knobs = knobs(text);
    if (slider >= knobs.size()) {
      throw Refusal.ofArgument("slider", "the index of one of the document's sliders");
    }
    Knob knob = knobs.get(slider);
    BigDecimal rounded =
        BigDecimal.valueOf(value)
            .setScale(decimals(text, knob), RoundingMode.HALF_UP)
            .stripTrailingZeros();
    // Without its point, a literal would be of another type.
    int fewest = text.source().text(knob.span()).contains(".") ? 1 : 0;
    return new Edit(
        knob.span(),
        rounded
            .setScale(Math.max(fewest, rounded.scale()), RoundingMode.UNNECESSARY)
            .toPlainString());
  }

  private static List<Knob> knobs(VersionedText text) {
    return text.analysis().model().knobs().stream()
        .filter(knob -> Double.isFinite(knob.max() - knob.min()))
        .limit(MOST)
        .toList();
  }

  /** Enough for a hundred steps, and for the value as it is written. */
  private static int decimals(VersionedText text, Knob knob) {
    if (knob.whole()) {
      return 0;
    }
    String literal = text.source().text(knob.span());
    int written = literal.contains(".") ? literal.length() - 1 - literal.indexOf('.') : 0;
    return (int)
        Math.min(12, Math.max(written, Math.ceil(2 - Math.log10(knob.max() - knob.min()))));
  }
}

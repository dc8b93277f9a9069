package linework.preview;

import java.util.List;
import linework.command.Refusal;
import linework.ide.NumberLiteral;
import linework.model.TunableNumber;
import linework.source.Edit;

/** A {@link TunableNumber} as the viewer shows it. */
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
    List<TunableNumber> knobs = knobs(text);
    if (slider >= knobs.size()) {
      throw Refusal.ofArgument("slider", "the index of one of the document's sliders");
    }
    TunableNumber knob = knobs.get(slider);
    return NumberLiteral.of(text.analysis().model(), knob)
        .change(value, decimals(text, knob))
        .orElseThrow();
  }

  private static List<TunableNumber> knobs(VersionedText text) {
    return text.analysis().model().tunables().stream()
        .filter(knob -> Double.isFinite(knob.max() - knob.min()))
        .limit(MOST)
        .toList();
  }

  /** Enough for a hundred steps, and for the value as it is written. */
  private static int decimals(VersionedText text, TunableNumber knob) {
    if (knob.whole()) {
      return 0;
    }
    int written = NumberLiteral.of(text.analysis().model(), knob).decimals();
    return (int)
        Math.min(12, Math.max(written, Math.ceil(2 - Math.log10(knob.max() - knob.min()))));
  }
}

package linework.features.preview.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.command.Within;
import linework.compiler.Analysis;
import linework.features.drag.Literal;
import linework.features.drag.Literals;
import linework.run.Variant;
import org.jspecify.annotations.Nullable;

/**
 * Values to try in one version of the document: a slider's, those of a drag, or its {@link
 * OfferedFix}.
 */
public record Trial(
    int version,
    @Within(min = 0) @Nullable Integer slider,
    @Nullable Double value,
    @Default("[]") List<Value> values,
    @Default("false") boolean fix) {
  /** A value for the {@link Literal} with an id. */
  public record Value(@Within(min = 0) int number, double value) {}

  public Trial {
    if (!fix && values.isEmpty() && (slider == null || value == null)) {
      throw Refusal.ofArgument("trial", "a `slider` with its `value`, or some `values`");
    }
  }

  public static Map<Literal, Double> resolve(List<Value> values, Literals literals) {
    Map<Literal, Double> resolved = new HashMap<>();
    for (Value given : values) {
      if (given.number >= literals.all().size()) {
        throw Refusal.ofArgument("number", "the id of one of the document's numbers");
      }
      Literal literal = literals.all().get(given.number);
      resolved.put(literal, literal.whole() ? Math.rint(given.value) : given.value);
    }
    return resolved;
  }

  /** The text's program with these values. Null for another version, or if they would be errors. */
  @Nullable Variant appliedTo(VersionedText text) {
    if (fix || version != text.version()) {
      return null;
    }
    Analysis analysis = text.analysis();
    Literals literals = new Literals(analysis);
    Map<Literal, Double> tried = resolve(values, literals);
    if (slider != null && value != null) {
      tried.putAll(Slider.values(text, new Slider.Setting(version, slider, value), literals));
    }
    return Literals.allow(tried) ? Variant.of(analysis).withNumbers(literals.lowered(tried)) : null;
  }
}

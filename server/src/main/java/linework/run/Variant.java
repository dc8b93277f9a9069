package linework.run;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.ir.ConstantRewriter;
import linework.compiler.ir.Program;
import org.jspecify.annotations.Nullable;

/**
 * A checked program, perhaps with other numbers, or with a call in place of its start.
 *
 * @param analysis the analysis of the text as it is written
 * @param program what runs, with the changes made
 */
public record Variant(
    Analysis analysis,
    Program program,
    Map<NumericConstant, Double> numbers,
    @Nullable EntryCall call) {

  /** A text that has no errors, as it is written. */
  public static Variant of(Analysis analysis) {
    Program program = Objects.requireNonNull(analysis.program(), "the text has errors");
    return new Variant(analysis, program, Map.of(), null);
  }

  /** The calling thread needs a deep stack. */
  public Variant withNumbers(Map<NumericConstant, Double> values) {
    if (values.isEmpty()) {
      return this;
    }
    Map<NumericConstant, Double> all = new HashMap<>(numbers);
    all.putAll(values);
    Program changed = ConstantRewriter.rewrite(program, NumericConstant.changedTo(values));
    return new Variant(analysis, changed, Map.copyOf(all), call);
  }

  Variant withCall(Language language, String text) {
    EntryCall entry = new EntryCall(language, analysis, text);
    return new Variant(analysis, entry.program(), Map.of(), entry).withNumbers(numbers);
  }
}

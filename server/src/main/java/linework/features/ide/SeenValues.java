package linework.features.ide;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import linework.backend.jvm.Glimpse;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.run.replay.values.RunRecord;
import linework.run.replay.values.Series;

/**
 * Puts the values of one run into words.
 *
 * @param origin the run, as in "the preview"
 */
public record SeenValues(RunRecord run, String origin) {
  /** How many values stand before the last one at a line's end, where room is short. */
  private static final int FEW = 3;

  /** For a hover: how many values the code at an offset had, and then some of them as code. */
  public static Prose describe(
      List<SeenValues> runs, Analysis analysis, int offset, String languageId) {
    return runs.stream()
        .flatMap(
            seen ->
                ValueSite.at(analysis, seen.run.program(), offset).stream()
                    .map(site -> seen.describe(site, languageId)))
        .distinct()
        .reduce(Prose.NONE, Prose::then);
  }

  private Prose describe(ValueSite site, String languageId) {
    Series values = site.series().apply(run);
    if (values.isEmpty()) {
      return Prose.NONE;
    }
    String code = site.label() + " = " + list(values, Integer.MAX_VALUE, Glimpse::text);
    return Prose.ofMarkdown(summary(values)).then(Prose.code(languageId, code));
  }

  /** A hint at the end of each line of a range that has sites with values. */
  public List<Hint> atLineEnds(Analysis analysis, Span range) {
    Source source = analysis.model().source();
    Map<Integer, Set<String>> byEnd = new TreeMap<>();
    for (ValueSite site : ValueSite.ofStatements(analysis, run.program(), range)) {
      Series values = site.series().apply(run);
      if (!values.isEmpty()) {
        byEnd
            .computeIfAbsent(source.lineAt(site.span().end()).end(), end -> new LinkedHashSet<>())
            .add(site.label() + " = " + list(values, FEW, Glimpse::briefText));
      }
    }
    return byEnd.entrySet().stream()
        .map(
            line ->
                new Hint(
                    line.getKey(), Hint.Kind.VALUES, "⇒ " + String.join("; ", line.getValue())))
        .toList();
  }

  /** At most so many of the first values, and then the last. */
  private static String list(Series values, int most, Function<Glimpse, String> write) {
    String last = write.apply(values.last());
    if (values.changes() == 0) {
      return last;
    }
    List<Glimpse> samples = values.samples();
    List<String> first =
        samples.stream().limit(Math.min(most, samples.size() - 1)).map(write).toList();
    return String.join(", ", first) + (values.count() > first.size() + 1 ? ", … " : ", ") + last;
  }

  private String summary(Series values) {
    String count = Phrases.number(values.count());
    String seen;
    if (values.changes() == 0) {
      seen = values.count() == 1 ? "Seen once" : "The same all " + count + " times";
    } else if (values.range().isEmpty()) {
      seen = count + " values";
    } else {
      List<Glimpse> range = values.range();
      seen = count + " values between " + range.get(0).text() + " and " + range.get(1).text();
    }
    String extent =
        switch (run.coverage().ending()) {
          case FINISHED -> "";
          case CUT -> ", in the animation's first minute";
          case FAILED -> ", before the program stopped";
          case CANCELLED -> ", which was too long to follow to its end";
        };
    return seen + " in " + origin + extent + ":";
  }
}

package linework.features.preview.session;

import java.util.Optional;
import java.util.function.Supplier;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.ir.Program;
import org.jspecify.annotations.Nullable;

/**
 * One version of a document.
 *
 * @param analyzer gives the same analysis each time, and may block until it is made
 */
public record VersionedText(
    int version, Language language, Source source, Supplier<Analysis> analyzer) {

  /** Analyses the text at once. */
  public static VersionedText of(int version, Language language, String text) {
    Source source = new Source(text);
    Analysis analysis = language.analyze(source);
    return new VersionedText(version, language, source, () -> analysis);
  }

  public Analysis analysis() {
    return analyzer.get();
  }

  public @Nullable Program program() {
    return analysis().program();
  }

  public Optional<Diagnostic> firstError() {
    return analysis().errors().stream().findFirst();
  }

  /** Each edit makes a new source, so that alone tells versions apart. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VersionedText that && source.equals(that.source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }
}

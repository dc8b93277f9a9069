package linework.features.ide;

import java.util.List;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.compiler.model.Checked;
import linework.compiler.model.Model;

/** A small program, checked, with the cursor where its text had a caret. */
record Snippet(Language language, Checked file, int cursor) {
  static final String CARET = "‸";

  static Snippet firefly(String text) {
    return of("firefly", text);
  }

  static Snippet firefly3d(String text) {
    return of("firefly3d", text);
  }

  static Snippet frac(String text) {
    return of("frac", text);
  }

  static Snippet curve(String text) {
    return of("curve", text);
  }

  static Snippet strlang(String text) {
    return of("strlang", text);
  }

  static Checked check(Language language, Source source) {
    Analysis analysis = language.analyze(source);
    return new Checked(analysis.model(), analysis.diagnostics());
  }

  private static Snippet of(String id, String text) {
    Language language = Languages.withId(id).orElseThrow();
    return new Snippet(
        language, check(language, new Source(text.replace(CARET, ""))), text.indexOf(CARET));
  }

  Model model() {
    return file.model();
  }

  String text(Span span) {
    return model().source().text(span);
  }

  String edited(List<Edit> edits) {
    return Edit.apply(model().source().text(), edits);
  }

  /** The text with «quotes» around each span. */
  String marked(List<Span> spans) {
    return edited(spans.stream().map(span -> new Edit(span, "«" + text(span) + "»")).toList());
  }
}

package linework.features.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.model.Checked;
import linework.compiler.model.HoverNote;
import linework.compiler.model.Token;

/** What the editor says about the text under the pointer. */
public record Hover(Span span, Prose prose) {
  /**
   * What the code means, then its faults, and last its values and a remark such as how often it
   * ran.
   */
  public static Optional<Hover> at(Checked file, int offset, Prose values, String remark) {
    Caret caret = new Caret(file.model(), offset);
    // A cursor just after a word still means the word.
    Optional<Hover> meaning =
        meaning(caret)
            .or(
                () ->
                    caret.word().start() < offset
                        ? meaning(new Caret(file.model(), offset - 1))
                        : Optional.empty());
    Hover last = new Hover(caret.word(), values.then(Prose.ofMarkdown(remark)));
    return Stream.of(meaning, faults(file.diagnostics(), offset), Optional.of(last))
        .flatMap(Optional::stream)
        .filter(hover -> !hover.prose.isEmpty())
        .reduce(Hover::then);
  }

  private Hover then(Hover next) {
    return new Hover(span, prose.thenApart(next.prose));
  }

  private static Optional<Hover> meaning(Caret caret) {
    Optional<Hover> note = note(caret);
    return Stream.concat(
            symbol(caret).or(() -> note.isPresent() ? Optional.empty() : keyword(caret)).stream(),
            note.stream())
        .reduce(Hover::then)
        .filter(hover -> !hover.prose.isEmpty());
  }

  private static Optional<Hover> symbol(Caret caret) {
    return caret
        .reference()
        .filter(reference -> caret.offset() < reference.span().end())
        .map(
            reference ->
                of(
                    caret,
                    reference.span(),
                    reference.symbol().signature(),
                    Prose.about(reference.symbol())))
        .or(() -> option(caret));
  }

  /** A word that only its place gives a meaning, such as a direction in quotes. */
  private static Optional<Hover> option(Caret caret) {
    Span word = caret.word();
    String text = caret.model().source().text(word);
    return caret.model().choices().stream()
        .filter(choice -> choice.span().contains(word) && caret.offset() < word.end())
        .flatMap(choice -> choice.options().stream())
        .filter(option -> option.name().equals(text))
        .findFirst()
        .map(option -> of(caret, word, option.signature(), Prose.about(option)));
  }

  private static Hover of(Caret caret, Span span, String code, Prose doc) {
    return new Hover(span, Prose.code(caret.model().vocabulary().id(), code).then(doc));
  }

  private static Optional<Hover> note(Caret caret) {
    Span character = new Span(caret.offset(), caret.offset() + 1);
    return Caret.innermost(
            caret.model().notes().stream().filter(note -> note.span().contains(character)),
            HoverNote::span)
        .map(note -> of(caret, note.span(), note.signature(), Prose.ofMarkdown(note.doc())));
  }

  private static Optional<Hover> keyword(Caret caret) {
    return caret.tokenAfter().flatMap(token -> keyword(caret, token));
  }

  private static Optional<Hover> keyword(Caret caret, Token token) {
    return caret.model().vocabulary().keywords().stream()
        .filter(keyword -> token.is(keyword.word()))
        .findFirst()
        .map(keyword -> of(caret, token.span(), keyword.word(), Prose.ofMarkdown(keyword.doc())));
  }

  /** The editor shows each diagnostic's message itself, so this adds only the rule behind it. */
  private static Optional<Hover> faults(List<Diagnostic> diagnostics, int offset) {
    List<Diagnostic> here =
        diagnostics.stream().filter(diagnostic -> diagnostic.span().touches(offset)).toList();
    return here.stream()
        .map(Diagnostic::code)
        .distinct()
        .map(Hover::explain)
        .reduce(Prose::then)
        .map(prose -> new Hover(here.get(0).span(), prose));
  }

  private static Prose explain(Code code) {
    return Prose.ofMarkdown("**" + code.id() + "**: " + code.explanation());
  }
}

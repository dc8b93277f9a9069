package linework.features.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.model.Checked;
import linework.compiler.model.Model;
import linework.compiler.model.Note;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;

/** What the editor says about the text under the pointer. */
public record Hover(Span span, Prose prose) {
  public static Optional<Hover> at(Checked file, int offset) {
    Caret caret = new Caret(file.model(), offset);
    // A cursor just after a word still means the word.
    Optional<Hover> meaning =
        meaning(caret)
            .or(
                () ->
                    caret.word().start() < offset
                        ? meaning(new Caret(file.model(), offset - 1))
                        : Optional.empty());
    return Stream.concat(meaning.stream(), faults(file.diagnostics(), offset).stream())
        .reduce(Hover::then);
  }

  /**
   * The same, and last a remark from elsewhere, such as how often the code ran. It may be empty.
   */
  public static Optional<Hover> at(Checked file, int offset, String remark) {
    Hover last = new Hover(new Caret(file.model(), offset).word(), Prose.markdown(remark));
    return Stream.concat(at(file, offset).stream(), Stream.of(last))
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
        .map(reference -> of(reference.span(), reference.symbol()))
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
        .map(option -> of(word, option));
  }

  private static Hover of(Span span, Symbol symbol) {
    return new Hover(span, Prose.code(symbol.signature()).then(Prose.about(symbol)));
  }

  private static Optional<Hover> note(Caret caret) {
    Span character = new Span(caret.offset(), caret.offset() + 1);
    return Caret.innermost(
            caret.model().notes().stream().filter(note -> note.span().contains(character)),
            Note::span)
        .map(
            note ->
                new Hover(
                    note.span(), Prose.code(note.signature()).then(Prose.markdown(note.doc()))));
  }

  private static Optional<Hover> keyword(Caret caret) {
    return caret.tokenAfter().flatMap(token -> keyword(caret.model(), token));
  }

  private static Optional<Hover> keyword(Model model, Token token) {
    return model.vocabulary().keywords().stream()
        .filter(keyword -> token.is(keyword.word()))
        .findFirst()
        .map(
            keyword ->
                new Hover(
                    token.span(), Prose.code(keyword.word()).then(Prose.markdown(keyword.doc()))));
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
    return Prose.markdown("**" + code.id() + "**: " + code.explanation());
  }
}

package linework.compiler.model;

import java.util.List;
import linework.base.collections.Sorted;
import linework.base.source.Source;
import linework.base.source.Span;

/**
 * All that is known of one version of one file, however broken it is.
 *
 * @param tokens every token of the text in order, comments too, and none that recovery supplied
 * @param symbols the program's own, in the order of their names, and then those that the language
 *     provides
 * @param references in the order of the text, with each declaration's own name
 * @param usesRandom whether another seed may give another run
 */
public record Model(
    Source source,
    Vocabulary vocabulary,
    Continuations continuations,
    List<Token> tokens,
    Node tree,
    List<Symbol> symbols,
    List<Reference> references,
    List<Call> calls,
    List<HoverNote> notes,
    List<Expectation> expectations,
    List<Choice> choices,
    List<TunableNumber> tunables,
    List<Swatch> swatches,
    Impacts impacts,
    boolean usesRandom) {
  /** The names that stand in a span, each with its symbol. */
  public List<Reference> referencesIn(Span span) {
    return references.subList(
        Sorted.firstWhere(references, each -> each.span().start() >= span.start()),
        Sorted.firstWhere(references, each -> each.span().start() >= span.end()));
  }

  /** The first token from the offset on that is no comment, or an empty one where there is none. */
  public Token tokenFrom(int offset) {
    int index = Sorted.firstWhere(tokens, token -> token.span().start() >= offset);
    while (index < tokens.size() && tokens.get(index).kind() == Token.Kind.COMMENT) {
      index++;
    }
    return index < tokens.size()
        ? tokens.get(index)
        : new Token(Token.Kind.INVALID, "", Span.at(offset));
  }
}

package linework.lang.parse.scan;

import java.util.AbstractList;
import java.util.RandomAccess;
import linework.model.IntList;
import linework.model.Lexeme;
import linework.model.SpanTable;

/**
 * The parser's tokens, packed into tables. Only recovery reads them as a list of {@link
 * ParserToken}.
 */
public final class ParserTokens extends AbstractList<ParserToken> implements RandomAccess {
  public final SpanTable<Lexeme> lexemes = new SpanTable<>();
  public final IntList types = new IntList();
  private final IntList indents = new IntList();

  public void append(ParserToken token) {
    lexemes.add(token.start(), token.end(), token.lexeme());
    types.add(token.type());
    indents.add(token.indent());
  }

  @Override
  public ParserToken get(int index) {
    return new ParserToken(
        types.get(index),
        lexemes.value(index),
        lexemes.start(index),
        lexemes.end(index),
        indents.get(index));
  }

  @Override
  public int size() {
    return types.size();
  }
}

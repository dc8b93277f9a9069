package linework.compiler.syntax.scan;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import linework.base.collections.IntList;
import linework.base.collections.LazyList;
import linework.compiler.model.Lexeme;
import linework.compiler.model.SpanTable;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.UnbufferedTokenStream;

/**
 * The parser's tokens, packed into tables. Only recovery reads them as a list of {@link
 * ParserToken}.
 */
public final class ParserTokens extends AbstractList<ParserToken> implements RandomAccess {
  public final SpanTable<Lexeme> lexemes = new SpanTable<>();
  private final IntList types = new IntList();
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

  /**
   * The tokens for ANTLR's parser, which needs only their types, and keeps only those it looks
   * ahead at.
   */
  public TokenStream forParser() {
    List<CommonToken> tokens =
        new LazyList<>(
            size(),
            i -> new CommonToken(types.get(i) == ParserToken.END ? TokenStream.EOF : types.get(i)));
    return new UnbufferedTokenStream<>(new ListTokenSource(tokens));
  }
}

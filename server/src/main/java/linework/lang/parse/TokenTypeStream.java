package linework.lang.parse;

import java.util.List;
import linework.lang.parse.scan.ParserToken;
import linework.model.IntList;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;

/** Tokens as a generated parser reads them: it needs only their types and their numbers. */
final class TokenTypeStream implements TokenStream {
  private final IntList types;
  private int index;
  private Token latest = new CommonToken(EOF);

  TokenTypeStream(IntList types) {
    this.types = types;
  }

  @Override
  public int LA(int ahead) {
    return type(position(ahead));
  }

  @Override
  public Token LT(int ahead) {
    return get(position(ahead));
  }

  @Override
  public Token get(int at) {
    if (latest.getTokenIndex() != at) {
      CommonToken token = new CommonToken(type(at));
      token.setTokenIndex(at);
      latest = token;
    }
    return latest;
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int to) {
    index = to;
  }

  @Override
  public int size() {
    return types.size();
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public TokenSource getTokenSource() {
    return new ListTokenSource(List.of());
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  // ANTLR asks for text only to token its own messages, which nobody sees.

  @Override
  public String getText() {
    return "";
  }

  @Override
  public String getText(Interval interval) {
    return "";
  }

  @Override
  public String getText(RuleContext context) {
    return "";
  }

  @Override
  public String getText(Token start, Token stop) {
    return "";
  }

  private int position(int ahead) {
    return ahead > 0 ? index + ahead - 1 : index + ahead;
  }

  private int type(int at) {
    int type = at < 0 || at >= types.size() ? ParserToken.END : types.get(at);
    return type == ParserToken.END ? EOF : type;
  }
}

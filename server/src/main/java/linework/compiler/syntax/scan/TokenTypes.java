package linework.compiler.syntax.scan;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import linework.compiler.model.Lexeme;
import linework.compiler.model.Token.Kind;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Vocabulary;

/** The types of token that one grammar has. */
public final class TokenTypes {
  static final int NONE = -1;
  private static final int DEL = 0x7f;

  private final Function<CharStream, Lexer> lexer;
  private final Map<String, Integer> named = new HashMap<>();
  private final Lexeme[] lexemes;

  public TokenTypes(Function<CharStream, Lexer> lexer) {
    this.lexer = lexer;
    Vocabulary vocabulary = lexer("").getVocabulary();
    lexemes = new Lexeme[vocabulary.getMaxTokenType() + 1];
    for (int type = 0; type < lexemes.length; type++) {
      String literal = vocabulary.getLiteralName(type);
      String name = String.valueOf(vocabulary.getSymbolicName(type));
      String spelling = literal == null ? "" : literal.substring(1, literal.length() - 1);
      lexemes[type] =
          new Lexeme(literal == null ? kindOfRule(name) : kindOfSpelling(spelling), spelling);
      named.put(literal == null ? name : spelling, type);
    }
  }

  /**
   * A lexer for the text. Each UTF-16 unit beyond ASCII reaches it as one DEL: the grammars treat
   * them all alike, ANTLR caches only ASCII steps, and its offsets then count units, not code
   * points.
   */
  Lexer lexer(String text) {
    byte[] ascii = new byte[text.length()];
    for (int i = 0; i < ascii.length; i++) {
      ascii[i] = (byte) Math.min(text.charAt(i), DEL);
    }
    return lexer.apply(
        CodePointCharStream.fromBuffer(CodePointBuffer.withBytes(ByteBuffer.wrap(ascii))));
  }

  /** Types run from {@link ParserToken#END} up to, but not including, this. */
  public int size() {
    return lexemes.length;
  }

  /**
   * The type of a lexer rule such as {@code NAME} or of a spelling such as {@code while}, or {@link
   * #NONE}.
   */
  public int type(String rule) {
    return named.getOrDefault(rule, NONE);
  }

  public boolean has(String rule) {
    return named.containsKey(rule);
  }

  public Kind kind(int type) {
    return lexemes[type].kind();
  }

  /** The lexeme that all tokens of the type share. Its text is empty for a name or a literal. */
  Lexeme lexeme(int type) {
    return lexemes[type];
  }

  /** A token that recovery inserts. Its span is empty. */
  public ParserToken supply(int type, int offset) {
    return new ParserToken(type, lexemes[type], offset, offset, ParserToken.WITHIN);
  }

  /** A token of the text, read as one of another type. */
  public ParserToken readAs(int type, ParserToken written) {
    return new ParserToken(type, lexemes[type], written.start(), written.end(), written.indent());
  }

  /** A keyword of the text, read as a name. */
  public ParserToken readAsName(ParserToken keyword) {
    return new ParserToken(
        type("NAME"),
        new Lexeme(Kind.NAME, keyword.text()),
        keyword.start(),
        keyword.end(),
        keyword.indent());
  }

  /** A supplied token for each one in a scrap of text. */
  public List<ParserToken> supply(String scrap, int offset) {
    return typesIn(scrap).stream().map(type -> supply(type, offset)).toList();
  }

  /** The types of the tokens in a scrap of text. */
  public List<Integer> typesIn(String scrap) {
    return lexer(scrap).getAllTokens().stream()
        .map(token -> token.getType())
        .filter(type -> kind(type) != Kind.COMMENT)
        .toList();
  }

  private static Kind kindOfRule(String rule) {
    return switch (rule) {
      case "NAME", "ARGUMENT" -> Kind.NAME;
      case "INTEGER", "FLOAT" -> Kind.NUMBER;
      case "STRING", "QUOTED", "UNCLOSED_STRING", "UNCLOSED_QUOTED" -> Kind.STRING;
      case "LINE_COMMENT", "BLOCK_COMMENT", "UNCLOSED_COMMENT" -> Kind.COMMENT;
      default -> Kind.INVALID;
    };
  }

  private static Kind kindOfSpelling(String spelling) {
    if (Character.isLetter(spelling.charAt(0)) || spelling.equals("$") || spelling.equals("#")) {
      return Kind.KEYWORD;
    }
    return ",;:.()[]{}".contains(spelling) ? Kind.PUNCTUATION : Kind.OPERATOR;
  }
}

package linework.compiler.syntax.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.base.threads.Cancellation;
import linework.compiler.model.Lexeme;
import linework.compiler.model.SpanTable;
import linework.compiler.model.Token.Kind;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;

/** Cuts a text into tokens, and reads each one that is miswritten as what was meant. */
public final class Scanner {
  private static final int MAX_CONTROL_CHARACTERS = 8;
  private static final int TAB_WIDTH = 4;

  /**
   * A text in pieces.
   *
   * @param allTokens with the comments, and each as it is written
   * @param damage the text whose meaning is in doubt
   */
  public record Scan(
      SpanTable<Lexeme> allTokens,
      ParserTokens tokens,
      List<Diagnostic> errors,
      List<Span> damage) {}

  private final String text;
  private final TokenTypes tokenTypes;

  private final LexicalErrors lexicalErrors;

  private final Scan scan =
      new Scan(new SpanTable<>(), new ParserTokens(), new ArrayList<>(), new ArrayList<>());

  private final Map<String, Lexeme> lexemes = new HashMap<>();
  private int lastTokenEnd;
  private int openBrackets;
  private int controlCharacters;

  public Scanner(Source source, TokenTypes tokenTypes) {
    this.text = source.text();
    this.tokenTypes = tokenTypes;

    this.lexicalErrors = new LexicalErrors(source, tokenTypes);
  }

  public Scan scan() {
    if (text.length() > ParseAbort.MAX_LENGTH) {
      throw ParseAbort.tooLong(text.length());
    }
    Lexer lexer = tokenTypes.lexer(text);
    CharStream input = lexer.getInputStream();
    while (input.index() < text.length()) {
      Cancellation.check();
      if (scan.errors.size() == ParseAbort.MAX_ERRORS) {
        scan.errors.add(ParseAbort.tooManyErrors(Span.at(input.index())));
        scan.damage.add(new Span(input.index(), text.length()));
        break;
      }
      var next = lexer.nextToken();
      if (next.getType() == Lexer.EOF) {
        break;
      }
      Span span = new Span(next.getStartIndex(), Math.min(next.getStopIndex() + 1, text.length()));
      LexicalErrors.LexicalError lexicalError = lexicalErrors.at(next.getType(), span);
      if (lexicalError == null) {
        read(next.getType(), span);
      } else {
        read(lexicalError);
        lexer.reset();
        input.seek(lexicalError.span().end());
      }
    }
    scan.tokens.append(
        new ParserToken(
            ParserToken.END, new Lexeme(Kind.INVALID, ""), text.length(), text.length(), 0));

    return scan;
  }

  private void read(int type, Span span) {
    Lexeme lexeme =
        tokenTypes.lexeme(type).text().isEmpty()
            ? lexemes.computeIfAbsent(
                text(span), written -> new Lexeme(tokenTypes.kind(type), written))
            : tokenTypes.lexeme(type);
    scan.allTokens.add(span, lexeme);
    if (lexeme.kind() != Kind.COMMENT) {
      addToken(type, lexeme, span);
    }
  }

  private void read(LexicalErrors.LexicalError lexicalError) {
    Span span = lexicalError.span();
    String written = text(span);
    if (LexicalErrors.isControl(written.charAt(0))
        && ++controlCharacters >= MAX_CONTROL_CHARACTERS) {
      throw ParseAbort.binary();
    }
    scan.allTokens.add(span, new Lexeme(lexicalError.kind(), written));
    if (lexicalError.type() != TokenTypes.NONE) {
      addToken(
          lexicalError.type(),
          new Lexeme(tokenTypes.kind(lexicalError.type()), lexicalError.meant()),
          span);
    }

    if (lexicalError.error() != null) {
      scan.errors.add(lexicalError.error());
      if (lexicalError.swallows()) {
        scan.damage.add(span);
      }
    }
  }

  private void addToken(int type, Lexeme lexeme, Span span) {
    ParserToken token =
        new ParserToken(type, lexeme, span.start(), span.end(), indentBefore(span.start()));
    scan.tokens.append(token);
    lastTokenEnd = span.end();
    if (lexeme.kind() == Kind.PUNCTUATION) {
      openBrackets += token.brackets();
      if (openBrackets > ParseAbort.MAX_DEPTH) {
        throw ParseAbort.tooDeep(span);
      }
    }
  }

  private int indentBefore(int offset) {
    int start = offset;
    while (start > lastTokenEnd
        && text.charAt(start - 1) != '\n'
        && text.charAt(start - 1) != '\r') {
      start--;
    }
    if (start == lastTokenEnd && start > 0) {
      return ParserToken.WITHIN;
    }
    int indent = 0;
    for (int i = start;
        i < offset && (text.charAt(i) == '\t' || Character.isSpaceChar(text.charAt(i)));
        i++) {
      indent += text.charAt(i) == '\t' ? TAB_WIDTH : 1;
    }
    return indent;
  }

  private String text(Span span) {
    return text.substring(span.start(), span.end());
  }
}

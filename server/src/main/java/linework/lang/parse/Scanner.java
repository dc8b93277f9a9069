package linework.lang.parse;

import java.util.ArrayList;
import java.util.List;
import linework.model.Token;
import linework.model.Token.Kind;
import linework.source.Diagnostic;
import linework.source.Source;
import linework.source.Span;
import org.antlr.v4.runtime.Lexer;

/** Cuts a text into tokens, and reads each one that is miswritten as what was meant. */
final class Scanner {

  private static final int MAX_CONTROL_CHARACTERS = 8;
  private static final int TAB_WIDTH = 4;

  /**
   * A text in pieces.
   *
   * @param damage the text whose meaning is in doubt
   */
  record Scan(List<Token> tokens, List<Word> words, List<Diagnostic> errors, List<Span> damage) {}

  private final String text;
  private final Lexicon lexicon;
  private final Misprints misprints;
  private final Characters input;
  private final Scan scan =
      new Scan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private int lastWordEnd;
  private int openBrackets;
  private int controlCharacters;

  Scanner(Source source, Lexicon lexicon) {
    this.text = source.text();
    this.lexicon = lexicon;
    this.misprints = new Misprints(source, lexicon);
    this.input = new Characters(text);
  }

  Scan scan() {
    if (text.length() > Refusal.MAX_LENGTH) {
      throw Refusal.tooLong(text.length());
    }
    Lexer lexer = lexicon.lexer(input);
    while (input.index() < text.length()) {
      Refusal.stopIfInterrupted();
      if (scan.errors.size() == Report.MAX_ERRORS) {
        scan.errors.add(Report.tooManyErrors(Span.at(input.index())));
        scan.damage.add(new Span(input.index(), text.length()));
        break;
      }
      var next = lexer.nextToken();
      if (next.getType() == Lexer.EOF) {
        break;
      }
      Span span = new Span(next.getStartIndex(), Math.min(next.getStopIndex() + 1, text.length()));
      Misprints.Misprint misprint = misprints.at(next.getType(), span);
      if (misprint == null) {
        read(next.getType(), span);
      } else {
        read(misprint);
        lexer.reset();
        input.seek(misprint.span().end());
      }
    }
    scan.words.add(new Word(Word.END, new Token(Kind.INVALID, "", Span.at(text.length())), 0));
    LookAlikes.offerToReplaceAll(scan.errors);
    return scan;
  }

  private void read(int type, Span span) {
    String spelling = lexicon.spelling(type);
    Token token = new Token(lexicon.kind(type), spelling.isEmpty() ? text(span) : spelling, span);
    scan.tokens.add(token);
    if (token.kind() != Kind.COMMENT) {
      addWord(type, token);
    }
  }

  private void read(Misprints.Misprint misprint) {
    Span span = misprint.span();
    String written = text(span);
    if (Misprints.isControl(written.charAt(0)) && ++controlCharacters >= MAX_CONTROL_CHARACTERS) {
      throw Refusal.binary();
    }
    scan.tokens.add(new Token(misprint.kind(), written, span));
    if (misprint.type() != Lexicon.NONE) {
      addWord(misprint.type(), new Token(lexicon.kind(misprint.type()), misprint.meant(), span));
    }

    if (misprint.error() != null) {
      scan.errors.add(misprint.error());
      if (misprint.swallows()) {
        scan.damage.add(span);
      }
    }
  }

  private void addWord(int type, Token token) {
    Word word = new Word(type, token, indentBefore(token.span().start()));
    scan.words.add(word);
    lastWordEnd = token.span().end();
    if (token.kind() == Kind.PUNCTUATION) {
      openBrackets += word.isOpener() ? 1 : word.isCloser() ? -1 : 0;
      if (openBrackets > Refusal.MAX_DEPTH) {
        throw Refusal.tooDeep(token.span());
      }
    }
  }

  private int indentBefore(int offset) {
    int start = offset;
    while (start > lastWordEnd
        && text.charAt(start - 1) != '\n'
        && text.charAt(start - 1) != '\r') {
      start--;
    }
    if (start == lastWordEnd && start > 0) {
      return Word.WITHIN;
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

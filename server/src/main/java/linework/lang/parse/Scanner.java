package linework.lang.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.model.Lexeme;
import linework.model.SpanTable;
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
  record Scan(SpanTable<Lexeme> tokens, Words words, List<Diagnostic> errors, List<Span> damage) {}

  private final String text;
  private final Lexicon lexicon;
  private final LookAlikes lookAlikes;
  private final Misprints misprints;
  private final Characters input;
  private final Scan scan =
      new Scan(new SpanTable<>(), new Words(), new ArrayList<>(), new ArrayList<>());

  private final Map<String, Lexeme> lexemes = new HashMap<>();
  private int lastWordEnd;
  private int openBrackets;
  private int controlCharacters;

  Scanner(Source source, Lexicon lexicon, BadNames badNames) {
    this.text = source.text();
    this.lexicon = lexicon;
    this.lookAlikes = new LookAlikes(source, lexicon);
    this.misprints = new Misprints(source, lexicon, lookAlikes, badNames);
    this.input = new Characters(text);
  }

  Scan scan() {
    if (text.length() > ParseAbort.MAX_LENGTH) {
      throw ParseAbort.tooLong(text.length());
    }
    Lexer lexer = lexicon.lexer(input);
    while (input.index() < text.length()) {
      ParseAbort.stopIfInterrupted();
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
      Misprints.Misprint misprint = misprints.at(next.getType(), span);
      if (misprint == null) {
        read(next.getType(), span);
      } else {
        read(misprint);
        lexer.reset();
        input.seek(misprint.span().end());
      }
    }
    scan.words.append(
        new Word(Word.END, new Lexeme(Kind.INVALID, ""), text.length(), text.length(), 0));
    lookAlikes.offerToReplaceAll(scan.errors);
    return scan;
  }

  private void read(int type, Span span) {
    Lexeme lexeme =
        lexicon.spelling(type).isEmpty() ? shared(type, text(span)) : lexicon.lexeme(type);
    scan.tokens.add(span, lexeme);
    if (lexeme.kind() != Kind.COMMENT) {
      addWord(type, lexeme, span);
    }
  }

  private Lexeme shared(int type, String written) {
    Lexeme lexeme = lexemes.get(written);
    if (lexeme == null) {
      lexeme = new Lexeme(lexicon.kind(type), written);
      lexemes.put(written, lexeme);
    }
    return lexeme;
  }

  private void read(Misprints.Misprint misprint) {
    Span span = misprint.span();
    String written = text(span);
    if (Misprints.isControl(written.charAt(0)) && ++controlCharacters >= MAX_CONTROL_CHARACTERS) {
      throw ParseAbort.binary();
    }
    scan.tokens.add(span, new Lexeme(misprint.kind(), written));
    if (misprint.type() != Lexicon.NONE) {
      addWord(misprint.type(), new Lexeme(lexicon.kind(misprint.type()), misprint.meant()), span);
    }

    if (misprint.error() != null) {
      scan.errors.add(misprint.error());
      if (misprint.swallows()) {
        scan.damage.add(span);
      }
    }
  }

  private void addWord(int type, Lexeme lexeme, Span span) {
    Word word = new Word(type, lexeme, span.start(), span.end(), indentBefore(span.start()));
    scan.words.append(word);
    lastWordEnd = span.end();
    if (lexeme.kind() == Kind.PUNCTUATION) {
      openBrackets += word.isOpener() ? 1 : word.isCloser() ? -1 : 0;
      if (openBrackets > ParseAbort.MAX_DEPTH) {
        throw ParseAbort.tooDeep(span);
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

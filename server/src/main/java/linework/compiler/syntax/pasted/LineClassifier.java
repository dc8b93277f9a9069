package linework.compiler.syntax.pasted;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Vocabulary;

/** Tells code from prose by the look of each line, behind any line number. */
final class LineClassifier {
  /** A longer line is taken for code, which keeps the patterns quick. */
  private static final int LONGEST_PROSE = 2000;

  private static final Pattern FENCE = Pattern.compile("(?:`{3,}+|~{3,}+)[\\w\\h+#.=\"{}-]*+");
  private static final Pattern COMMENT = Pattern.compile("//|/\\*");
  private static final Pattern INLINE_CODE = Pattern.compile("`[^`]++`");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d'’-]*+");

  /** A bullet, a heading, a quotation, bold type or an emoji. */
  private static final Pattern MARKUP =
      Pattern.compile("^(?:[-*•>]\\h|#{2,}+\\h|\\*\\*|[\\p{So}\\uFE0F]++\\h*+){1,3}");

  private static final Pattern TABLE_ROW = Pattern.compile("\\|[^|].*\\|");

  /** The button that a chat shows above code, and which is copied with it. */
  private static final Pattern BUTTON = Pattern.compile("(?i)(?:\\w++\\h)?copy(?: code)?|edit");

  /** Other languages' statements that read as sentences. Each has a habit of its own. */
  private static final Pattern FOREIGN_STATEMENT =
      Pattern.compile("(?:for|while|if|elif|from|import|class|def|to|TO|REPEAT|public)\\h.*[^.!?]");

  private static final Pattern SHORT_SENTENCE =
      Pattern.compile("\\p{Lu}\\p{Ll}[\\p{L}\\d\\h,'’-]*+[.!?:][^;{}=]*+");
  private static final Pattern OPENING_WORDS =
      Pattern.compile("(?:[\\p{L}\\d'’\"-]++[,.:!?]?\\h++(?:[–—]\\h)?){2}[(\"]?[\\p{L}\\d]");
  private static final Pattern SIGN_OF_CODE = Pattern.compile("[;{}=\\[\\]]|\\w\\(|^[()']|->|<-");

  private static final Pattern STRING_OR_COMMENT = Pattern.compile("\"[^\"]*+\"|/[/*].*");

  /** A line of this many words may be a sentence, even if it starts as code does. */
  private static final int SENTENCE_WORDS = 6;

  private final Source source;
  private final Set<String> keywords;

  private boolean inComment;

  LineClassifier(Source source, Vocabulary vocabulary) {
    this.source = source;
    this.keywords =
        vocabulary.keywords().stream().map(Vocabulary.Keyword::word).collect(Collectors.toSet());
  }

  List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    List<String> code = new ArrayList<>(keywords);
    for (int i = 0; i < source.lineCount(); i++) {
      Span line = source.line(i);
      int next = i + 1 < source.lineCount() ? source.line(i + 1).start() : line.end();
      Span whole = new Span(line.start(), next);
      String text = textOf(line);
      Line.Kind kind = inComment ? Line.Kind.CODE : kindOf(text);
      if (kind == Line.Kind.CODE) {
        code.add(inComment ? "" : text);
        followComments(text);
      }
      boolean endsInFence = kind == Line.Kind.CODE && text.endsWith("```") && !hasComment(text);
      Span fence = kind == Line.Kind.FENCE ? whole : endsInFence ? closingFence(line) : null;
      lines.add(new Line(whole, kind, fence));
    }
    if (lines.stream().anyMatch(line -> line.is(Line.Kind.PROSE))) {
      Set<String> wordsOfCode =
          code.stream()
              .flatMap(
                  text ->
                      words(
                          STRING_OR_COMMENT.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT))
                          .stream())
              .collect(Collectors.toSet());
      lines.replaceAll(
          line ->
              line.is(Line.Kind.PROSE) && mayBeMistypedCode(textOf(line.span()), wordsOfCode)
                  ? new Line(line.span(), Line.Kind.UNCLEAR, null)
                  : line);
    }
    return lines;
  }

  private Span closingFence(Span line) {
    int end = line.start() + source.text(line).stripTrailing().length();
    return new Span(end - 3, end);
  }

  private String textOf(Span line) {
    return LineNumbers.withoutNumber(source.text(line)).strip();
  }

  /** Whether seeming prose may be code such as {@code len onn d}, which the fix must not remove. */
  private boolean mayBeMistypedCode(String text, Set<String> wordsOfCode) {
    if (!WORD.matcher(text).lookingAt() || BUTTON.matcher(text).matches()) {
      return false;
    }
    List<String> words = words(text.toLowerCase(Locale.ROOT));
    boolean isShort = words.size() < SENTENCE_WORDS;
    boolean isUnpunctuated = !endsIn(text, ".!?:");
    return wordsOfCode.contains(words.get(0))
        ? isShort || isUnpunctuated
        : isShort && isUnpunctuated && Character.isLowerCase(text.charAt(0));
  }

  private Line.Kind kindOf(String text) {
    if (text.isEmpty()) {
      return Line.Kind.BLANK;
    } else if (FENCE.matcher(text).matches()) {
      return Line.Kind.FENCE;
    } else if (text.length() <= LONGEST_PROSE && isProse(text)) {
      return Line.Kind.PROSE;
    }
    boolean isCode =
        SIGN_OF_CODE.matcher(text).find()
            || hasComment(text)
            || (!hasPhrase(text) && words(text).stream().anyMatch(keywords::contains));
    return isCode ? Line.Kind.CODE : Line.Kind.UNCLEAR;
  }

  private boolean isProse(String line) {
    String marked = COMMENT.split(INLINE_CODE.matcher(line).replaceAll("Code"), 2)[0].strip();
    String text = MARKUP.matcher(marked).replaceFirst("");
    if (endsIn(text, ";{}") || FOREIGN_STATEMENT.matcher(marked).matches()) {
      return false;
    }
    if (text.length() < marked.length()) {
      boolean isHeading = marked.startsWith("##") || marked.startsWith("**");
      return hasPhrase(text) || (isHeading && !SIGN_OF_CODE.matcher(text).find());
    }
    if (TABLE_ROW.matcher(text).matches()
        || BUTTON.matcher(text).matches()
        || SHORT_SENTENCE.matcher(text).matches()) {
      return true;
    }
    return OPENING_WORDS.matcher(text).lookingAt()
        && (Character.isUpperCase(text.codePointAt(0))
            || endsIn(text, ".!?:")
            || !SIGN_OF_CODE.matcher(text).find())
        && hasPhrase(text);
  }

  private static boolean endsIn(String text, String signs) {
    return !text.isEmpty() && signs.indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  /** Whether two words that are no keywords stand side by side, which they hardly do in code. */
  private boolean hasPhrase(String text) {
    int previousEnd = -1;
    for (MatchResult word : WORD.matcher(text).results().toList()) {
      boolean plain = !keywords.contains(word.group());
      if (plain
          && previousEnd >= 0
          && text.substring(previousEnd, word.start()).matches("[*:]*+ ")) {
        return true;
      }
      previousEnd = plain ? word.end() : -1;
    }
    return false;
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  private boolean hasComment(String text) {
    return inComment || COMMENT.matcher(text).find();
  }

  private void followComments(String text) {
    int open = text.lastIndexOf("/*");
    int close = text.lastIndexOf("*/");
    inComment = open == close ? inComment : open > close;
  }
}

package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import linework.base.source.Span;
import linework.compiler.model.Lexeme;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.KnownNames;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.TokenTypes;
import org.jspecify.annotations.Nullable;

/** The repairs worth trying at a token that does not fit, each with its {@link Cost}. */
final class RepairCandidates {
  private static final int LONGEST_COMPLETION = 24;
  private static final int BRACKET_REACH = 400;
  private static final int LONGEST_NAME = 60;

  private final TokenBuffer buffer;
  private final TokenTypes tokenTypes;
  private final Consumer<Repair> offer;
  private final KnownNames names;
  private final int errorIndex;

  RepairCandidates(TokenBuffer buffer, KnownNames names, Consumer<Repair> offer) {
    this.names = names;
    this.buffer = buffer;
    this.tokenTypes = buffer.tokenTypes();
    this.offer = offer;
    this.errorIndex = buffer.errorIndex();
  }

  void offerAll() {
    // A slip often shows only a few tokens later, or on the next line, so look back too.
    int line = buffer.lineStart(errorIndex);
    int repairedUpTo = Math.min(buffer.repairedUpTo(), errorIndex);
    int first = Math.max(buffer.lineStart(Math.max(0, line - 1)), repairedUpTo);
    for (int at = errorIndex; at >= first; at--) {
      int distance = Cost.distance(errorIndex - at);
      insertions(at, distance);
      if (!buffer.token(at).isEnd()) {
        offer.accept(new Repair(at, at + 1, List.of(), deletionCost(at) + distance));
        replacements(at, distance);
      }
      if (at == errorIndex || buffer.token(at).opensLine()) {
        completions(at, at, distance);
      }
      if (buffer.unclosedBraces() < 0 && buffer.token(at).opensLine()) {
        functionHead(at, distance);
      }
    }
    // A bracket that was lost earlier in the statement may show many lines later.
    int statement = Math.min(buffer.statementStart(errorIndex), first);
    int reach = Math.max(repairedUpTo, Math.max(statement, errorIndex - BRACKET_REACH));
    for (int at = errorIndex; at >= reach; at--) {
      splits(at);
      if (at < first) {
        insertions(at, Cost.FAR_AWAY);
      }
    }
    Indentation indentation = new Indentation(buffer);
    indentation.braceRepairs().forEach(offer);
    indentation.header(errorIndex).ifPresent(header -> insertions(header, Cost.FAR_AWAY));
    // If the line above is unfinished too, dropping tokens of this one assumes two slips.
    boolean twoSlips = line == errorIndex && !buffer.before(errorIndex).isBetweenStatements();
    for (int resume = errorIndex + 1; resume <= buffer.nextLine(errorIndex); resume++) {
      completions(errorIndex, resume, Cost.skipping(resume - errorIndex, twoSlips));
    }
  }

  /** Drops the token, or at the end closes whatever is open. So recovery always makes progress. */
  Repair lastResort() {
    return buffer.token(errorIndex).isEnd()
        ? dropRest()
        : new Repair(errorIndex, errorIndex + 1, List.of());
  }

  /** Drops all from the error on, and closes whatever is open. */
  Repair dropRest() {
    // Nothing can finish strlang's `s ~ p <- "a"`, as the assignment takes every further `~`. Such
    // a statement is dropped too.
    int from = errorIndex;
    while (from > 0 && !buffer.fits(from, ending(from), buffer.last())) {
      from = buffer.statementStart(from - 1);
    }
    return new Repair(from, buffer.last(), ending(from));
  }

  private List<ParserToken> ending(int at) {
    return buffer.before(at).completion(Integer.MAX_VALUE).stream()
        .map(type -> buffer.supply(type, at))
        .toList();
  }

  /** Offers each way to read a name as two words that have lost the bracket between them. */
  private void splits(int at) {
    ParserToken glued = buffer.token(at);
    String text = glued.text();
    if (!glued.is(Kind.NAME)
        || glued.isMissing()
        || !names.isLone(text)
        || text.length() > LONGEST_NAME) {
      return;
    }
    // `forward1.5` was scanned as a name and a fraction.
    int to = at + 1;
    while (to < buffer.last()
        && buffer.token(to).start() == buffer.gapBefore(to)
        && Character.isDigit(text.charAt(text.length() - 1))
        && (buffer.token(to).is(".") || buffer.token(to).is(Kind.NUMBER))) {
      to++;
    }
    for (int cut = glued.start() + 1; cut < glued.end(); cut++) {
      ParserToken head = word(new Span(glued.start(), cut), glued.indent());
      ParserToken tail = word(new Span(cut, buffer.gapBefore(to)), buffer.supply(0, at).indent());
      if (head != null && tail != null && (isKnown(head) || tail.is(Kind.KEYWORD))) {
        for (String opener : List.of("(", "[")) {
          if (tokenTypes.has(opener)) {
            ParserToken between = tokenTypes.supply(tokenTypes.type(opener), cut);
            offer.accept(
                new Repair(at, to, List.of(head, between, tail), Cost.MISSING_OPENER_WITHIN_NAME));
          }
        }
      }
    }
  }

  private boolean isKnown(ParserToken word) {
    return word.is(Kind.KEYWORD) || names.has(word.text());
  }

  /** The text as a token, if it is just one. */
  private @Nullable ParserToken word(Span span, int indent) {
    String text = buffer.source().text(span);
    List<Integer> types = tokenTypes.typesIn(text);
    if (types.size() != 1) {
      return null;
    }
    Lexeme lexeme = new Lexeme(tokenTypes.kind(types.get(0)), text);
    return new ParserToken(types.get(0), lexeme, span.start(), span.end(), indent);
  }

  private void insertions(int at, int extra) {
    for (int type : buffer.before(at).expected()) {
      ParserToken token = buffer.supply(type, at);
      offer.accept(new Repair(at, at, List.of(token), insertionCost(token, at) + extra));
    }
  }

  private void replacements(int at, int extra) {
    ParserToken old = buffer.token(at);
    for (int type : buffer.before(at).expected()) {
      ParserToken token = buffer.supply(type, at);
      boolean punctuation = old.is(Kind.PUNCTUATION) && token.is(Kind.PUNCTUATION);
      int cost =
          (punctuation ? Cost.WRONG_PUNCTUATION : Cost.WRONG_TOKEN) + insertionCost(token, at);
      if (old.is(Kind.KEYWORD)
          && type == tokenTypes.type("NAME")
          && Character.isLetter(old.text().charAt(0))) {
        token = tokenTypes.readAsName(old);
        cost = Cost.KEYWORD_AS_NAME;
      }
      offer.accept(new Repair(at, at + 1, List.of(token), cost + extra));
    }
  }

  /**
   * Offers each start of the shortest completion, as {@code )} and then {@code );} after {@code
   * f(a}. Reading goes on at {@code resume}.
   */
  private void completions(int at, int resume, int extra) {
    if (resume > at) {
      offer.accept(new Repair(at, resume, List.of(), extra));
    }
    List<ParserToken> tokens = new ArrayList<>();
    boolean endsLine =
        buffer.token(resume).opensLine()
            || buffer.token(resume).isCloser()
            || buffer.token(resume).is(";");
    for (int type : buffer.before(at).completion(LONGEST_COMPLETION)) {
      tokens.add(buffer.supply(type, at));
      int cost =
          resume > at
              ? Cost.finishingAfterSkip(tokens.size())
              : Cost.unfinished(tokens.size(), endsLine);
      offer.accept(new Repair(at, resume, List.copyOf(tokens), cost + extra));
      // Also try a comma after it, for lists with an item on each line, like a gram's rules.
      if (tokenTypes.has(",") && buffer.token(resume).opensLine()) {
        List<ParserToken> item = new ArrayList<>(tokens);
        item.add(buffer.supply(",", at));
        offer.accept(new Repair(at, resume, item, cost + extra + Cost.COMMA_AFTER_ITEM));
      }
    }
  }

  /**
   * With a spare closing brace below, completes {@code int area} as the head of a function, though
   * {@code int area;} would be shorter.
   */
  private void functionHead(int at, int extra) {
    List<ParserToken> tokens = new ArrayList<>();
    ParseState state = buffer.before(at);
    while (state != null && !state.isBetweenStatements() && tokens.size() < LONGEST_COMPLETION) {
      List<Integer> completion = state.completion(1);
      if (completion.isEmpty()) {
        return;
      }
      boolean named = completion.get(0) == tokenTypes.type(";") && state.accepts("(");
      int type = named ? tokenTypes.type("(") : completion.get(0);
      tokens.add(buffer.supply(type, at));
      state = state.then(type);
    }
    if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).is("{")) {
      offer.accept(
          new Repair(
              at, at, tokens, Cost.unfinished(tokens.size(), /* atLineEnd= */ true) + extra));
    }
  }

  private int insertionCost(ParserToken token, int at) {
    if (buffer.joinsStrings(token, at)) {
      return Cost.MISSING_PLUS_BESIDE_STRING;
    }
    return switch (token.kind()) {
      case PUNCTUATION ->
          switch (token.text()) {
            case ";" -> semicolonCost(at);
            case "," -> Cost.MISSING_COMMA;
            case "(", "[", "{" -> Cost.MISSING_OPENER;
            case "." -> Cost.MISSING_POINT;
            default -> Cost.MISSING_CLOSER_OR_COLON;
          };
      case NAME ->
          token.type() == tokenTypes.type("NAME") ? Cost.MISSING_NAME : Cost.MISSING_LITERAL;
      case KEYWORD ->
          buffer.roles().startsType(token) || buffer.token(at).opensLine()
              ? Cost.MISSING_LEADING_KEYWORD
              : Cost.MISSING_INNER_KEYWORD;
      case OPERATOR ->
          token.is("->") || (token.assigns() && at > 0 && !followsOperator(at - 1))
              ? Cost.MISSING_ASSIGNMENT
              : token.assigns() ? Cost.MISSING_ASSIGNMENT_WITHIN_EXPRESSION : Cost.MISSING_OPERATOR;
      default -> Cost.MISSING_LITERAL;
    };
  }

  private boolean followsOperator(int at) {
    return at > 0
        && !buffer.before(at).isBetweenStatements()
        && buffer.token(at - 1).is(Kind.OPERATOR);
  }

  private int semicolonCost(int at) {
    if (buffer.token(at).opensLine() || buffer.token(at).is("}")) {
      return Cost.MISSING_SEMICOLON_AT_LINE_END;
    }
    ParseState after = buffer.before(at).then(tokenTypes.type(";"));
    if (!tokenTypes.has(",") && after != null && !after.isBetweenStatements()) {
      return Cost.MISSING_COMMA;
    }
    return buffer.token(at + 1).is(";")
        ? Cost.MISSING_SEMICOLON_BEFORE_LONE_TOKEN
        : Cost.MISSING_SEMICOLON_WITHIN_LINE;
  }

  private int deletionCost(int at) {
    ParserToken token = buffer.token(at);
    return switch (token.kind()) {
      case INVALID -> Cost.EXTRA_STRAY_CHARACTER;
      case KEYWORD ->
          at > 0 && buffer.token(at - 1).is(token.text())
              ? Cost.DOUBLED_KEYWORD
              : Cost.EXTRA_KEYWORD;
      case PUNCTUATION, OPERATOR -> token.isCloser() ? Cost.EXTRA_CLOSER : Cost.EXTRA_SIGN;
      default -> Cost.EXTRA_NAME_OR_LITERAL;
    };
  }
}

package linework.lang.parse.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import linework.lang.parse.scan.ParserToken;
import linework.lang.parse.scan.TokenTypes;
import linework.lang.parse.scan.Wording;
import linework.model.Lexeme;
import linework.model.Token.Kind;

/** The repairs worth trying at a token that does not fit, each with its {@link Cost}. */
final class RepairCandidates {
  private static final int LONGEST_COMPLETION = 24;
  private static final int LONGEST_STATEMENT = 2_000;

  private final TokenBuffer buffer;
  private final TokenTypes tokenTypes;
  private final Consumer<Repair> offer;
  private final int errorIndex;

  RepairCandidates(TokenBuffer buffer, Consumer<Repair> offer) {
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
        offer.accept(new Repair(at, at + 1, List.of(), deletionCost(buffer.token(at)) + distance));
        replacements(at, distance);
      }
      if (at == errorIndex || buffer.token(at).opensLine()) {
        completions(at, at, distance);
      }
      if (buffer.unclosedBraces() < 0 && buffer.token(at).opensLine()) {
        functionHead(at, distance);
      }
    }
    // Also try the statement's first line, as a bracket lost there shows many lines later.
    int statement = statementStart();
    for (int at = Math.max(statement, repairedUpTo);
        at < first && at <= buffer.nextLine(statement);
        at++) {
      insertions(at, Cost.FAR_AWAY);
      if (at > statement && buffer.token(at).opensLine()) {
        completions(at, at, Cost.FAR_AWAY);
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
    if (line >= first && line < errorIndex) {
      offer.accept(
          new Repair(
              line,
              buffer.nextLine(errorIndex),
              List.of(),
              Cost.droppingLine(buffer.nextLine(errorIndex) - line)));
    }
  }

  /** Drops the token, or at the end closes whatever is open. So recovery always makes progress. */
  Repair lastResort() {
    return buffer.token(errorIndex).isEnd()
        ? dropRest()
        : new Repair(errorIndex, errorIndex + 1, List.of(), 0);
  }

  /** Drops all from the error on, and closes whatever is open. */
  Repair dropRest() {
    List<ParserToken> completion =
        buffer.before(errorIndex).completion(Integer.MAX_VALUE).stream()
            .map(type -> buffer.supply(type, errorIndex))
            .toList();
    return new Repair(errorIndex, buffer.last(), completion, 0);
  }

  private int statementStart() {
    int start = errorIndex;
    while (start > Math.max(0, errorIndex - LONGEST_STATEMENT)
        && !buffer.before(start).isBetweenStatements()) {
      start--;
    }
    return start;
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
        token =
            new ParserToken(
                type, new Lexeme(Kind.NAME, old.text()), old.start(), old.end(), old.indent());
        cost = Cost.KEYWORD_AS_NAME;
      } else if (old.is(Kind.NAME)
          && token.is(Kind.KEYWORD)
          && Wording.isMisspelling(old.text(), token.text())) {
        cost = Cost.MISSPELT_KEYWORD;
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
        item.add(buffer.supply(tokenTypes.type(","), at));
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
      boolean named =
          completion.get(0) == tokenTypes.type(";") && state.accepts(tokenTypes.type("("));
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
          buffer.automaton().startsType(token.type()) || buffer.token(at).opensLine()
              ? Cost.MISSING_LEADING_KEYWORD
              : Cost.MISSING_INNER_KEYWORD;
      case OPERATOR ->
          token.is("->") || (assigns(token) && at > 0 && !followsOperator(at - 1))
              ? Cost.MISSING_ASSIGNMENT
              : assigns(token) ? Cost.MISSING_ASSIGNMENT_WITHIN_EXPRESSION : Cost.MISSING_OPERATOR;
      default -> Cost.MISSING_LITERAL;
    };
  }

  private static boolean assigns(ParserToken token) {
    return token.is("=") || token.is("<-");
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
    return buffer.token(at + 1).is(";")
        ? Cost.MISSING_SEMICOLON_BEFORE_LONE_TOKEN
        : Cost.MISSING_SEMICOLON_WITHIN_LINE;
  }

  private static int deletionCost(ParserToken token) {
    return switch (token.kind()) {
      case INVALID -> Cost.EXTRA_STRAY_CHARACTER;
      case KEYWORD -> Cost.EXTRA_KEYWORD;
      case PUNCTUATION, OPERATOR -> token.isCloser() ? Cost.EXTRA_CLOSER : Cost.EXTRA_SIGN;
      default -> Cost.EXTRA_NAME_OR_LITERAL;
    };
  }
}

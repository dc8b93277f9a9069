package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import linework.base.collections.LazyList;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.base.threads.Cancellation;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.ParseAbort;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.ParserTokens;
import linework.compiler.syntax.scan.TokenRoles;
import linework.compiler.syntax.scan.TokenTypes;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a broken text, with the repairs so far, and the parser's state before each token
 * that it has read.
 */
public final class TokenBuffer {
  /** How far back a search for the start of a line goes. */
  private static final int LONGEST_LINE = 60;

  private static final int LONGEST_STATEMENT = 2_000;
  private static final int LONGEST_RUN = 400;

  private final Source source;
  private final TokenTypes tokenTypes;
  private final TokenRoles roles;

  /**
   * The tokens up to the latest repair. The rest are not copied, but read from {@link #scanned}.
   */
  private final List<ParserToken> repaired = new ArrayList<>();

  private final List<ParserToken> scanned;

  /** How many braces are open before each of the scanned tokens. */
  private final int[] bracesBefore;

  /** What to add to an index past the repaired tokens to find its token among the scanned. */
  private int shift;

  /** The state before each token, up to the first that does not fit. */
  private final List<ParseState> states = new ArrayList<>();

  private int unclosedBraces;
  private int repairedUpTo = -1;

  public TokenBuffer(
      Source source, TokenTypes tokenTypes, Automaton automaton, List<ParserToken> tokens) {
    this.source = source;
    this.tokenTypes = tokenTypes;
    this.roles = automaton.roles();
    this.scanned = tokens;
    states.add(ParseState.empty(automaton, tokenTypes));
    bracesBefore = new int[tokens.size() + 1];
    for (int i = 0; i < tokens.size(); i++) {
      bracesBefore[i + 1] = bracesBefore[i] + tokens.get(i).braces();
    }
    unclosedBraces = braces(0, last());
  }

  /** Reads on as far as the tokens fit, and tells whether that is to the end. */
  boolean readOn() {
    while (errorIndex() <= last()) {
      int i = errorIndex();
      ParseState state = runsOn(i, before(i)) ? null : before(i).then(token(i).type());
      if (state != null) {
        states.add(state);
      } else if (!readMisplaced(i)) {
        return false;
      }
      if (before(i + 1).depth() > 2 * ParseAbort.MAX_DEPTH) {
        throw ParseAbort.tooDeep(token(i).span());
      }
      Cancellation.check();
    }
    return true;
  }

  /**
   * Reads the statement of a token that does not fit as misplaced code, if it then goes on well for
   * the rest of its line. Where the braces do not pair up, a lost one is the likelier slip.
   */
  private boolean readMisplaced(int error) {
    if (unclosedBraces != 0 || before(error).accepts(token(error).type())) {
      return false;
    }
    int start = statementStart(error);
    List<ParseState> read = new ArrayList<>();
    ParseState state = before(start);
    for (int i = start; i < last() && (state = state.thenAnywhere(token(i).type())) != null; i++) {
      read.add(state);
      boolean endsLine = i > error && token(i + 1).opensLine() && !token(i + 1).is("{");
      if (endsLine || (i >= error && state.isBetweenStatements())) {
        states.subList(start + 1, states.size()).clear();
        states.addAll(read);
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a statement that ends its line with {@code ;} takes in the next line, and then never
   * ends. Where {@code ;} also separates arguments, a lost {@code )} would otherwise show only at
   * the end of the block.
   */
  private boolean runsOn(int index, ParseState before) {
    if (index <= repairedUpTo
        || index == 0
        || !token(index - 1).is(";")
        || !isSwallowed(index, before)) {
      return false;
    }
    ParseState state = before;
    for (int i = index; state != null && i < Math.min(last(), index + LONGEST_RUN); i++) {
      state = state.then(token(i).type());
      if (state != null && state.isBetweenStatements()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a line is read as part of the statement above, although it is indented no further than
   * the line that starts that statement.
   */
  boolean isSwallowed(int index, ParseState state) {
    ParserToken token = token(index);
    if (!token.opensLine()
        || index == 0
        || state.isBetweenStatements()
        || token.isCloser()
        || token.is("{")) {
      return false;
    }
    return token.indent() <= token(lineStart(statementStart(lineStart(index - 1)))).indent();
  }

  void apply(Repair repair) {
    unclosedBraces = unclosedBracesAfter(repair);
    while (repaired.size() <= repair.to()) {
      repaired.add(token(repaired.size()));
    }
    ParserToken first = token(repair.from());
    repaired.subList(repair.from(), repair.to()).clear();
    repaired.addAll(repair.from(), repair.tokens());
    ParserToken heir = token(repair.from());
    if (!repair.onlyInserts() && !heir.opensLine()) {
      // The line keeps its indentation, though its first token is gone.
      repaired.set(
          repair.from(),
          new ParserToken(heir.type(), heir.lexeme(), heir.start(), heir.end(), first.indent()));
    }
    shift += repair.to() - repair.from() - repair.tokens().size();
    states.subList(repair.from() + 1, states.size()).clear();
    repairedUpTo = repair.from() + repair.tokens().size();
  }

  /** Several insertions, in the order of the text, as one repair. */
  Repair joined(List<Repair> insertions) {
    List<ParserToken> tokens = new ArrayList<>();
    int next = insertions.get(0).from();
    for (Repair insertion : insertions) {
      tokens.addAll(tokens(next, insertion.from()));
      tokens.addAll(insertion.tokens());
      next = insertion.from();
    }
    return new Repair(insertions.get(0).from(), next, tokens);
  }

  /** The index of the first token that does not fit. */
  int errorIndex() {
    return states.size() - 1;
  }

  /** The index just after the latest repair, or -1. */
  int repairedUpTo() {
    return repairedUpTo;
  }

  /** The index of the end. */
  int last() {
    return scanned.size() - shift - 1;
  }

  ParserToken token(int index) {
    return index < repaired.size() ? repaired.get(index) : scanned.get(index + shift);
  }

  ParserTokens tokens() {
    ParserTokens tokens = new ParserTokens();
    tokens(0, last() + 1).forEach(tokens::append);
    return tokens;
  }

  ParseState before(int index) {
    return states.get(index);
  }

  /** The state after a repair's own tokens, if they fit. */
  @Nullable ParseState after(Repair repair) {
    return before(repair.from()).then(repair.tokens());
  }

  /** How many more opening than closing braces the whole text has. */
  int unclosedBraces() {
    return unclosedBraces;
  }

  int unclosedBracesAfter(Repair repair) {
    int count = unclosedBraces;
    for (ParserToken token : repair.tokens()) {
      count += token.braces();
    }
    return count - braces(repair.from(), repair.to());
  }

  /** How many more opening than closing braces stand from one index up to another. */
  int braces(int from, int to) {
    int firstScanned = Math.max(from, Math.min(to, repaired.size()));
    int count =
        firstScanned < to ? bracesBefore[to + shift] - bracesBefore[firstScanned + shift] : 0;
    for (int i = from; i < firstScanned; i++) {
      count += repaired.get(i).braces();
    }
    return count;
  }

  /** Whether this token's line closes more parentheses and square brackets than it opens. */
  boolean hasSpareCloser(int index) {
    List<ParserToken> line = tokens(lineStart(index), nextLine(index));
    return line.stream().mapToInt(token -> token.brackets() - token.braces()).sum() < 0;
  }

  /** The first token on this token's line. */
  int lineStart(int index) {
    int start = index;
    while (start > Math.max(0, index - LONGEST_LINE) && !token(start).opensLine()) {
      start--;
    }
    return start;
  }

  /** The first token after this token's line. */
  int nextLine(int index) {
    int next = Math.min(index + 1, last());
    while (next < index + LONGEST_LINE && !token(next).opensLine()) {
      next++;
    }
    return next;
  }

  /** The first token of the statement, or the item of the file, that this token is in or starts. */
  int statementStart(int index) {
    int start = index;
    while (start > Math.max(0, index - LONGEST_STATEMENT) && !before(start).isBetweenStatements()) {
      start--;
    }
    return start;
  }

  /** The token that closes this opening one, or else the end. */
  int closerOf(int opener) {
    int depth = 0;
    for (int i = opener; i < last(); i++) {
      depth += token(i).brackets();
      if (depth == 0) {
        return i;
      }
    }
    return last();
  }

  /** Whether the head of a function or a gram starts here, up to its brace. */
  boolean startsDefinition(int index) {
    ParseState state = before(0);
    for (int i = index; i < last(); i++) {
      state = state.then(token(i).type());
      if (state == null || token(i).is("{") || state.isBetweenStatements()) {
        return state != null && token(i).is("{");
      }
    }
    return false;
  }

  /**
   * Whether parsing gets past the error after a repair. It may keep tokens of the text, among them
   * the one that did not fit.
   */
  boolean getsPast(Repair repair) {
    return getsPast(repair, ParseState::then);
  }

  /** The same where the repair makes a statement outside every function, such as {@code n = 1;}. */
  boolean getsPastAsMisplaced(Repair repair) {
    int start = statementStart(repair.from());
    List<ParserToken> tokens = new ArrayList<>(tokens(start, repair.from()));
    tokens.addAll(repair.tokens());
    return unclosedBraces == 0
        && repair.to() > errorIndex()
        && before(start).isOutsideFunctions()
        && getsPast(new Repair(start, repair.to(), tokens), ParseState::thenAnywhere);
  }

  private boolean getsPast(
      Repair repair, BiFunction<ParseState, Integer, @Nullable ParseState> read) {
    int error = token(errorIndex()).span().start();
    ParseState state = before(repair.from());
    for (int i = 0; ; i++) {
      int beyond = i - repair.tokens().size();
      ParserToken token = beyond < 0 ? repair.tokens().get(i) : token(repair.to() + beyond);
      state = read.apply(state, token.type());
      boolean past = token.span().start() > error && !token.isMissing();
      if (state == null || past || token.isEnd()) {
        return state != null || past;
      }
    }
  }

  /** Whether these tokens can stand in place of those from one index up to another. */
  boolean fits(int from, List<ParserToken> tokens, int to) {
    ParseState state = before(from).then(tokens);
    return state != null && state.accepts(token(to).type());
  }

  /**
   * Whether the token is a {@code +} that would stand beside a string, in a language that joins
   * them.
   */
  boolean joinsStrings(ParserToken token, int at) {
    return token.is("+")
        && tokenTypes.has("~")
        && (token(at).is(Kind.STRING) || (at > 0 && token(at - 1).is(Kind.STRING)));
  }

  /** A view, which holds until the next repair. */
  List<ParserToken> tokens(int from, int to) {
    return new LazyList<>(Math.max(0, to - from), i -> token(from + i));
  }

  Span span(int from, int to) {
    return token(from).span().to(token(to - 1).span());
  }

  /** The offset just after the token before this one. */
  int gapBefore(int index) {
    return index == 0 ? 0 : token(index - 1).span().end();
  }

  /** A token that the text lacks, to stand before the token at the index. */
  ParserToken supply(int type, int index) {
    return tokenTypes.supply(type, gapBefore(index));
  }

  ParserToken supply(String spelling, int index) {
    return supply(tokenTypes.type(spelling), index);
  }

  /** The tokens from one index up to another, between two that the text lacks. */
  List<ParserToken> wrapped(String opener, int from, int to, String closer) {
    List<ParserToken> tokens = new ArrayList<>(tokenTypes.supply(opener, gapBefore(from)));
    tokens.addAll(tokens(from, to));
    tokens.add(supply(closer, to));
    return tokens;
  }

  /** The text that a repair drops, or the place where it only inserts. */
  Span span(Repair repair) {
    return repair.onlyInserts()
        ? Span.at(gapBefore(repair.from()))
        : span(repair.from(), repair.to());
  }

  Source source() {
    return source;
  }

  TokenTypes tokenTypes() {
    return tokenTypes;
  }

  TokenRoles roles() {
    return roles;
  }
}

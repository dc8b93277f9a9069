package linework.compiler.syntax.recovery;

import java.util.List;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.Wording;

/**
 * Recognises a list that lacks both its brackets, as in {@code 1 on 3, 4}, or has the wrong pair.
 */
record BareList(TokenBuffer buffer) {
  private static final List<String> PAIRS = List.of("()", "[]", "{}");

  Optional<Diagnosis> find() {
    int error = buffer.errorIndex();
    ParserToken token = buffer.token(error);
    if (error == 0 || token.isEnd()) {
      return Optional.empty();
    }
    if (token.isOpener()) {
      return wrongPair();
    }
    if (buffer.token(error - 1).is(":")) {
      return wrap(error);
    }
    // Without a space after it, the comma of `0,5` is more likely a decimal one.
    boolean separates =
        token.is(",")
            && !headsStatement(buffer.token(buffer.lineStart(error)))
            && buffer.token(error + 1).start() > token.end();
    for (int at = error - 1; separates && at > buffer.lineStart(error); at--) {
      ParserToken before = buffer.token(at - 1);
      if (before.is("=")
          || (before.is(Kind.KEYWORD)
              && !buffer.roles().startsValue(before)
              && buffer.before(at).accepts("INTEGER"))) {
        return wrap(at);
      }
    }
    return Optional.empty();
  }

  private boolean headsStatement(ParserToken token) {
    return token.is(Kind.KEYWORD) && buffer.roles().takesParentheses(token);
  }

  /** Finds a list between the wrong brackets, as in {@code alphabet: (F, G)}. */
  private Optional<Diagnosis> wrongPair() {
    int open = buffer.errorIndex();
    int close = buffer.closerOf(open);
    String written = buffer.token(open).text() + buffer.token(close).text();
    for (String pair : PAIRS.contains(written) ? ownPairs() : List.<String>of()) {
      List<ParserToken> tokens = between(pair, open + 1, close);
      if (!pair.equals(written) && buffer.fits(open, tokens, close + 1)) {
        Diagnostic error =
            Diagnostic.of(
                    Code.SYNTAX,
                    buffer.token(open).span(),
                    "this must stand between " + name(pair) + ", not " + name(written))
                .withHelp("write `" + pair.charAt(0) + " … " + pair.charAt(1) + "`")
                .withFix(
                    "Use " + name(pair),
                    new Edit(buffer.token(open).span(), pair.substring(0, 1)),
                    new Edit(buffer.token(close).span(), pair.substring(1)));
        return Optional.of(new Diagnosis(error, new Repair(open, close + 1, tokens)));
      }
    }
    return Optional.empty();
  }

  /** Puts brackets around as much of the line as fits, from the index on. */
  private Optional<Diagnosis> wrap(int at) {
    // With a closing bracket to spare, only the opening one was lost.
    if (buffer.hasSpareCloser(at) || buffer.unclosedBraces() < 0) {
      return Optional.empty();
    }
    for (int end = buffer.nextLine(at); end > buffer.errorIndex(); end--) {
      List<ParserToken> items = buffer.tokens(at, end);
      boolean list = items.size() == 1 || items.stream().anyMatch(item -> item.is(","));
      boolean assigns = items.stream().anyMatch(item -> item.is("="));
      for (String pair : list && !assigns ? ownPairs() : List.<String>of()) {
        List<ParserToken> tokens = between(pair, at, end);
        if (buffer.fits(at, tokens, end)) {
          Span span = buffer.span(at, end);
          String written = pair.charAt(0) + buffer.source().text(span) + pair.charAt(1);
          String brackets = name(pair);
          Diagnostic error =
              Diagnostic.of(Code.SYNTAX, span, "this must stand between " + brackets)
                  .withHelp("write " + Wording.quote(written))
                  .withFix(
                      "Add the " + brackets,
                      Edit.insert(span.start(), pair.substring(0, 1)),
                      Edit.insert(span.end(), pair.substring(1)));
          return Optional.of(new Diagnosis(error, new Repair(at, end, tokens)));
        }
      }
    }
    return Optional.empty();
  }

  /** Firefly3D, for one, has no square brackets. */
  private List<String> ownPairs() {
    return PAIRS.stream().filter(pair -> buffer.tokenTypes().has(pair.substring(0, 1))).toList();
  }

  private List<ParserToken> between(String pair, int from, int to) {
    return buffer.wrapped(pair.substring(0, 1), from, to, pair.substring(1));
  }

  private static String name(String pair) {
    return List.of("parentheses", "square brackets", "braces").get(PAIRS.indexOf(pair));
  }
}

package linework.compiler.syntax.recovery;

import java.util.List;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.LineEdits;
import linework.compiler.syntax.scan.ParserToken;

/** Recognises a body that lacks both its braces. Its indentation shows how far it goes. */
record BareBody(TokenBuffer buffer) {
  private static final int REACH = 400;

  Optional<Diagnosis> find() {
    // With a `}` to spare, only the `{` was lost.
    if (buffer.unclosedBraces() < 0) {
      return Optional.empty();
    }
    int error = buffer.errorIndex();
    for (int at = error; at > Math.max(0, error - REACH); at--) {
      ParseState inside = buffer.before(at).then(buffer.tokenTypes().type("{"));
      if (inside != null && (inside.isBetweenStatements() || startsRules(at)) && mayStartBody(at)) {
        int end = end(at, inside);
        if (end >= error && explainsError(at, end, inside)) {
          return Optional.of(wrap(at, end));
        }
      }
    }
    return innerElse();
  }

  /** Finds one pair of braces around both bodies of an {@code if}. */
  private Optional<Diagnosis> innerElse() {
    int at = buffer.errorIndex();
    ParserToken word = buffer.token(at);
    if (!word.is("else") || buffer.unclosedBraces() != 0 || buffer.token(at + 1).is("{")) {
      return Optional.empty();
    }

    List<ParserToken> tokens = List.of(buffer.supply("}", at), word, buffer.supply("{", at + 1));
    if (!buffer.fits(at, tokens, at + 1)) {
      return Optional.empty();
    }
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, word.span(), "`else` cannot stand inside the braces of its `if`")
            .withHelp("each of the two bodies has its own braces: `{ … } else { … }`")
            .withSureFix("Write `} else {`", new Edit(word.span(), "} else {"));
    return Optional.of(new Diagnosis(error, new Repair(at, at + 1, tokens)));
  }

  private boolean startsRules(int at) {
    return buffer.token(at - 1).is(":") && buffer.token(at).opensLine();
  }

  private boolean mayStartBody(int at) {
    ParserToken token = buffer.token(at);
    // Firefly3D's `else if` is a misspelt `elseif`.
    boolean elseIf = token.is("if") && !token.opensLine() && buffer.token(at - 1).is("else");
    if (token.is("{") || token.isEnd() || token.isCloser() || elseIf) {
      return false;
    }
    // Where any statement may be a body, only indentation tells a body from the next statement.
    return !buffer.before(at).isBetweenStatements()
        || (token.opensLine() && token.indent() > headIndent(at) && followsHead(at));
  }

  private boolean followsHead(int at) {
    return !buffer.before(at).accepts("}") && !buffer.before(at).accepts(ParserToken.END);
  }

  private int headIndent(int at) {
    return buffer.token(buffer.lineStart(at - 1)).indent();
  }

  /** The indented lines, or the rest of the head's own line, or else one statement. */
  private int end(int at, ParseState inside) {
    ParserToken first = buffer.token(at);
    boolean indented = first.opensLine() && first.indent() > headIndent(at);
    boolean ownLine = !first.opensLine() && buffer.token(head(at)).opensLine();
    ParseState state = inside;
    int depth = 0;
    for (int i = at; i < buffer.last(); i++) {
      ParserToken token = buffer.token(i);
      boolean ends =
          i > at
              && state != null
              && state.accepts("}")
              && (token.opensLine() || !ownLine || token.is("!") || !state.accepts(token.type()));
      boolean leaves = indented ? token.opensLine() && token.indent() <= headIndent(at) : ends;
      if (depth == 0 && (leaves || token.is("}"))) {
        return i;
      }
      depth += token.braces();
      state = state == null ? null : state.then(token.type());
      if (state == null && !indented) {
        return -1;
      }
    }
    return buffer.last();
  }

  /** The first token of the statement or clause whose body starts here. */
  private int head(int at) {
    int start = buffer.statementStart(at - 1);
    for (int i = at - 1; i > start; i--) {
      if (buffer.token(i).is("}")) {
        return buffer.token(i).opensLine() ? i : i + 1;
      }
    }
    return start;
  }

  /** Whether the reading gets clearly further with the braces than it did without. */
  private boolean explainsError(int at, int end, ParseState inside) {
    int error = buffer.errorIndex();
    ParserToken first = buffer.token(at);
    // An indented line where a `{` must come is a body, whatever slips it has of its own.
    if (at == error && first.opensLine() && first.indent() > headIndent(at)) {
      return inside.accepts(first.type());
    }
    ParseState state = inside;
    for (int i = at; i < end; i++) {
      if (i > error && (state.isBetweenStatements() || buffer.token(i).opensLine())) {
        return true;
      }
      state = state.then(buffer.token(i).type());
      if (state == null) {
        return false;
      }
    }
    state = state.then(buffer.tokenTypes().type("}"));
    return end > at && state != null && (end > error || state.accepts(buffer.token(end).type()));
  }

  private boolean isOneStatement(int at, int end) {
    int depth = 0;
    for (int i = at; i + 1 < end; i++) {
      depth += buffer.token(i).brackets();
      if (depth == 0 && buffer.token(i).is(";")) {
        return false;
      }
    }
    return true;
  }

  private Diagnosis wrap(int at, int end) {
    List<ParserToken> tokens = buffer.wrapped("{", at, end, "}");
    ParserToken first = buffer.token(at);
    int open = buffer.gapBefore(at);
    int close = buffer.gapBefore(end);
    Source source = buffer.source();
    Edit closing =
        first.opensLine()
            ? new LineEdits(source).lineAfter(close, source.indentAt(open), "}")
            : Edit.insert(close, " }");
    boolean optional = buffer.before(at).isBetweenStatements();
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, Span.at(open), "this body must stand between braces")
            .withLabel("expected `{`")
            .withHelp(
                optional
                    ? "indentation means nothing here: without braces, the body is only one statement"
                    : "write `{` before it and `}` after it, even around a single statement");
    // On the head's own line, C would take only the first of several statements.
    boolean sure = first.opensLine() ? first.indent() > headIndent(at) : isOneStatement(at, end);
    Fix fix = new Fix("Add the braces", List.of(Edit.insert(open, " {"), closing), sure);
    return new Diagnosis(error.withFixes(List.of(fix)), new Repair(at, end, tokens));
  }
}

package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.LineEdits;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.Prelude;

/** Recognises statements that stand outside every function. */
record StrayStatements(TokenBuffer buffer, Prelude prelude) {
  Optional<Diagnosis> find() {
    int error = buffer.errorIndex();
    int start = buffer.isOutsideFunctions(error) ? error : buffer.statementStart(error);
    // With a `}` to spare, a function has lost its head or was closed too early.
    if (!buffer.isOutsideFunctions(start) || buffer.unclosedBraces() != 0 || !isStatement(start)) {
      return Optional.empty();
    }
    int end = end(start);
    int main = mainBrace();
    if (start <= main && main < end) {
      return Optional.empty();
    }
    Span first = buffer.span(start, Math.min(end, buffer.nextLine(start)));
    Diagnostic stray =
        Diagnostic.of(Code.SYNTAX, first, "this cannot stand outside a function")
            .withHelp(
                main < 0
                    ? "a program starts in `main`, so put the statements inside `"
                        + head()
                        + " … }`"
                    : "statements belong between the braces of a function, such as `main`");
    return Optional.of(
        main < 0
            ? new Diagnosis(wrapping(stray, start, end), wrapped(start, end))
            : new Diagnosis(moving(stray, start, end, main), new Repair(start, end, List.of())));
  }

  /** Whether the line would be right inside {@code main}, and is no broken head of a function. */
  private boolean isStatement(int start) {
    ParseState state = buffer.before(0).then(buffer.tokenTypes().supply(head(), 0));
    int next = buffer.nextLine(buffer.errorIndex());
    for (int i = start; i < next && state != null && !buffer.token(i).is("}"); i++) {
      if (i > buffer.errorIndex() && buffer.token(i - 1).is(";")) {
        return true;
      }
      state = state.then(buffer.token(i).type());
    }
    boolean declares = buffer.roles().startsType(buffer.token(start));
    boolean opensBody =
        buffer.token(start).is("{")
            || (state != null
                && !state.accepts(buffer.token(next).type())
                && buffer.token(next).is("{"));
    return state != null && !declares && !opensBody && next > start + 1;
  }

  /** Where the next function or gram starts. */
  private int end(int start) {
    int depth = 0;
    for (int i = start; i < buffer.last(); i++) {
      if (depth == 0 && i > start && buffer.startsDefinition(i)) {
        return i;
      }
      depth += buffer.token(i).braces();
    }
    return buffer.last();
  }

  /** The index of the brace that opens {@code main}, or −1. */
  private int mainBrace() {
    for (int i = 0; i < buffer.last(); i++) {
      if (buffer.token(i).is("main") && buffer.token(i + 1).is("(")) {
        int brace = i;
        while (brace < buffer.last()
            && !buffer.token(brace).is("{")
            && !buffer.token(brace).is(";")) {
          brace++;
        }
        if (buffer.token(brace).is("{")) {
          return brace;
        }
      }
    }
    return -1;
  }

  private Repair wrapped(int start, int end) {
    int from = withDeclarations(start, end);
    return new Repair(from, end, buffer.wrapped(head(), from, end, "}"));
  }

  /** The declarations just above go along, unless a function below may need them. */
  private int withDeclarations(int start, int end) {
    int from = start;
    while (end == buffer.last() && from > 0 && buffer.token(from - 1).is(";")) {
      from = buffer.statementStart(from - 1);
    }
    return from;
  }

  private Diagnostic wrapping(Diagnostic error, int start, int end) {
    Source source = buffer.source();
    LineEdits edits = new LineEdits(source);
    Span code = withComment(withDeclarations(start, end), end);
    boolean returns = buffer.token(buffer.lineStart(end - 1)).is("return");
    String tail =
        (returns ? "\n}" : prelude.emptyMain().substring(head().length()))
            .replace("\n", source.lineEnd());
    String opening = head() + source.lineEnd() + LineEdits.INDENT;
    List<Edit> inPlace = new ArrayList<>(List.of(Edit.insert(code.start(), opening)));
    for (int line = source.lineOf(code.start()) + 1; line <= source.lineOf(code.end()); line++) {
      if (!source.line(line).isEmpty()) {
        inPlace.add(Edit.insert(source.line(line).start(), LineEdits.INDENT));
      }
    }
    inPlace.add(Edit.insert(code.end(), tail));
    String title = "Put the statements inside `main`";
    Diagnostic fixed = error.withSureFix(title, inPlace);
    if (end == buffer.last()) {
      return fixed;
    }
    // FRAC's `main` must be the last function.
    String main = opening + edits.reindented(code, LineEdits.INDENT) + tail;
    Edit below = edits.lineAfter(buffer.gapBefore(buffer.last()), source.lineEnd(), main);
    return fixed.withSureFix(title, edits.remove(code), below);
  }

  /** What stood above {@code main} goes to its start, and what stood below to its end. */
  private Diagnostic moving(Diagnostic error, int start, int end, int brace) {
    int at = brace + 1;
    if (start < brace) {
      while (at < buffer.last() && buffer.roles().startsType(buffer.token(at))) {
        at = afterDeclaration(at);
      }
    } else {
      int closer = buffer.closerOf(brace);
      if (closer >= start) {
        // Its other brackets do not pair up, so where `main` ends is not known.
        return error;
      }
      int last = buffer.statementStart(closer - 1);
      boolean returns = buffer.token(last).is("return") || buffer.token(last).is("->");
      at = returns && buffer.token(closer - 1).is(";") ? last : closer;
    }
    Source source = buffer.source();
    LineEdits edits = new LineEdits(source);
    ParserToken inner = buffer.token(brace + 1);
    String indent =
        inner.opensLine() && !inner.is("}") ? source.indentAt(inner.start()) : LineEdits.INDENT;
    Span code = withComment(start, end);
    String ending = buffer.token(at).opensLine() ? "" : source.lineEnd();
    // The insertion comes first, as the removal may start at the same place.
    return error.withFix(
        "Move it into `main`",
        edits.lineAfter(buffer.gapBefore(at), indent, edits.reindented(code, indent) + ending),
        edits.remove(code));
  }

  private int afterDeclaration(int start) {
    int at = start;
    // The `;` in strlang's `%[$;#]` ends nothing.
    while (at < buffer.last() && !buffer.token(at).is(";")) {
      at = buffer.token(at).isOpener() ? buffer.closerOf(at) : at + 1;
    }
    return Math.min(at + 1, buffer.last());
  }

  private Span withComment(int start, int end) {
    Span code = buffer.span(start, end);
    return new Span(code.start(), new LineEdits(buffer.source()).pastComments(code.end()));
  }

  private String head() {
    return prelude.emptyMain().substring(0, prelude.emptyMain().indexOf('{') + 1);
  }
}

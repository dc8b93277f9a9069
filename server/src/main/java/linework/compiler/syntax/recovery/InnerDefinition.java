package linework.compiler.syntax.recovery;

import java.util.List;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.LineEdits;
import linework.compiler.model.Token.Kind;

/** Recognises a function or a gram that is defined inside a function. */
record InnerDefinition(TokenBuffer buffer) {
  Optional<Diagnosis> find() {
    // With a `}` too few, the function above was never closed.
    if (buffer.unclosedBraces() != 0) {
      return Optional.empty();
    }
    int error = buffer.errorIndex();
    int start = buffer.startsDefinition(error) ? error : buffer.statementStart(error);
    if (!buffer.before(start).isBetweenStatements()
        || buffer.isOutsideFunctions(start)
        || !buffer.isOutsideFunctions(0)
        || !buffer.startsDefinition(start)) {
      return Optional.empty();
    }
    int name = start;
    int brace = start;
    for (; !buffer.token(brace).is("{"); brace++) {
      name = buffer.token(name).is(Kind.NAME) ? name : brace;
    }
    String written = buffer.token(name).text();
    int end = Math.min(buffer.closerOf(brace) + 1, buffer.last());
    int outer = start;
    while (!buffer.isOutsideFunctions(outer)) {
      outer--;
    }
    Source source = buffer.source();
    LineEdits edits = new LineEdits(source);
    Span definition = buffer.span(start, end);
    end += buffer.token(end).is(";") ? 1 : 0;
    String moved = edits.reindented(definition, "");
    // Above the function's own comment, which starts after the definition before it.
    Edit above =
        outer == 0
            ? Edit.insert(buffer.token(0).start(), moved + source.lineEnd().repeat(2))
            : edits.lineAfter(buffer.gapBefore(outer), source.lineEnd(), moved);
    String what = buffer.token(start).is("gram") ? "a gram" : "a function";
    Diagnostic misplaced =
        Diagnostic.of(
                Code.SYNTAX,
                buffer.span(start, name + 1),
                what
                    + " cannot be defined inside "
                    + (what.equals("a gram") ? "a function" : "another"))
            .withHelp("move `" + written + "` outside the braces, above this function")
            .withSureFix(
                "Move `" + written + "` out of the function",
                above,
                edits.remove(buffer.span(start, end)));
    return Optional.of(new Diagnosis(misplaced, new Repair(start, end, List.of())));
  }
}

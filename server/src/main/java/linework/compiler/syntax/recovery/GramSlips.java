package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.ParserToken;

/**
 * Recognises a gram whose parts are out of order or hold a call, and a rule that says two things.
 */
record GramSlips(TokenBuffer buffer) {
  private static final List<String> PARTS = List.of("alphabet", "init", "rules");

  Optional<Diagnosis> find() {
    int start = buffer.statementStart(buffer.errorIndex());
    boolean inGram = buffer.token(start).is("gram") && buffer.errorIndex() > start + 3;
    return inGram
        ? order(start).or(() -> innerCall(start)).or(this::secondMeaning)
        : Optional.empty();
  }

  private Optional<Diagnosis> order(int start) {
    ParserToken early = buffer.token(buffer.errorIndex());
    int end = buffer.closerOf(start + 3);
    if (!PARTS.contains(early.text()) || end == buffer.last()) {
      return Optional.empty();
    }
    List<Integer> starts =
        IntStream.range(start, end)
            .filter(i -> PARTS.contains(buffer.token(i).text()))
            .boxed()
            .toList();
    List<String> written = starts.stream().map(i -> buffer.token(i).text()).toList();
    if (written.equals(PARTS) || !written.stream().sorted().toList().equals(PARTS)) {
      return Optional.empty();
    }
    List<Span> parts = new ArrayList<>();
    for (int i = 0; i < PARTS.size(); i++) {
      int to = i + 1 < PARTS.size() ? starts.get(i + 1) : end;
      parts.add(buffer.span(starts.get(i), buffer.token(to - 1).is(",") ? to - 1 : to));
    }
    Edit[] edits = new Edit[PARTS.size()];
    for (int i = 0; i < edits.length; i++) {
      edits[i] =
          new Edit(parts.get(i), buffer.source().text(parts.get(written.indexOf(PARTS.get(i)))));
    }
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, early.span(), "the parts of this gram are in the wrong order")
            .withHelp("`alphabet` comes first, then `init`, and then `rules`")
            .withSureFix("Put the parts in order", edits);
    return Optional.of(new Diagnosis(error, new Repair(start, end + 1, List.of())));
  }

  /** A {@code draw} after the rules, before the gram's own closing brace. */
  private Optional<Diagnosis> innerCall(int start) {
    int error = buffer.errorIndex();
    ParserToken call = buffer.token(buffer.token(error).is(",") ? error + 1 : error);
    int end = buffer.closerOf(start + 3);
    if (!call.text().matches("draw|grow")
        || end == buffer.last()
        || !buffer.fits(error, List.of(), end)) {
      return Optional.empty();
    }
    Diagnostic slip =
        Diagnostic.of(Code.SYNTAX, call.span(), "`" + call.text() + "` cannot stand inside a gram")
            .withHelp(
                "a gram only describes a shape; call `"
                    + call.text()
                    + "` in `main() { … }`, below the gram");
    return Optional.of(new Diagnosis(slip, new Repair(error, end, List.of())));
  }

  /** As in {@code 'F' -> move(1) lturn(5)}, also with a comma or another sign between the two. */
  private Optional<Diagnosis> secondMeaning() {
    int error = buffer.errorIndex();
    int from = buffer.token(error - 1).is(",") ? error - 1 : error;
    int second = startsAction(error) || buffer.token(error).isEnd() ? error : error + 1;
    boolean afterRule =
        buffer.before(from).accepts(buffer.tokenTypes().type("}"))
            && buffer.before(from).accepts(buffer.tokenTypes().type(","));
    if (!afterRule || !startsAction(second) || buffer.token(error).is(Kind.STRING)) {
      return Optional.empty();
    }
    int end = second;
    do {
      end = Math.min(buffer.closerOf(end + 1) + 1, buffer.last());
      boolean joined = end < buffer.last() && !buffer.token(end).is("}") && startsAction(end + 1);
      end += joined ? 1 : 0;
    } while (startsAction(end));
    Span extra = buffer.span(second, end);
    Diagnostic slip =
        buffer.token(from - 1).is(")")
            ? Diagnostic.of(Code.SYNTAX, extra, "a symbol can have only one action")
                .withHelp(
                    "give this action to a symbol of its own, and write the two symbols in a row")
            : Diagnostic.of(
                    Code.SYNTAX, extra, "a rule gives either symbols or an action, not both")
                .withHelp(
                    "write two rules for the symbol: one with the symbols, and one with the action");
    return Optional.of(new Diagnosis(slip, new Repair(from, end, List.of())));
  }

  private boolean startsAction(int at) {
    ParserToken token = buffer.token(at);
    return (token.is(Kind.KEYWORD) || token.is(Kind.NAME)) && buffer.token(at + 1).is("(");
  }
}

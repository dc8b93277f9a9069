package linework.compiler.syntax.recovery;

import static linework.compiler.syntax.scan.Wording.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.LineEdits;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.BadNames;
import linework.compiler.syntax.scan.ParserToken;

/**
 * Turns a repair into an error message. The repair is also a quick fix if it involves no guess: a
 * missing {@code )} is, but a missing name is not.
 */
record RepairExplainer(TokenBuffer buffer, Map<String, String> advice) {
  private static final int MOST_CHOICES = 4;
  private static final int MOST_RIVALS = 12;
  private static final int OPENER_REACH = 20_000;

  private static final List<List<String>> LOOK_ALIKE =
      List.of(List.of(",", ";", ":", "."), List.of("=", "==", ":", "<-", "->"));

  /**
   * Explains the first of the repairs, before it is applied. The others become rivals of its fix,
   * because only a checker can tell that the {@code )} in {@code to_string(n + "!"} belongs after
   * the {@code n}.
   */
  Diagnostic explain(List<Repair> ranked) {
    Diagnostic error = explain(ranked.get(0));
    if (error.fixes().isEmpty() && assignsToValue()) {
      ParserToken sign = buffer.token(buffer.errorIndex());
      return error(sign.span(), "only a variable can stand before " + quote(sign.text()))
          .withHelp(
              quote(sign.text()) + " gives a variable a value; to compare two values, write `==`");
    }
    if (error.fixes().isEmpty() || ranked.size() == 1) {
      return error;
    }
    // Both places for the `)` of `f(g(a)` give one text.
    Map<String, Fix> rivals = new LinkedHashMap<>();
    for (Repair repair : ranked.subList(0, Math.min(ranked.size(), MOST_RIVALS))) {
      boolean likely = repair.equals(ranked.get(0)) || !repair.tokens().isEmpty();
      for (Fix fix : likely ? explain(repair).fixes() : List.<Fix>of()) {
        rivals.putIfAbsent(fix.title() + leftmost(fix.edits()), fix);
      }
    }
    boolean sure = rivals.size() == 1;
    return error.withFixes(
        rivals.values().stream().map(fix -> new Fix(fix.title(), fix.edits(), sure)).toList());
  }

  private boolean assignsToValue() {
    int at = buffer.errorIndex();
    return buffer.token(at).assigns()
        && buffer.before(at).accepts("*")
        && (buffer.token(at - 1).is(")") || buffer.token(at - 1).is(Kind.NUMBER));
  }

  /** Where the edit would be if it slid left over text that is the same as its own. */
  private int leftmost(List<Edit> edits) {
    Source source = buffer.source();
    Edit edit = edits.get(0);
    String text = edit.span().isEmpty() ? edit.text() : source.text(edit.span());
    int offset = edit.span().start();
    // A token that recovery supplied has no text.
    while (!text.isEmpty() && source.text().startsWith(text, offset - text.length())) {
      offset -= text.length();
    }
    return offset;
  }

  private Diagnostic explain(Repair repair) {
    if (repair.splitsName()) {
      ParserToken opener = repair.tokens().get(1);
      String what = quote(opener.text());
      return error(
              opener.span(), what + " is missing after " + quote(repair.tokens().get(0).text()))
          .withLabel("expected " + what)
          .withSureFix("Add " + what, Edit.insert(opener.start(), opener.text()));
    }
    if (repair.onlyInserts()) {
      return missing(repair.from(), repair.tokens());
    }
    ParserToken old = buffer.token(repair.from());
    if (old.is(Kind.INVALID)) {
      Diagnostic error = error(old.span(), quote(old.text()) + " has no meaning in this language");
      return repair.tokens().isEmpty() && repair.to() == repair.from() + 1
          ? error.withFix("Remove it", Edit.delete(old.span()))
          : error;
    }
    if (repair.to() == repair.from() + 1 && repair.tokens().size() == 1) {
      return mistaken(repair.from(), repair.tokens().get(0));
    }
    return unexpected(repair);
  }

  private Diagnostic missing(int at, List<ParserToken> tokens) {
    ParserToken first = tokens.get(0);
    ParserToken next = buffer.token(at);
    boolean opensGroup =
        at > 0
            && tokens.size() == 1
            && first.isOpener()
            && !first.is("{")
            && !buffer.roles().takesParentheses(previous(at));
    boolean leads = at == 0 || opensGroup || (tokens.size() == 1 && startsLine(first, at));
    Span place = Span.at(leads ? next.span().start() : buffer.gapBefore(at));
    if (tokens.size() > 1 && first.is("(") && previous(at).is(Kind.NAME)) {
      return error(place, "the code is unfinished after " + quote(previous(at).text()))
          .withLabel(expectation(buffer.before(at)));
    }
    boolean joins = buffer.joinsStrings(first, at);
    String what = joins ? "`+`" : describe(first, buffer.before(at));
    boolean certain =
        (joins || category(first, buffer.before(at)).isEmpty())
            && tokens.stream().noneMatch(token -> token.text().isEmpty())
            && !makesUpBody(tokens, next);
    String where = leads ? " before " + quote(next.text()) : " after " + quote(previous(at).text());
    Diagnostic error =
        error(place, what + " is missing" + where)
            .withLabel("expected " + what)
            .withHelp(advice.getOrDefault(first.text(), ""));
    Optional<ParserToken> opener = first.isCloser() ? opener(at) : Optional.empty();
    if (opener.isPresent()) {
      Span span = opener.get().span();
      String bracket = quote(opener.get().text());
      error =
          error
              .withRelated(span, "this " + bracket + " is never closed")
              .withHelp(
                  "it closes the "
                      + bracket
                      + " on line "
                      + buffer.source().lineNumber(span.start()));
    }
    if (!certain) {
      return error;
    }
    String text = spell(tokens);
    Edit edit =
        leads
            ? Edit.insert(place.start(), text.strip() + (first.isOpener() ? "" : " "))
            : insertion(at, text, opener);
    return error.withFixes(
        List.of(new Fix("Add " + quote(text.strip()), List.of(edit), isSure(at, tokens))));
  }

  /** Whether nothing but these tokens can be missing at the index. */
  private boolean isSure(int at, List<ParserToken> tokens) {
    ParserToken first = tokens.get(0);
    if (tokens.stream().allMatch(token -> token.is(Kind.KEYWORD))) {
      // Firefly's `endif` has only one place after a block, unless its author put it further down.
      ParseState state = buffer.before(at).then(tokens);
      return at > 0
          && previous(at).is("}")
          && state != null
          && state.isBetweenStatements()
          && buffer.source().text().indexOf(first.text(), first.start()) < 0;
    }
    if (first.is(":")) {
      // A line's end has more likely lost a comma, with a second slip on the next line.
      return tokens.size() == 1 && !buffer.token(at).opensLine();
    }
    return tokens.size() == 1 ? first.is(Kind.PUNCTUATION) : first.is("else") || first.isCloser();
  }

  /** An empty body would leave the next statement outside its loop. An empty `else` does not. */
  private boolean makesUpBody(List<ParserToken> tokens, ParserToken next) {
    for (int i = 0; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).is("{") && (i == 0 || !tokens.get(i - 1).is("else"))) {
        return buffer.roles().startsStatement(next);
      }
    }
    return false;
  }

  /** Whether a token that is missing between two lines belongs on the second. */
  private boolean startsLine(ParserToken token, int at) {
    ParserToken next = buffer.token(at);
    if (!next.opensLine() || next.isEnd() || next.isCloser() || token.is("{")) {
      return false;
    }
    ParseState state = buffer.before(at);
    return state.isBetweenStatements()
        ? state.isOutsideFunctions() || buffer.roles().startsStatement(token)
        : buffer.token(at - 1).is(",") || buffer.token(at - 1).is("{");
  }

  /**
   * The edit that adds the text. The closing brace of a block of several lines gets its own line.
   */
  private Edit insertion(int at, String text, Optional<ParserToken> opener) {
    Source source = buffer.source();
    int offset = buffer.gapBefore(at);
    if (text.equals(" }")
        && opener.isPresent()
        && buffer.token(at).opensLine()
        && source.lineOf(opener.get().span().start()) < source.lineOf(offset)) {
      return new LineEdits(source)
          .lineAfter(offset, source.indentAt(opener.get().span().start()), "}");
    }
    boolean touchesWord =
        Character.isLetter(text.charAt(text.length() - 1))
            && buffer.token(at).span().start() == offset
            && !buffer.token(at).isEnd();
    return Edit.insert(offset, touchesWord ? text + " " : text);
  }

  private Diagnostic mistaken(int at, ParserToken meant) {
    ParserToken old = buffer.token(at);
    if (!meant.isMissing()) {
      return BadNames.keyword(old);
    }
    String what = describe(meant, buffer.before(at));
    Diagnostic error =
        error(old.span(), "expected " + what + " here, but found " + quote(old.text()));
    if (category(meant, buffer.before(at)).isPresent()) {
      return error;
    }
    error = error.withHelp(advice.getOrDefault(meant.text(), ""));
    boolean sure = meant.is(",") || meant.is(";");
    Fix fix = new Fix("Replace with " + what, List.of(new Edit(old.span(), meant.text())), sure);
    return isEasilyMistaken(old, meant) ? error.withFixes(List.of(fix)) : error;
  }

  /** Any other replacement, such as a {@code ;} for an {@code =}, only lets parsing go on. */
  private static boolean isEasilyMistaken(ParserToken old, ParserToken meant) {
    return (old.isOpener() && meant.isOpener())
        || (old.isCloser() && meant.isCloser())
        || LOOK_ALIKE.stream()
            .anyMatch(signs -> signs.contains(old.text()) && signs.contains(meant.text()));
  }

  private Diagnostic unexpected(Repair repair) {
    ParserToken first = buffer.token(repair.from());
    ParseState state = buffer.before(repair.from());
    boolean alone = repair.to() == repair.from() + 1 && repair.tokens().isEmpty();
    if (!alone && state.isOutsideFunctions() && buffer.roles().startsStatement(first)) {
      return error(buffer.span(repair), "this cannot stand outside a function")
          .withHelp("statements belong between the braces of a function, such as `main`");
    }
    Diagnostic error =
        first.isCloser() && alone && (!first.is("}") || buffer.unclosedBraces() < 0)
            ? error(first.span(), "this " + quote(first.text()) + " has nothing to close")
            : error(first.span(), quote(first.text()) + " does not belong here")
                .withLabel(expectation(state));
    if (first.is("else")) {
      return error.withHelp(
          "an `else` comes straight after the one statement or block of its `if`; put several statements between braces");
    }
    // Dropping a name, a value or an operator would change what the code says.
    boolean doubled = repair.from() > 0 && buffer.token(repair.from() - 1).is(first.text());
    doubled |= !first.isEnd() && buffer.token(repair.from() + 1).is(first.text());
    return alone && (first.is(Kind.PUNCTUATION) || (doubled && !first.is(Kind.NUMBER)))
        ? error.withFix("Remove " + quote(first.text()), Edit.delete(first.span()))
        : error;
  }

  /** What could stand here, if that can be said briefly. */
  private String expectation(ParseState state) {
    if (state.isBetweenStatements()) {
      return state.isOutsideFunctions() ? "expected a definition" : "expected a statement";
    }
    if (expectsValue(state)) {
      return "expected a value";
    }
    List<String> choices = new ArrayList<>();
    for (int type : state.expected()) {
      ParserToken token = buffer.supply(type, 0);
      String choice = describe(token, state);
      if (!choices.contains(choice) && !token.is(".")) {
        choices.add(choice);
      }
    }
    return choices.isEmpty() || choices.size() > MOST_CHOICES
        ? ""
        : "expected " + Phrases.either(choices);
  }

  private String describe(ParserToken token, ParseState state) {
    return category(token, state).orElseGet(() -> quote(token.text()));
  }

  /** What to call a supplied token that is only one of many that would do, such as "a name". */
  private Optional<String> category(ParserToken token, ParseState state) {
    boolean value = expectsValue(state);
    return Optional.ofNullable(
        switch (token.kind()) {
          case NAME -> value && !state.isBetweenStatements() ? "a value" : "a name";
          case NUMBER -> value ? "a value" : "a whole number";
          case STRING -> value ? "a value" : "text in single quotes";
          case KEYWORD -> buffer.roles().startsType(token) ? "a type" : null;
          case OPERATOR -> isOneOfManyOperators(token, state) ? "an operator" : null;
          default -> null;
        });
  }

  private boolean expectsValue(ParseState state) {
    return state.accepts("INTEGER") && state.accepts("NAME");
  }

  private boolean isOneOfManyOperators(ParserToken token, ParseState state) {
    boolean assigns = token.assigns() || token.is("->");
    boolean closesCondition = token.is(">") && buffer.token(buffer.errorIndex()).is("{");
    return !assigns && !closesCondition && state.accepts("*");
  }

  private ParserToken previous(int at) {
    int index = at - 1;
    while (index > 0 && buffer.token(index).isMissing()) {
      index--;
    }
    return buffer.token(index);
  }

  private Optional<ParserToken> opener(int at) {
    int depth = 0;
    for (int i = at - 1; i >= Math.max(0, at - OPENER_REACH); i--) {
      ParserToken token = buffer.token(i);
      depth -= token.brackets();
      if (depth < 0) {
        return token.isMissing() ? Optional.empty() : Optional.of(token);
      }
    }
    return Optional.empty();
  }

  private static String spell(List<ParserToken> tokens) {
    StringBuilder text = new StringBuilder();
    for (ParserToken token : tokens) {
      boolean afterBrace = !text.isEmpty() && text.charAt(text.length() - 1) == '{';
      boolean tight =
          token.is(">") || (token.is(Kind.PUNCTUATION) && (token.braces() == 0 || afterBrace));
      text.append(tight ? "" : " ").append(token.text());
    }
    return text.toString();
  }

  private static Diagnostic error(Span span, String message) {
    return Diagnostic.of(Code.SYNTAX, span, message);
  }
}

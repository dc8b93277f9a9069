package linework.lang.parse;

import static linework.lang.parse.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import linework.model.Token.Kind;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Edit;
import linework.source.Phrases;
import linework.source.Source;
import linework.source.Span;

/** Puts a repair into words. It offers the repair as a fix only where that involves no guess. */
final class Explainer {
  private static final int MOST_CHOICES = 4;
  private static final int OPENER_REACH = 20_000;

  private final Draft draft;
  private final Source source;
  private final Lexicon lexicon;
  private final Map<String, String> advice;
  private final BadNames badNames;

  Explainer(Draft draft, Map<String, String> advice, BadNames badNames) {
    this.badNames = badNames;
    this.draft = draft;
    this.source = draft.source();
    this.lexicon = draft.lexicon();
    this.advice = advice;
  }

  /** Must be asked before the repair is applied. */
  Diagnostic explain(Repair repair) {
    if (repair.onlyInserts()) {
      return missing(repair.from(), repair.words());
    }
    Word old = draft.word(repair.from());
    if (old.is(Kind.INVALID)) {
      Diagnostic error = error(old.span(), quote(old.text()) + " has no meaning in this language");
      return repair.words().isEmpty() && repair.to() == repair.from() + 1
          ? error.withFix("Remove it", Edit.delete(old.span()))
          : error;
    }
    if (repair.to() == repair.from() + 1 && repair.words().size() == 1) {
      return mistaken(repair.from(), repair.words().get(0));
    }
    if (old.isCloser() && !repair.words().isEmpty() && repair.words().get(0).is(Kind.NAME)) {
      return missing(repair.from(), repair.words());
    }
    return unexpected(repair);
  }

  private Diagnostic missing(int at, List<Word> words) {
    Word first = words.get(0);
    Word next = draft.word(at);
    boolean leads = at == 0 || (words.size() == 1 && startsLine(first, at));
    Span place = Span.at(leads ? next.span().start() : draft.gapBefore(at));
    if (words.size() > 1 && first.is("(") && previous(at).is(Kind.NAME)) {
      return error(place, "the code is unfinished after " + quote(previous(at).text()))
          .withLabel(expectation(draft.before(at)));
    }
    String what = describe(first, draft.before(at));
    boolean certain =
        category(first, draft.before(at)).isEmpty()
            && words.stream().noneMatch(word -> word.text().isEmpty());
    String where = leads ? " before " + quote(next.text()) : " after " + quote(previous(at).text());
    Diagnostic error =
        error(place, what + " is missing" + where)
            .withLabel("expected " + what)
            .withHelp(advice.getOrDefault(first.text(), ""));
    Optional<Word> opener = first.isCloser() ? opener(at) : Optional.empty();
    if (opener.isPresent()) {
      error =
          error.withRelated(
              opener.get().span(), "this " + quote(opener.get().text()) + " is never closed");
      error =
          error.withHelp(
              "it closes the "
                  + quote(opener.get().text())
                  + " on line "
                  + (source.lineOf(opener.get().span().start()) + 1));
    }
    if (!certain) {
      return error;
    }
    String text = spell(words);
    return error.withFix(
        "Add " + quote(text.strip()),
        leads ? Edit.insert(place.start(), text.strip() + " ") : insertion(at, text, opener));
  }

  /** Whether a word that is missing between two lines belongs on the second. */
  private boolean startsLine(Word word, int at) {
    Word next = draft.word(at);
    if (!next.opensLine() || next.isEnd() || next.isCloser() || word.is("{")) {
      return false;
    }
    Prefix prefix = draft.before(at);
    return prefix.isBetweenStatements()
        ? isOutsideFunctions(prefix) || draft.automaton().startsStatement(word.type())
        : draft.word(at - 1).is(",") || draft.word(at - 1).is("{");
  }

  /** A block that starts at the end of a line is closed on a line of its own. */
  private Edit insertion(int at, String text, Optional<Word> opener) {
    int offset = draft.gapBefore(at);
    if (text.equals(" }")
        && opener.isPresent()
        && draft.word(at).opensLine()
        && source.lineOf(opener.get().span().start()) < source.lineOf(offset)) {
      int lineEnd = source.line(source.lineOf(offset)).end();
      String rest = source.text().substring(offset, lineEnd);
      boolean inComment = rest.lastIndexOf("/*") > rest.lastIndexOf("*/");
      return Edit.insert(
          inComment ? offset : lineEnd,
          source.lineEnd() + source.indentAt(opener.get().span().start()) + "}");
    }
    boolean touchesWord =
        Character.isLetter(text.charAt(text.length() - 1))
            && draft.word(at).span().start() == offset
            && !draft.word(at).isEnd();
    return Edit.insert(offset, touchesWord ? text + " " : text);
  }

  private Diagnostic mistaken(int at, Word meant) {
    Word old = draft.word(at);
    if (!meant.isMissing()) {
      return badNames.keyword(old);
    }
    boolean misspelt = meant.is(Kind.KEYWORD) && Wording.isMisspelling(old.text(), meant.text());
    String what = misspelt ? quote(meant.text()) : describe(meant, draft.before(at));
    Diagnostic error =
        error(old.span(), "expected " + what + " here, but found " + quote(old.text()));
    if (!misspelt && category(meant, draft.before(at)).isPresent()) {
      return error;
    }
    return error
        .withHelp(misspelt ? "did you mean " + what + "?" : advice.getOrDefault(meant.text(), ""))
        .withFix("Replace with " + what, new Edit(old.span(), meant.text()));
  }

  private Diagnostic unexpected(Repair repair) {
    Word first = draft.word(repair.from());
    Prefix prefix = draft.before(repair.from());
    boolean alone = repair.to() == repair.from() + 1 && repair.words().isEmpty();
    if (!alone && isOutsideFunctions(prefix) && draft.automaton().startsStatement(first.type())) {
      return error(draft.span(repair), "this cannot stand outside a function")
          .withHelp("statements belong between the braces of a function, such as `main`");
    }
    Diagnostic error =
        first.isCloser() && alone && (!first.is("}") || draft.unclosedBraces() < 0)
            ? error(first.span(), "this " + quote(first.text()) + " has nothing to close")
            : error(first.span(), quote(first.text()) + " does not belong here")
                .withLabel(expectation(prefix));
    if (first.is("else")) {
      return error.withHelp(
          "an `else` comes straight after the one statement or block of its `if`; put several statements between braces");
    }
    return alone
        ? error.withFix("Remove " + quote(first.text()), Edit.delete(first.span()))
        : error;
  }

  private boolean isOutsideFunctions(Prefix prefix) {
    return prefix.accepts(Word.END) && !prefix.accepts(lexicon.type("INTEGER"));
  }

  /** What could stand here, if that can be said briefly. */
  private String expectation(Prefix prefix) {
    if (prefix.isBetweenStatements()) {
      return isOutsideFunctions(prefix) ? "expected a definition" : "expected a statement";
    }
    if (expectsValue(prefix)) {
      return "expected a value";
    }
    List<String> choices = new ArrayList<>();
    for (int type : prefix.expected()) {
      Word word = lexicon.supply(type, 0);
      String choice = describe(word, prefix);
      if (!choices.contains(choice) && !word.is(".")) {
        choices.add(choice);
      }
    }
    return choices.isEmpty() || choices.size() > MOST_CHOICES
        ? ""
        : "expected " + Phrases.either(choices);
  }

  private String describe(Word word, Prefix prefix) {
    return category(word, prefix).orElseGet(() -> quote(word.text()));
  }

  /** What to call a supplied token that is only one of many that would do, such as "a name". */
  private Optional<String> category(Word word, Prefix prefix) {
    boolean value = expectsValue(prefix);
    return Optional.ofNullable(
        switch (word.kind()) {
          case NAME -> value && !prefix.isBetweenStatements() ? "a value" : "a name";
          case NUMBER -> value ? "a value" : "a whole number";
          case STRING -> value ? "a value" : "text in single quotes";
          case KEYWORD -> draft.automaton().startsType(word.type()) ? "a type" : null;
          case OPERATOR -> isOneOfManyOperators(word, prefix) ? "an operator" : null;
          default -> null;
        });
  }

  private boolean expectsValue(Prefix prefix) {
    return prefix.accepts(lexicon.type("INTEGER")) && prefix.accepts(lexicon.type("NAME"));
  }

  private boolean isOneOfManyOperators(Word word, Prefix prefix) {
    boolean assigns = word.is("=") || word.is("<-") || word.is("->");
    boolean closesCondition = word.is(">") && draft.word(draft.stuck()).is("{");
    return !assigns && !closesCondition && prefix.accepts(lexicon.type("*"));
  }

  private Word previous(int at) {
    int index = at - 1;
    while (index > 0 && draft.word(index).isMissing()) {
      index--;
    }
    return draft.word(index);
  }

  private Optional<Word> opener(int at) {
    int depth = 0;
    for (int i = at - 1; i >= Math.max(0, at - OPENER_REACH); i--) {
      Word word = draft.word(i);
      depth += word.isCloser() ? 1 : word.isOpener() ? -1 : 0;
      if (depth < 0) {
        return word.isMissing() ? Optional.empty() : Optional.of(word);
      }
    }
    return Optional.empty();
  }

  private static String spell(List<Word> words) {
    StringBuilder text = new StringBuilder();
    for (Word word : words) {
      boolean afterBrace = !text.isEmpty() && text.charAt(text.length() - 1) == '{';
      boolean tight =
          word.is(">") || (word.is(Kind.PUNCTUATION) && (word.braces() == 0 || afterBrace));
      text.append(tight ? "" : " ").append(word.text());
    }
    return text.toString();
  }

  private static Diagnostic error(Span span, String message) {
    return Diagnostic.of(Code.SYNTAX, span, message);
  }
}

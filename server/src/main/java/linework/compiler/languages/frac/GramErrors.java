package linework.compiler.languages.frac;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.StringLiterals;
import linework.compiler.check.names.Binding;
import linework.compiler.check.names.Spelling;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;
import linework.drawing.lsystem.LSystem.Rule;

/** The wording and the fixes of the diagnostics about one gram. */
record GramErrors(CheckContext check, Ast.Gram gram) {
  static Diagnostic severalSubjects(Token quoted, int count) {
    return Diagnostic.of(
        Code.SYNTAX,
        quoted.span(),
        "a rule is for one symbol, but " + count + " stand before its `->`");
  }

  static Diagnostic emptyRow(Token quoted) {
    return Diagnostic.of(
        Code.SYNTAX, quoted.span(), "these quotes need at least one symbol between them");
  }

  Diagnostic notAName(Span word) {
    return Diagnostic.of(Code.SYNTAX, word, check.quote(word) + " is not the name of a symbol")
        .withHelp(
            "symbols are names with spaces between them; for `+`, `-`, `[` and `]`, make symbols whose actions are `lturn`, `rturn`, `push` and `pop`");
  }

  Diagnostic commas(List<Span> commas) {
    return Diagnostic.of(Code.SYNTAX, commas.get(0), "symbols have no commas between them")
        .withHelp("between quotes, put only spaces: `'F l F'`")
        .withSureFix("Remove the commas", commas.stream().map(this::spaceFor).toList());
  }

  private Edit spaceFor(Span comma) {
    String around =
        check
            .source()
            .text()
            .substring(
                comma.start() - 1, Math.min(comma.end() + 1, check.source().text().length()));
    return new Edit(comma, around.matches("\\w,\\w") ? " " : "");
  }

  Diagnostic digitForLetter(List<Span> digits, String letter) {
    Span first = digits.get(0);
    return Diagnostic.of(
            Code.SYNTAX,
            first,
            check.quote(first) + " is a digit, and not the letter `" + letter + "`")
        .withHelp("the two look alike, and this gram's alphabet has the letter")
        .withSureFix(
            "Change to `" + letter + "`",
            digits.stream().map(digit -> new Edit(digit, letter)).toList());
  }

  /** The {@code letters} are the symbols that the word runs together, if it does. */
  Diagnostic unknownSymbol(Span word, List<Binding> symbols, List<String> letters) {
    Diagnostic error =
        Diagnostic.of(
            Code.UNKNOWN_NAME,
            word,
            "the symbol " + check.quote(word) + " is not in this gram's alphabet");
    if (check.problems().isFull()) {
      return error;
    }
    String name = check.source().text(word);
    String spaced = String.join(" ", letters);
    Diagnostic helped =
        !letters.isEmpty()
            ? error
                .withHelp("symbols need spaces between them: `" + spaced + "`")
                .withFix("Write `" + spaced + "`", new Edit(word, spaced))
            : Spelling.suggest(error, name, symbols);
    return helped
        .withFix("Add `" + name + "` to the alphabet", addSymbol(name))
        .withRelated(gram.alphabet().span(), "the alphabet is here");
  }

  Diagnostic missingRule(Binding symbol) {
    String name = "'" + symbol.name() + "'";
    Diagnostic error =
        Diagnostic.of(
                Code.BAD_RULE, symbol.nameSpan(), "the symbol `" + symbol.name() + "` has no rule")
            .withHelp(
                "give it an action, such as `"
                    + name
                    + " -> move(10)`, or say what it is rewritten to");
    for (String rule : List.of(name + " -> move(10)", name + " -> " + name)) {
      error = error.withFix("Add `" + rule + "`", addRule(rule));
    }
    return error;
  }

  Diagnostic secondAction(Span rule, String symbol, Span earlier) {
    return second(rule, symbol, "an action", earlier).withHelp("a symbol can have only one action");
  }

  /** For a later one of several rules, none of which has a weight. */
  Diagnostic secondRule(Rule rule, String symbol, List<Rule> all) {
    Diagnostic error =
        second(rule.span(), symbol, "a rewriting rule", all.get(0).span())
            .withHelp(
                "keep one of them; or, to let chance choose, end each with a weight, such as `: 1`");
    return check.problems().isFull()
        ? error
        : error.withFix(
            "Give each rule a weight", all.stream().map(GramErrors::addWeight).toList());
  }

  private Diagnostic second(Span rule, String symbol, String kind, Span earlier) {
    int line = check.source().lineNumber(earlier.start());
    return Diagnostic.of(
            Code.BAD_RULE, rule, "`" + symbol + "` already has " + kind + ", on line " + line)
        .withRelated(earlier, "the first is here");
  }

  Diagnostic missingWeight(Rule rule, String symbol, Rule weighted) {
    int line = check.source().lineNumber(weighted.span().start());
    return Diagnostic.of(
            Code.BAD_RULE,
            rule.span(),
            "this rule for `" + symbol + "` has no weight, but the one on line " + line + " has")
        .withHelp("chance chooses among a symbol's rules by their weights, so each needs one")
        .withRelated(weighted.span(), "this rule has a weight")
        .withFix("Add the weight `: 1`", addWeight(rule));
  }

  private static Edit addWeight(Rule rule) {
    return Edit.insert(rule.span().end(), " : 1");
  }

  Diagnostic badWeight(Span weight, boolean isZero) {
    return Diagnostic.of(
            Code.BAD_ARGUMENT,
            weight,
            "a weight must be above 0, but this is " + check.quote(weight))
        .withHelp(
            isZero
                ? "a rule that is never to be chosen can be removed, or put behind `//`"
                : "a weight says how often its rule is chosen, so a rare rule has a small one, such as `0.1`");
  }

  Diagnostic computedWeight(Span weight) {
    return Diagnostic.of(
            Code.TYPE_MISMATCH,
            weight,
            "a weight is a number that is written out, but " + check.quote(weight) + " is not one")
        .withHelp(
            "weights need not add up to 1: for one time in three, give two rules `: 1` and `: 2`");
  }

  static Diagnostic weightedAction(Span weight, int actionEnd) {
    return Diagnostic.of(Code.BAD_RULE, weight, "an action cannot have a weight")
        .withHelp(
            "chance chooses only among rewriting rules, so give each action a symbol: `'T' -> 'l' : 1, 'T' -> 'r' : 1`")
        .withFix("Remove the weight", Edit.delete(new Span(actionEnd, weight.end())));
  }

  static Diagnostic unknownAction(Token word, List<Binding> actions) {
    String message = "`" + word.text() + "` is not something that the turtle can do";
    String help =
        "the actions are `move`, `jump`, `lturn`, `rturn`, `scale`, `color`, `push` and `pop`";
    return Spelling.suggest(
        Diagnostic.of(Code.SYNTAX, word.span(), message).withHelp(help), word.text(), actions);
  }

  Diagnostic computedAmount(Token action, Node argument) {
    String message =
        "`%s` takes a number that is written out, but %s is not one"
            .formatted(action.text(), check.quote(argument.span()));
    return Diagnostic.of(Code.TYPE_MISMATCH, argument.span(), message)
        .withHelp("a gram cannot use variables or arithmetic");
  }

  Diagnostic badScale(Span factor) {
    return Diagnostic.of(
            Code.BAD_ARGUMENT,
            factor,
            "`scale` needs a factor above 0, but this is " + check.quote(factor))
        .withHelp("`scale(0.5)` halves the length of later moves, and `scale(2)` doubles it");
  }

  Diagnostic badLevel(Span level) {
    return Diagnostic.of(
            Code.BAD_ARGUMENT,
            level,
            "each part of a colour must be from 0 to 255, but this is " + check.quote(level))
        .withHelp(
            "a colour is `(red, green, blue)`, from `(0, 0, 0)` for black to `(255, 255, 255)` for white");
  }

  Diagnostic neverDraws() {
    return idle(
        gram.name().span(), "never draws: no symbol that it can reach from `init` has a `move`");
  }

  Diagnostic noLength(Span move) {
    return idle(move, "draws nothing, because its moves have no length")
        .withHelp("give `move` a distance, such as `move(10)`");
  }

  Diagnostic neverChanges() {
    return idle(gram.name().span(), "has no rewriting rule, so it looks the same at every depth")
        .withHelp("a rewriting rule looks like `'F' -> 'F l F'`");
  }

  Diagnostic idleSymbol(String name, Span rule, String move) {
    String action = "'" + name + "' -> " + move;
    return Diagnostic.of(
            Code.IDLE_GRAM,
            rule,
            "`"
                + name
                + "` draws nothing: it has no action, and never becomes a symbol that has one")
        .withHelp("to make it draw, add the rule `" + action + "`")
        .withFix("Add `" + action + "`", addRule(action));
  }

  /** The fix is a guess, since a branch may end before its row does. */
  Diagnostic unmatchedPush(Span push, Optional<String> pop, int rowEnd) {
    Diagnostic warning =
        Diagnostic.of(
            Code.UNMATCHED_PUSH,
            push,
            check.quote(push) + " starts a branch with `push`, but no `pop` ends it");
    return pop.map(
            name ->
                warning
                    .withHelp("write `" + name + "` where the turtle should go back")
                    .withFix("Add `" + name + "` at the end", Edit.insert(rowEnd, " " + name)))
        .orElse(warning.withHelp("end the branch with a symbol whose action is `pop()`"));
  }

  private Diagnostic idle(Span span, String fault) {
    return Diagnostic.of(Code.IDLE_GRAM, span, "`" + gram.name().text() + "` " + fault);
  }

  /** Lists a symbol, with a rule that keeps it as it is where it has none. */
  private List<Edit> addSymbol(String name) {
    List<Edit> edits = new ArrayList<>();
    edits.add(
        Edit.insert(
            gram.alphabet().token(gram.alphabet().tokens().size() - 2).span().end(), ", " + name));
    if (gram.rules().parts().stream()
        .filter(part -> part.is(NodeKind.REWRITE))
        .noneMatch(
            rule ->
                check.source().text(StringLiterals.inside(rule.token(0))).strip().equals(name))) {
      edits.addAll(addRule("'" + name + "' -> '" + name + "'"));
    }
    return edits;
  }

  /** The edits that put a rule after the gram's last one. */
  private List<Edit> addRule(String rule) {
    int end = gram.rules().lastPart().span().end();
    Edit added = check.edits().after(end, check.source().indentAt(end), List.of(rule));
    return added.span().start() == end
        ? List.of(Edit.insert(end, "," + added.text()))
        : List.of(Edit.insert(end, ","), added);
  }
}

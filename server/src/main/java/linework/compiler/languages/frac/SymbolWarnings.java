package linework.compiler.languages.frac;

import java.util.List;
import java.util.Optional;
import linework.compiler.check.CheckContext;
import linework.compiler.check.errors.Problems;
import linework.drawing.lsystem.LSystem;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;
import linework.drawing.lsystem.LSystem.Verb;

/** Warns of a symbol that multiplies but never does anything, and of a branch that never ends. */
record SymbolWarnings(CheckContext check, GramErrors errors, LSystem system) {
  void report() {
    system.reachedFrom(system.start()).stream().limit(Problems.MOST).forEach(this::inspect);
  }

  private void inspect(Letter letter) {
    // A rule that keeps or erases its symbol is how a gram says that it does nothing.
    List<Rule> growing = letter.rules().stream().filter(rule -> rule.letters().size() > 1).toList();
    if (!growing.isEmpty()
        && letter.action() == null
        && letter.rules().stream().noneMatch(this::acts)) {
      long distance =
          first(Verb.MOVE).map(Letter::action).map(move -> (long) move.amount()).orElseThrow();
      check.report(
          errors.idleSymbol(letter.name(), growing.get(0).span(), "move(" + distance + ")"));
    }
    growing.forEach(this::inspectBranches);
  }

  private boolean acts(Rule rule) {
    return system.reachedFrom(rule).stream().anyMatch(next -> next.action() != null);
  }

  private void inspectBranches(Rule rule) {
    int end = rule.letters().get(rule.letters().size() - 1).span().end();
    system
        .unmatchedPush(rule)
        .map(push -> errors.unmatchedPush(push.span(), first(Verb.POP).map(Letter::name), end))
        .ifPresent(check::report);
  }

  private Optional<Letter> first(Verb verb) {
    return system.alphabet().stream().filter(letter -> letter.does(verb)).findFirst();
  }
}

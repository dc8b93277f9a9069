package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.syntax.habits.RepeatedHabits;
import linework.compiler.syntax.scan.BadNames;
import linework.compiler.syntax.scan.FloorDivision;
import linework.compiler.syntax.scan.Scanner;

/** The syntax errors of a text, one for each slip, and the places that repairs have touched. */
public final class SyntaxErrors {
  private final Source source;
  private final List<Diagnostic> errors;
  private final List<Span> damage;
  private final BitSet linesWithErrors = new BitSet();
  private final boolean endIsDamaged;
  private int silentRepairs;

  public SyntaxErrors(Source source, Scanner.Scan scan) {
    this.source = source;
    this.errors = new ArrayList<>(scan.errors());
    this.damage = new ArrayList<>(scan.damage());
    damage.forEach(this::markLines);
    endIsDamaged = damage.stream().anyMatch(span -> span.end() == source.text().length());
  }

  void add(Diagnostic error, Span repaired) {
    errors.add(error);
    markLines(error.span());
    damage.add(repaired.to(error.span()));
  }

  /**
   * Adds the error, unless its line already has one: a second repair there most likely belongs to
   * the same slip.
   *
   * @param follows whether an earlier error accounts for it in any case
   */
  void addUnlessRepeated(Diagnostic error, Span repaired, boolean follows) {
    if (follows || linesWithErrors.get(source.lineOf(error.span().start()))) {
      markLines(error.span());
      damage.add(repaired);
      silentRepairs++;
    } else {
      add(error, repaired);
    }
  }

  /** Foreign code that is skipped loses its other errors, such as the quotes of `f('hi')`. */
  void addHabit(HabitFinder.Found habit, Span repaired) {
    damage.add(repaired.to(habit.error().span()));
    markLines(habit.error().span());
    if (habit.match().followsEarlier()) {
      return;
    }
    if (habit.skips()) {
      errors.removeIf(error -> repaired.contains(error.span()));
    }
    RepeatedHabits.add(errors, habit.error(), habit.match().habit().oncePerFile(), source);
  }

  /** The errors that start where this token does. */
  List<Diagnostic> at(Span span) {
    return errors.stream().filter(error -> error.span().start() == span.start()).toList();
  }

  void withdraw(List<Diagnostic> mistaken) {
    errors.removeAll(mistaken);
  }

  boolean isEndDamaged() {
    return endIsDamaged;
  }

  int silentRepairs() {
    return silentRepairs;
  }

  /** In the order of the text. */
  public List<Diagnostic> errors() {
    return BadNames.joined(source, errors)
        .map(new FloorDivision(source)::explain)
        .distinct()
        .sorted(Comparator.comparingInt(error -> error.span().start()))
        .toList();
  }

  public List<Span> damage() {
    return damage;
  }

  private void markLines(Span span) {
    linesWithErrors.set(source.lineOf(span.start()), source.lineOf(span.end()) + 1);
  }
}

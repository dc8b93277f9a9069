package linework.compiler.syntax.recovery;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import linework.base.source.Diagnostic;
import linework.base.threads.Cancellation;
import linework.compiler.syntax.habits.HabitSearch;
import linework.compiler.syntax.habits.HabitTable;
import linework.compiler.syntax.scan.KnownNames;
import linework.compiler.syntax.scan.ParseAbort;
import linework.compiler.syntax.scan.ParserTokens;
import linework.compiler.syntax.scan.Prelude;
import linework.compiler.syntax.scan.Scanner;

/**
 * Repairs tokens until they form a program. At each token that does not fit it looks for a habit
 * from another language, and otherwise tries many small repairs and keeps the likeliest.
 */
public final class ErrorRecovery {
  /** So many repairs on lines that already have an error mean that the text is no program. */
  private static final int MAX_SILENT_REPAIRS = 300;

  /** A statement that needs so many repairs is given up on, since those take longest to choose. */
  private static final int MAX_REPAIRS_IN_STATEMENT = 100;

  private final TokenBuffer buffer;

  private final KnownNames names;
  private final HabitSearch search;
  private final HabitFinder habits;
  private final RepairExplainer explainer;
  private final SyntaxErrors errors;

  /**
   * Prepares to read a text that has an error.
   *
   * @param language its id, which names its tables of habits
   */
  public ErrorRecovery(
      TokenBuffer buffer,
      Scanner.Scan scan,
      SyntaxErrors errors,
      Prelude prelude,
      String language) {
    HabitTable table = HabitTable.of(language);
    this.buffer = buffer;

    this.names = new KnownNames(scan.tokens(), buffer.roles(), prelude, table.foreign("Definers"));
    this.search = new HabitSearch(table, buffer.source(), scan.tokens(), buffer.roles(), names);
    this.habits = new HabitFinder(buffer, search);
    this.explainer = new RepairExplainer(buffer, table.advice());
    this.errors = errors;
  }

  /** The tokens with all their repairs. */
  public ParserTokens recover() {
    int inStatement = 0;
    for (int repairs = 0; !buffer.readOn(); repairs++) {
      Cancellation.check();
      inStatement = isInLaterStatement() ? 0 : inStatement + 1;
      if (repairs == ParseAbort.MAX_ERRORS
          || inStatement == MAX_REPAIRS_IN_STATEMENT
          || errors.silentRepairs() == MAX_SILENT_REPAIRS) {
        buffer.apply(giveUp());
        break;
      }
      buffer.apply(repair());
    }
    return buffer.tokens();
  }

  /** A checker's diagnostics, with each habit or misspelt keyword in place of what it caused. */
  public List<Diagnostic> explain(List<Diagnostic> found) {
    return search.explain(new MisspeltKeywords(buffer, names).explain(found));
  }

  /** Whether a statement has ended since the latest repair. None ends before an operator. */
  private boolean isInLaterStatement() {
    return IntStream.rangeClosed(Math.max(0, buffer.repairedUpTo()), buffer.errorIndex())
        .filter(index -> buffer.before(index).isBetweenStatements())
        .anyMatch(index -> buffer.roles().precedence(buffer.token(index)) == 0);
  }

  private Repair repair() {
    List<Repair> closers = new Indentation(buffer).lostClosers();
    if (!closers.isEmpty()) {
      for (Repair closer : closers) {
        errors.addUnlessRepeated(
            explainer.explain(List.of(closer)), buffer.span(closer), /* follows= */ false);
      }
      return buffer.joined(closers);
    }
    Optional<Diagnosis> shape = wrongShape();
    if (shape.isPresent()) {
      return report(shape.get());
    }
    Optional<HabitFinder.Found> habit = habits.find();
    if (habit.isPresent()
        && !habit.get().error().fixes().isEmpty()
        && habit.get().repair() != null) {
      errors.addHabit(habit.get(), buffer.span(habit.get().repair()));
      return habit.get().repair();
    }
    // This comes after the habits, as `int a = 1, b;` has lost no brackets.
    Optional<Diagnosis> list = habit.isEmpty() ? new BareList(buffer).find() : Optional.empty();
    if (list.isPresent()) {
      return report(list.get());
    }
    RepairChooser chooser = new RepairChooser(buffer);
    RepairCandidates candidates = new RepairCandidates(buffer, names, chooser::consider);
    candidates.offerAll();
    List<Repair> best = chooser.ranked(names);
    List<Repair> ranked = best.isEmpty() ? List.of(candidates.lastResort()) : best;
    Repair repair = ranked.get(0);
    // One lost bracket or comma is likelier than a habit that has no fix.
    habit = habit.filter(found -> found.match().followsEarlier() || !chooser.isFlawless(repair));
    if (habit.isPresent() && habit.get().repair() != null) {
      errors.addHabit(habit.get(), buffer.span(habit.get().repair()));
      return habit.get().repair();
    }
    Diagnostic error =
        habit.map(HabitFinder.Found::error).orElseGet(() -> explainer.explain(ranked));
    // An unclosed comment may have taken in all that is missing at the end.
    boolean swallowed = buffer.token(buffer.errorIndex()).isEnd() && errors.isEndDamaged();
    boolean undoesRepair = !repair.onlyInserts() && buffer.token(repair.from()).isMissing();
    errors.addUnlessRepeated(
        error,
        buffer.span(repair),
        swallowed || undoesRepair || repair.from() == buffer.repairedUpTo());
    return repair;
  }

  private Repair report(Diagnosis slip) {
    errors.add(slip.error(), buffer.span(slip.repair()));
    return slip.repair();
  }

  /** The slips that no repair of a token or two can undo. */
  private Optional<Diagnosis> wrongShape() {
    return lostQuote()
        .or(this::misspeltKeyword)
        .or(this::bareParameters)
        .or(new BareCall(buffer, names)::find)
        .or(new BareBody(buffer)::find);
  }

  /**
   * Another language's word, such as {@code String} or {@code or}, is a habit and no misspelling.
   */
  private Optional<Diagnosis> misspeltKeyword() {
    return new MisspeltKeywords(buffer, names)
        .find()
        .filter(slip -> !habits.replaces(slip.repair().from()));
  }

  /** The {@code void} of {@code main(void)} is a habit, and no parameter. */
  private Optional<Diagnosis> bareParameters() {
    return new BareParameters(buffer, search.table().parameterTypes())
        .find()
        .filter(slip -> !habits.replaces(slip.repair().from()));
  }

  private Optional<Diagnosis> lostQuote() {
    LostQuote quotes = new LostQuote(buffer);
    int unclosed = quotes.unclosed();
    if (unclosed < 0) {
      return Optional.empty();
    }
    List<Diagnostic> scanned = errors.at(buffer.token(unclosed).span());
    Optional<Diagnosis> better = quotes.find(unclosed, scanned);
    better.ifPresent(unused -> errors.withdraw(scanned));
    return better;
  }

  private Repair giveUp() {
    Repair repair = new RepairCandidates(buffer, names, unused -> {}).dropRest();
    errors.add(
        ParseAbort.tooManyErrors(buffer.token(buffer.errorIndex()).span()), buffer.span(repair));
    return repair;
  }
}

package linework.features.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import linework.base.command.Refusal;
import linework.base.source.Code;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.base.threads.Cancellation;
import linework.base.threads.DeepThreads;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.model.Node;
import linework.features.compare.Exercise;
import linework.features.compare.Exercise.Check;
import linework.features.compare.Grade.Result;
import linework.features.compare.Verdict;
import linework.features.compare.Verdict.CaseGrade;
import linework.features.compare.ink.Budget;
import linework.run.PreviewLimits;

/**
 * Tries small edits on a program, the likeliest first, until one makes it match. Any thread may
 * search at any time. The work is counted in steps, so a busy machine gives the same answer.
 */
public final class CauseSearch {
  private static final long MOST_STEPS = 50_000_000;
  private static final int LONGEST_PROGRAM = 50_000;
  private static final int MOST_WARNINGS_TRIED = 8;

  /** A trial that ran out of steps and had not strayed is run again later, with more steps. */
  private static final long MORE_STEPS = 300_000;

  private static final double COST_OF_MORE_STEPS = 4;
  private static final int TOKENS_FOR_A_LONGER_RUN = 40;

  /** What a failed trial adds to the cost of other changes of its guess, by how far it got. */
  private static final double DELAY_IF_WORSE = 0.4;

  private static final double DELAY_IF_NO_BETTER = 0.05;

  /** What a failed trial adds for all mistakes of its kind, so that no kind uses up the trials. */
  private static final double DELAY_FOR_ITS_KIND = 0.03;

  /** Walking a program recurses as deeply as it nests, which is too deep for a caller's stack. */
  private static final DeepThreads THREADS = new DeepThreads("linework-cause");

  /**
   * Something to try.
   *
   * @param order tells apart tasks of one cost
   */
  private record Task(double cost, int order, Supplier<Optional<Change>> work) {}

  /** The guess that a place has a kind of mistake. Many changes may follow from one guess. */
  private record Guess(Mistake mistake, Span place) {}

  private final Map<Guess, Double> delays = new HashMap<>();
  private final Map<Mistake, Integer> failures = new EnumMap<>(Mistake.class);
  private final TrialRunner trials;
  private final Queue<Task> tasks =
      new PriorityQueue<>(Comparator.comparingDouble(Task::cost).thenComparingInt(Task::order));
  private int tasksAdded;

  /** Most trials that run out of steps are endless, so a short program gets few longer runs. */
  private int longerRunsLeft;

  private CauseSearch(TrialRunner trials) {
    this.trials = trials;
  }

  /**
   * The cause of a verdict, if one small edit mends the program. A program that has errors has
   * none, nor has one that passes all its cases.
   *
   * @param limits those under which the verdict was made
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static Optional<Cause> find(
      Exercise exercise,
      Analysis program,
      Language language,
      PreviewLimits limits,
      Verdict verdict) {
    OptionalInt failed =
        IntStream.range(0, verdict.cases().size())
            .filter(i -> verdict.cases().get(i).grade().result() != Result.MATCH)
            .findFirst();
    if (failed.isEmpty()
        || program.program() == null
        || !exercise.suits(language.stage())
        || program.model().source().text().length() > LONGEST_PROGRAM) {
      return Optional.empty();
    }
    Check check = exercise.checks().get(failed.getAsInt());
    CaseGrade grade = verdict.cases().get(failed.getAsInt());
    return THREADS.call(
        () -> {
          try {
            Budget budget = new Budget(MOST_STEPS);
            TrialRunner trials =
                new TrialRunner(
                    exercise, check, grade.grade().result(), program, language, limits, budget);
            return new CauseSearch(trials)
                .search(program, language)
                .map(change -> causeOf(change, program, grade));
          } catch (Budget.Spent | Refusal | OutOfMemoryError givenUp) {
            return Optional.empty();
          }
        });
  }

  /** The verdict with its cause's hint and place, or as it is if {@link #find} finds none. */
  public static Verdict explained(
      Exercise exercise,
      Analysis program,
      Language language,
      PreviewLimits limits,
      Verdict verdict) {
    return find(exercise, program, language, limits, verdict)
        .map(cause -> cause.explain(verdict))
        .orElse(verdict);
  }

  private static Cause causeOf(Change change, Analysis program, CaseGrade failed) {
    String hint = new CauseHints(program, change).sentence();
    // The error may quote what the case gave the program.
    boolean tellsError = failed.grade().result() == Result.FAILED && !failed.of().hidden();
    return new Cause(
        change.place(),
        tellsError ? hint + " " + failed.grade().hint() : hint,
        Edit.inOrder(change.edits()));
  }

  /** A solved number may cost more than was hoped, so the search goes on while it can do better. */
  private Optional<Change> search(Analysis program, Language language) {
    Candidates candidates = candidatesFor(program, language);
    longerRunsLeft = program.model().tokens().size() / TOKENS_FOR_A_LONGER_RUN;
    List<Goal.Gauge> gauges = trials.goal.gauges(trials.original);
    candidates.holes.forEach(
        hole -> add(hole.cost(), () -> new NumberSolver(hole, trials, gauges).solve()));
    candidates.changes.forEach(change -> add(change.cost(), () -> attempt(change, 0)));

    Change best = null;
    try {
      while (!tasks.isEmpty() && (best == null || tasks.element().cost < best.cost())) {
        Cancellation.check();
        Change found = tasks.remove().work.get().orElse(null);
        if (found != null && (best == null || found.cost() < best.cost())) {
          best = found;
        }
      }
    } catch (Budget.Spent spent) {
      // The best so far is the answer.
    }
    return Optional.ofNullable(best).or(trials::lastResort);
  }

  private Candidates candidatesFor(Analysis program, Language language) {
    Output original = trials.original;
    Suspicion suspicion =
        new Suspicion(
            trials.run,
            original.isComplete()
                ? original.steps()
                : Math.min(original.steps(), 20 * trials.usualSteps()),
            trials.difference,
            trials.goal instanceof DrawingGoal);
    Candidates candidates = new Candidates(program, language.dialect().get(), suspicion);
    offerFixesOfWarnings(program, candidates);
    NumberEdits numbers = new NumberEdits(candidates);
    List<Consumer<Node>> editors =
        new ArrayList<>(
            List.of(
                new WordEdits(candidates)::offerFor,
                numbers::offerFor,
                new ExpressionEdits(candidates)::offerFor,
                new StatementEdits(candidates)::offerFor));
    if (trials.goal instanceof TextGoal text) {
      editors.add(new StringEdits(candidates, text, original, trials.run)::offerFor);
    }
    List<Node> suspects = candidates.suspects();
    for (Node node : suspects) {
      Cancellation.check();
      editors.forEach(editor -> editor.accept(node));
    }
    numbers.offerForRepeats(suspects);
    // These two copy code, with the changes that the others have offered in it.
    suspects.forEach(new RuleEdits(candidates)::offerFor);
    new InsertionEdits(candidates, op -> trials.goal.argumentsFor(op, original)).offerAll(suspects);
    return candidates;
  }

  /** A warning whose fix gives a match is the likeliest cause of all. */
  private static void offerFixesOfWarnings(Analysis program, Candidates candidates) {
    program.all().stream()
        .filter(warning -> warning.code() != Code.UNUSED)
        .flatMap(
            warning ->
                warning.fixes().stream()
                    .map(
                        fix ->
                            new Change(
                                Mistake.WARNED, warning.span(), warning.span(), fix.edits(), 0)))
        .limit(MOST_WARNINGS_TRIED)
        .forEach(candidates::offer);
  }

  /** Puts a change off if others of its kind have failed in its place since it was queued. */
  private Optional<Change> attempt(Change change, double delay) {
    Guess guess = new Guess(change.mistake(), change.place());
    double own = delays.getOrDefault(guess, 0.0);
    double due = own + DELAY_FOR_ITS_KIND * failures.getOrDefault(change.mistake(), 0);
    if (due > delay) {
      add(change.cost() + due, () -> attempt(change, due));
      return Optional.empty();
    }
    Optional<TrialRunner.Trial> trial = trials.runUntilStray(change);
    if (trial.isPresent()) {
      delays.put(guess, own + delayAfter(trial.get().output()));
      failures.merge(change.mistake(), 1, Integer::sum);
    }
    if (trial.filter(each -> each.output().outOfSteps()).isPresent() && longerRunsLeft-- > 0) {
      add(
          change.cost() + COST_OF_MORE_STEPS,
          () ->
              trials.runLonger(change, trials.usualSteps() + MORE_STEPS).flatMap(trials::accepted));
    }
    return trial.flatMap(trials::accepted);
  }

  private double delayAfter(Output trial) {
    int right = trials.goal.firstDifference(trial);
    return right < trials.difference
        ? DELAY_IF_WORSE
        : right == trials.difference ? DELAY_IF_NO_BETTER : 0;
  }

  private void add(double cost, Supplier<Optional<Change>> work) {
    tasks.add(new Task(cost, tasksAdded++, work));
  }
}

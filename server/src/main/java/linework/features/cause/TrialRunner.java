package linework.features.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import linework.backend.jvm.Outcome;
import linework.base.command.Refusal;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.model.Model;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;
import linework.features.compare.DrawingGrader;
import linework.features.compare.Exercise;
import linework.features.compare.Exercise.Check;
import linework.features.compare.Grade.Result;
import linework.features.compare.Secrets;
import linework.features.compare.TextGrader;
import linework.features.compare.Verdict;
import linework.features.compare.ink.Budget;
import linework.run.PreviewLimits;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Runs edited texts in a case that the program fails. The few that pass there are run in the other
 * cases, and only then graded. All of that is paid for from one {@link Budget}.
 */
final class TrialRunner {
  /** For how many steps the program is followed as it is written. */
  private static final long ORIGINAL_STEPS = 2_000_000;

  /** For how many steps a program is followed that is known to fail, and so may be endless. */
  private static final long FAILING_STEPS = 50_000;

  private static final int LEAST_TRIALS = 110;

  /** So many texts that do not check, and so are not run, count as one trial. */
  private static final int CHECKS_IN_A_TRIAL = 4;

  /** A trial gets these steps, and more for a longer program and a larger target. */
  private static final long LEAST_STEPS = 1000;

  private static final int STEPS_FOR_EACH_STROKE = 20;
  private static final int MOST_STEPS_FOR_A_STROKE = 300;

  /** What it costs to check and compile a text, in steps. */
  private static final int TRIAL_COST = 2000;

  private static final int CHARACTER_COST = 10;

  /** Each time that a program is this much longer, its characters cost that much again. */
  private static final int LONG_PROGRAM = 4000;

  /** What it costs to run a text for the grader, in steps. The grader spends its own steps too. */
  private static final long GRADING_COST = 200_000;

  private static final long ENDLESS_GRADING_COST = 15_000_000;

  /**
   * An edit may hide the mistake if it fits a new value to a text, or adds a statement that makes
   * up for another. So a better edit is sought.
   */
  private static final double DOUBTFUL_MATCH_COST = 2.5;

  /** An edit that only nearly gives a drawing yields even to a rare one that gives it exactly. */
  private static final double ROUGH_MATCH_COST = 5;

  /** To grade an animation that is only nearly the target's can take seconds. */
  private static final int MOST_ROUGH_ANIMATIONS = 2;

  /** A change, the text that it gives, and what that did in the failed case. */
  record Trial(Change change, Analysis edited, Output output) {}

  /** The failed case, as the program is written. */
  final Run run;

  final Output original;
  final Goal goal;

  /** How many strokes or characters the program made before it first differed. */
  final int difference;

  private final Exercise exercise;
  private final Check failed;
  private final Language language;
  private final PreviewLimits limits;
  private final Budget budget;
  private final Budget trialsLeft;
  private final Map<Check, Goal> goals = new HashMap<>();
  private final Set<String> tried = new HashSet<>();
  private final List<Trial> roughAnimations = new ArrayList<>();
  private final String text;
  private final @Nullable FittedValues fitted;
  private @Nullable Boolean isNearMiss;

  /**
   * Runs the program as it is written.
   *
   * @throws Refusal if it lacks what the case calls or sets
   */
  TrialRunner(
      Exercise exercise,
      Check failed,
      Result result,
      Analysis program,
      Language language,
      PreviewLimits limits,
      Budget budget) {
    this.exercise = exercise;
    this.failed = failed;
    this.language = language;
    this.limits = limits.withholding(new Secrets(exercise, program.model().source(), limits));
    this.budget = budget;
    this.text = program.model().source().text();
    this.run = runOf(program, failed);
    this.trialsLeft = new Budget(CHECKS_IN_A_TRIAL * mostTrials(program.model()));
    long steps = result == Result.FAILED ? FAILING_STEPS : ORIGINAL_STEPS;
    this.original = output(failed, run, steps, this::outlastsItsTarget);
    this.goal = goalOf(failed);
    this.difference = goal.firstDifference(original);
    this.fitted =
        goal instanceof TextGoal target
            ? new FittedValues(
                program,
                run.input(),
                target.textOf(original),
                target.wanted,
                exercise.checks().size() == 1)
            : null;
    tried.add(text);
  }

  /**
   * A short program is compared in a moment, and its few likely edits come early, so a search that
   * finds nothing is given up soon. For a long one, the steps are what runs out.
   */
  private static long mostTrials(Model model) {
    long code = model.tokens().stream().filter(token -> token.kind() != Token.Kind.COMMENT).count();
    long letters =
        model.references().stream()
            .filter(name -> name.symbol().kind() == Symbol.Kind.LETTER)
            .count();
    return LEAST_TRIALS + (long) Math.pow((double) (code + letters) / 20, 3);
  }

  /** Whether an animation has gone on for long enough to show how it differs. */
  private boolean outlastsItsTarget(Output soFar) {
    return failed.grader() instanceof DrawingGrader drawing
        && (soFar.hasPaused() || isAnimated())
        && soFar.scene().strokeCount()
            > 2L * drawing.target().frame(drawing.frameCount() - 1).to() + LEAST_STEPS;
  }

  private boolean stalls(Output soFar) {
    return soFar.steps()
        > stepsFor(0) + (long) MOST_STEPS_FOR_A_STROKE * soFar.scene().strokeCount();
  }

  private boolean isAnimated() {
    return failed.grader() instanceof DrawingGrader drawing && !drawing.target().isStill();
  }

  /** How many steps a trial usually gets. */
  long usualSteps() {
    return stepsFor(goal.size());
  }

  /** Runs a change until it strays. Empty if it was tried before, or does not check. */
  Optional<Trial> runUntilStray(Change change) {
    return tried.add(Edit.apply(text, change.edits()))
        ? run(change, usualSteps(), goal::isLost)
        : Optional.empty();
  }

  /** Runs a change that ran out of steps again, with more. */
  Optional<Trial> runLonger(Change change, long steps) {
    return run(change, steps, goal::isLost);
  }

  /** Runs a change past any stray stroke or line, so that it can be measured. */
  Optional<Trial> runToMeasure(Change change) {
    Optional<Trial> trial = run(change, usualSteps(), soFar -> goal.isMeasured(soFar, difference));
    trial
        .filter(done -> !done.output.outOfSteps())
        .ifPresent(done -> tried.add(done.edited.model().source().text()));
    return trial;
  }

  /**
   * The trial's change, if the edited text passes every case and requirement. An animation that
   * passes only roughly waits for {@link #lastResort}.
   */
  Optional<Change> accepted(Trial trial) {
    Change change = trial.change;
    if (trial.output.looksLike(original)
        || !passes(failed, trial.output)
        || (fitted != null && fitted.isFaked(change, trial.edited))) {
      return Optional.empty();
    }
    boolean isRough = goal.isRough(trial.output);
    // Many edits that mend nothing can push a near miss just inside the tolerance.
    if (isRough && isNearMiss()) {
      return Optional.empty();
    }
    if (isRough && isAnimated()) {
      if (roughAnimations.size() < MOST_ROUGH_ANIMATIONS) {
        roughAnimations.add(trial);
      }
      return Optional.empty();
    }
    boolean isFitted = fitted != null && fitted.isDoubtful(change);
    boolean isAdded = change.mistake() == Mistake.MISSING_STATEMENT;
    double doubt = isRough ? ROUGH_MATCH_COST : isFitted || isAdded ? DOUBTFUL_MATCH_COST : 0;
    return matches(trial) ? Optional.of(change.dearerBy(doubt)) : Optional.empty();
  }

  /** Whether the program as it is written draws all but the target. */
  private boolean isNearMiss() {
    if (isNearMiss == null) {
      isNearMiss = goal instanceof DrawingGoal drawing && drawing.isNearMiss(original);
    }
    return isNearMiss;
  }

  /** The first of the roughly passing animations that matches. */
  Optional<Change> lastResort() {
    return roughAnimations.stream().filter(this::matches).map(Trial::change).findFirst();
  }

  /** Whether a trial that passes the failed case passes the others, and the real grader. */
  private boolean matches(Trial trial) {
    try {
      for (Check check : exercise.checks()) {
        if (!check.equals(failed)) {
          Goal other = goalOf(check);
          long steps = stepsFor(other.size()) + FAILING_STEPS;
          if (!passes(check, output(check, runOf(trial.edited, check), steps, other::isLost))) {
            return false;
          }
        }
      }
    } catch (Refusal lacking) {
      return false;
    }
    long cost = GRADING_COST + trial.output.scene().strokeCount() + trial.output.steps();
    if (!trial.output.isComplete()) {
      // The grader follows an endless animation for millions of strokes, so a doubtful start goes
      // first.
      return (!goal.isRough(trial.output)
              || isGradedAMatch(trial, run -> run.withDuration(trial.output.duration()), cost))
          && isGradedAMatch(trial, UnaryOperator.identity(), ENDLESS_GRADING_COST);
    }
    return isGradedAMatch(trial, UnaryOperator.identity(), cost);
  }

  /** Only a run that does not match is paid for, so that a long one can be confirmed. */
  private boolean isGradedAMatch(Trial trial, UnaryOperator<Run> change, long cost) {
    Verdict verdict =
        exercise
            .withoutHints(budget)
            .grade(language.analyze(trial.edited.model().source()), language, limits, change);
    boolean matches = verdict.grade().result() == Result.MATCH;
    budget.spend(matches ? 0 : cost);
    return matches;
  }

  private Optional<Trial> run(Change change, long steps, Predicate<Output> isLost) {
    String edited = Edit.apply(text, change.edits());
    trialsLeft.spend(1);

    long length = edited.length();
    budget.spend(TRIAL_COST + CHARACTER_COST * length * Math.max(1, length / LONG_PROGRAM));
    Analysis analysis = language.analyzeWithoutLints(new Source(edited));
    if (analysis.program() == null) {
      return Optional.empty();
    }
    trialsLeft.spend(CHECKS_IN_A_TRIAL - 1);
    try {
      Run run = runOf(analysis, failed);
      // An animation may never end, and may work long on each stroke. It runs while it draws.
      Output output =
          isAnimated()
              ? output(
                  failed, run, ORIGINAL_STEPS, isLost.or(this::outlastsItsTarget).or(this::stalls))
              : output(failed, run, steps, isLost);
      return Optional.of(new Trial(change, analysis, output));
    } catch (Refusal lacking) {
      return Optional.empty();
    }
  }

  private boolean passes(Check check, Output output) {
    Outcome outcome = output.outcome();
    return (outcome == null || check.returned().difference(outcome).isEmpty())
        && goalOf(check).mayMatch(output);
  }

  private Output output(Check check, Run given, long steps, Predicate<Output> isLost) {
    Output output = new MeteredRun(given, steps, isLost).finish();
    budget.spend(output.steps() + output.scene().strokeCount() + output.text().length() / 8);
    // Only a run with no probe gives a call's value. By now it is known to end.
    return check.returned().value() != null && output.isComplete()
        ? new Output(output.scene(), output.text(), given.record().outcome(), output.steps(), false)
        : output;
  }

  private long stepsFor(int strokes) {
    return LEAST_STEPS
        + (original.isComplete() ? 3 * original.steps() : 0)
        + (long) STEPS_FOR_EACH_STROKE * strokes;
  }

  private Run runOf(Analysis program, Check check) {
    return check.of().applyTo(Run.of(program, limits), language);
  }

  private Goal goalOf(Check check) {
    return goals.computeIfAbsent(
        check,
        unused -> {
          String value = check.returned().value();
          if (value != null && check.grader().isEmpty()) {
            return TextGoal.ofValue(value);
          }
          return check.grader() instanceof DrawingGrader drawing
              ? new DrawingGoal(drawing, run.program(), original.scene(), budget)
              : TextGoal.of((TextGrader) check.grader());
        });
  }
}

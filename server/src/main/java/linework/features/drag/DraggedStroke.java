package linework.features.drag;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.drawing.scene.Vector;
import linework.run.PreviewLimits;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/** One stroke of one text, and the drag of its points. It serves one thread at a time. */
public final class DraggedStroke {
  /** Where the zoom is not known, the picture is taken to be so many pixels across. */
  private static final double USUAL_PIXELS = 2000;

  private final Language language;
  private final Source source;
  private final Trials trials;
  private final InfluenceSearch influences;
  private @Nullable PointDrag current;
  private @Nullable Change lastChange;

  /**
   * A point, and the numbers that can move it.
   *
   * @param numbers in the order of the text
   * @param chosen the ids of the numbers that a drag changes, unless it is told others
   * @param reason why the point cannot move
   */
  public record Handle(
      Vector point, List<Influence> numbers, List<Integer> chosen, @Nullable String reason) {}

  /** Edits whose text has been checked and run, and the stroke's points in that text. */
  public record Change(Map<Literal, Double> values, List<Edit> edits, List<Vector> points) {}

  /**
   * The numbers that a drag is to change.
   *
   * @param ids none for the most fitting
   * @param fixed false if others may take over where these do not serve
   */
  public record Numbers(List<Integer> ids, boolean fixed) {}

  /**
   * Where a drag has come to.
   *
   * @param note why the point is not at the goal, if it is not
   */
  public record Step(Change change, @Nullable String note) {}

  /** Finds the numbers that move a stroke, in a text that has no errors. */
  public DraggedStroke(
      Language language, Analysis analysis, StrokeAddress address, PreviewLimits limits)
      throws Immovable {
    this.language = language;
    this.source = analysis.model().source();
    this.trials = new Trials(Run.of(analysis, limits), address);
    this.influences = new InfluenceSearch(trials);
  }

  public int pointCount() {
    return trials.original.points.size();
  }

  public Literals literals() {
    return trials.literals;
  }

  /** The length of a pixel, for a client that does not say. */
  public double usualPrecision() {
    return trials.grid > 0 ? trials.grid : trials.size / USUAL_PIXELS;
  }

  public Handle handle(int point, Sight sight) {
    Vector position = trials.original.points.get(point);
    List<Influence> all = influences.on(point);
    if (all.isEmpty()) {
      return new Handle(position, List.of(), List.of(), influences.whyFixed(point));
    }
    return new Handle(
        position,
        all.stream().sorted(Comparator.comparingInt(each -> each.literal().id())).toList(),
        idsOf(NumberChoice.ranked(all, sight).get(0)),
        null);
  }

  /**
   * The change that brings a point nearest to a goal.
   *
   * @param continues whether to go on from the last drag of this point, and not from the text
   * @throws Immovable also if a new drag cannot move the point toward the goal at all
   */
  public Step drag(int point, Vector goal, Numbers numbers, Sight sight, boolean continues)
      throws Immovable {
    if (!continues || current == null || !isUsing(current.solver(), point, numbers.ids)) {
      current = begin(point, numbers, sight);
    }
    trials.startClock();
    current.moveTo(goal, sight);
    Solver solver = current.solver();
    String note = whyShort(solver, goal, sight, numbers.fixed);
    Step step = new Step(change(solver.values()), note);
    if (!continues && step.change.edits.isEmpty() && step.note != null) {
      throw new Immovable(step.note);
    }
    return step;
  }

  /** Checks and runs the text with these values. */
  public Change change(Map<Literal, Double> values) throws Immovable {
    if (lastChange == null || !lastChange.values.equals(values)) {
      lastChange =
          trials
              .literals
              .edits(values)
              .flatMap(edits -> pointsAfter(edits).map(points -> new Change(values, edits, points)))
              .orElseThrow(
                  () ->
                      new Immovable(
                          "Moving the point there would cause an error, or change how many strokes there are."));
    }
    return lastChange;
  }

  private Optional<List<Vector>> pointsAfter(List<Edit> edits) {
    Analysis edited = language.analyze(new Source(Edit.apply(source.text(), edits)));
    return Optional.of(edited)
        .filter(analysis -> analysis.program() != null)
        .map(trials::of)
        .filter(Trials.Result::sound)
        .map(result -> result.sample().points);
  }

  private PointDrag begin(int point, Numbers numbers, Sight sight) throws Immovable {
    List<Influence> all = influences.on(point);
    if (all.isEmpty()) {
      throw new Immovable(influences.whyFixed(point));
    }
    List<List<Influence>> ranked = NumberChoice.ranked(all, sight);
    if (numbers.ids.isEmpty()) {
      return new PointDrag(trials, point, ranked.get(0), ranked);
    }
    List<Influence> named =
        all.stream().filter(each -> numbers.ids.contains(each.literal().id())).toList();
    if (named.isEmpty()) {
      throw new Immovable("The chosen numbers do not move this point.");
    }
    // Under a pointer, numbers that make the point jump are worse than falling short.
    List<List<Influence>> others =
        ranked.stream()
            .filter(choice -> !numbers.fixed && choice.stream().allMatch(Influence::smooth))
            .toList();
    return new PointDrag(trials, point, named, others);
  }

  private static boolean isUsing(Solver solver, int point, List<Integer> ids) {
    List<Integer> used = idsOf(solver.influences);
    return solver.point == point && (ids.isEmpty() || Set.copyOf(ids).equals(Set.copyOf(used)));
  }

  private @Nullable String whyShort(Solver solver, Vector goal, Sight sight, boolean fixed) {
    if (solver.shortfall(goal, sight) == 0) {
      return null;
    } else if (trials.isOutOfTime()) {
      return trials.whyGivenUp();
    } else if (solver.isWithinAStep(goal, sight)) {
      return "The point moves in steps, because ints stay whole.";
    } else if (solver.influences.size() == 1) {
      return "With one number to change, the point moves along one path, and comes no nearer.";
    }
    return fixed
        ? "The chosen numbers take the point no nearer. Choose others to go further."
        : "No two numbers were found that take the point any nearer.";
  }

  private static List<Integer> idsOf(List<Influence> influences) {
    return influences.stream().map(each -> each.literal().id()).toList();
  }
}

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

  /** Other numbers are tried when the first leave more than this share of the way. */
  private static final double NEAR_ENOUGH = 0.01;

  private static final int MOST_CHOICES_TRIED = 4;

  private final Language language;
  private final Source source;
  private final Trials trials;
  private final InfluenceSearch influences;
  private @Nullable Solver solver;
  private @Nullable Change lastChange;

  /**
   * A point, and the numbers that can move it.
   *
   * @param numbers in the order of the text
   * @param chosen those that a drag changes, unless it is told others
   * @param reason why it cannot move
   */
  public record Handle(
      Vector point, List<Influence> numbers, List<Literal> chosen, @Nullable String reason) {}

  /** Edits whose text has been checked and run, and the stroke's points in that text. */
  public record Change(Map<Literal, Double> values, List<Edit> edits, List<Vector> points) {}

  /** Finds the numbers that move a stroke, in a text that has no errors. */
  public DraggedStroke(
      Language language, Analysis analysis, StrokeAddress address, PreviewLimits limits)
      throws Immovable {
    this.language = language;
    this.source = analysis.model().source();
    this.trials = new Trials(Run.of(analysis, limits), address);
    this.influences = new InfluenceSearch(trials, limits.seconds());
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
    return all.isEmpty()
        ? new Handle(position, List.of(), List.of(), influences.whyFixed(point))
        : new Handle(
            position, inTextOrder(all), literalsOf(NumberChoice.ranked(all, sight).get(0)), null);
  }

  /**
   * The change that brings a point nearest to a goal.
   *
   * @param ids the numbers to change, or none for the most fitting
   * @param continues whether to go on from the last drag of this point, and not from the text
   */
  public Change drag(int point, Vector goal, List<Integer> ids, Sight sight, boolean continues)
      throws Immovable {
    List<List<Influence>> choices = choices(point, ids, sight);
    Solver last = solver;
    if (continues
        && last != null
        && last.point == point
        && (ids.isEmpty()
            || last.values().keySet().equals(Set.copyOf(literalsOf(choices.get(0)))))) {
      last.approach(goal, sight);
    } else {
      last = solveAfresh(point, goal, choices, sight);
      solver = last;
    }
    return change(last.values());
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

  private Solver solveAfresh(int point, Vector goal, List<List<Influence>> choices, Sight sight) {
    double way = sight.length(goal.minus(trials.original.points.get(point)));
    Solver best = new Solver(trials, point, choices.get(0));
    double left = best.approach(goal, sight);
    List<List<Influence>> pairs =
        choices.stream()
            .skip(1)
            .filter(choice -> choice.size() == 2)
            .limit(MOST_CHOICES_TRIED - 1)
            .toList();
    for (List<Influence> pair : pairs) {
      if (left <= NEAR_ENOUGH * way + sight.precision()) {
        break;
      }
      Solver other = new Solver(trials, point, pair);
      double otherLeft = other.approach(goal, sight);
      // Less fitting numbers must do clearly better.
      if (otherLeft < left / 2) {
        best = other;
        left = otherLeft;
      }
    }
    return best;
  }

  /** At least one, and the best first. */
  private List<List<Influence>> choices(int point, List<Integer> ids, Sight sight)
      throws Immovable {
    List<Influence> all = influences.on(point);
    if (all.isEmpty()) {
      throw new Immovable(influences.whyFixed(point));
    }
    if (ids.isEmpty()) {
      return NumberChoice.ranked(all, sight);
    }
    List<Influence> named = all.stream().filter(each -> ids.contains(each.literal().id())).toList();
    if (named.isEmpty()) {
      throw new Immovable("The chosen numbers do not move this point.");
    }
    return List.of(named);
  }

  private static List<Influence> inTextOrder(List<Influence> influences) {
    return influences.stream()
        .sorted(Comparator.comparingInt(each -> each.literal().id()))
        .toList();
  }

  private static List<Literal> literalsOf(List<Influence> influences) {
    return influences.stream().map(Influence::literal).toList();
  }
}

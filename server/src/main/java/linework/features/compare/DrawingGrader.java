package linework.features.compare;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Stage.Medium;
import linework.features.compare.FrameAlignment.Outcome;
import linework.features.compare.Grade.Result;
import linework.features.compare.describe.Author;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Grades drawings by their ink: frame by frame against an animation, and by the last frame against
 * a still.
 */
public final class DrawingGrader implements Grader {
  /** The {@link Budget} for deciding whether one drawing matches. */
  private static final long MOST_STEPS = 200_000_000;

  private final Animation target;
  private final GradingRules rules;

  /** Gives the budget for each drawing. */
  private final Supplier<Budget> budgets;

  private final boolean givesHints;

  DrawingGrader(Animation target, GradingRules rules) {
    this(target, rules, MOST_STEPS);
  }

  DrawingGrader(Animation target, GradingRules rules, long mostSteps) {
    this(target, rules, () -> new Budget(mostSteps), true);
  }

  private DrawingGrader(
      Animation target, GradingRules rules, Supplier<Budget> budgets, boolean givesHints) {
    this.target = target;
    this.rules = rules;
    this.budgets = budgets;
    this.givesHints = givesHints;
  }

  /** See {@link Exercise#withoutHints}. */
  DrawingGrader withoutHints(Budget budget) {
    return new DrawingGrader(target, rules, () -> budget, false);
  }

  /** How many of the target's frames count; 1 for a still. */
  public int frameCount() {
    return FrameAlignment.framesNeeded(target);
  }

  public Animation target() {
    return target;
  }

  /**
   * What every stroke of a matching drawing keeps to, so that a run can be given up at the first
   * that does not.
   *
   * @param distance how far it may lie from the target's ink, in the frame that allows the most
   * @param anyPlace whether the drawing may be moved, turned, mirrored or resized, so that the
   *     distance says nothing
   */
  public record Leeway(double distance, boolean anyPlace, boolean anyColor) {}

  /** The leeway of a program that draws on this stage. */
  public Leeway leewayOn(Stage stage) {
    Scene scene = target.scene();
    List<Frame> frames = target.frames(frameCount());
    double size = scene.bounds(frames.get(0).from(), frames.get(frames.size() - 1).to()).diagonal();
    Medium medium = scene.stage().medium();
    double grid = medium == Medium.CURVES || stage.medium() == Medium.CURVES ? 1 : 0;
    return new Leeway(
        rules.toleranceFor(size, grid).distance(),
        Placement.mayChange(rules.allowed()),
        (medium == Medium.SPACE) != (stage.medium() == Medium.SPACE)
            || rules.allowed().contains(Allowance.COLORS));
  }

  /** The ink of one of the target's frames. */
  public Ink inkOf(int frame) {
    return FrameComparer.inkOf(target.scene(), target.frame(frame), rules);
  }

  @Override
  public boolean suits(Stage stage) {
    return stage.medium() != Medium.TEXT;
  }

  @Override
  public boolean isEmpty() {
    return target.isBlank();
  }

  @Override
  public Grade grade(Run run) throws ProgramFault {
    Source source = run.variant().analysis().model().source();
    return grade(Animation.of(ProgramFault.record(run)), run, source::lineOf);
  }

  /** Grades what {@link TraceReader} has read. A hint then names a line of the trace. */
  public Grade grade(Scene trace) {
    return grade(Animation.ofTrace(trace), null, line -> line);
  }

  private Grade grade(Animation drawing, @Nullable Run run, IntUnaryOperator lines) {
    if (drawing.mostStrokes() > rules.mostStrokes()) {
      String most = Phrases.number(rules.mostStrokes());
      return failed("The drawing has over " + most + " strokes, too many to compare here.");
    }
    if (target.isStill() && drawing.isUnfinished()) {
      return failed(stillGoing(drawing) + ", so it has no last frame to compare with the target.");
    }
    Budget budget = budgets.get();
    try {
      Author author = new Author(run, stroke -> Span.ofPlace(drawing.scene().place(stroke)), lines);
      // Only a language that names its pictures can draw several.
      return target.pictures().size() > 1 && !drawing.name().isEmpty()
          ? gradePictures(drawing.pictures(), author, budget)
          : gradePicture(drawing, author, budget);
    } catch (Budget.Spent spent) {
      return failed(
          "The drawing is too intricate to compare: that reached its limit of "
              + Phrases.number(budget.limit())
              + " steps.");
    }
  }

  /** The drawing's last pictures must be the target's. Other pictures may come first. */
  private Grade gradePictures(List<Animation> drawn, Author author, Budget budget) {
    List<Animation> wanted = target.pictures();
    Grade grade = gradeLastPictures(drawn, 0, author, budget);
    if (grade.result() == Result.MATCH || drawn.size() == wanted.size()) {
      return grade;
    }
    // A picture too many or too few must not make those before it count as wrong.
    int right = 0;
    while (right < Math.min(drawn.size(), wanted.size())
        && graderOf(right).gradePicture(drawn.get(right), author.withoutRun(), budget).result()
            == Result.MATCH) {
      right++;
    }
    return right == 0 ? grade : gradeLastPictures(drawn, right, author, budget);
  }

  /**
   * Pairs the pictures from the end, each as an equal share. The hint is about the last that
   * differs, since the preview shows the last picture.
   *
   * @param right how many pictures at the start are known to match, and so are left out
   */
  private Grade gradeLastPictures(List<Animation> drawn, int right, Author author, Budget budget) {
    int count = target.pictures().size();
    double missing = Math.max(0, count - drawn.size());
    double extra = 0;
    Grade told = null;
    for (int back = 1; back <= Math.min(count, drawn.size()) - right; back++) {
      // A hint that is not told needs no replay.
      Grade grade =
          graderOf(count - back)
              .gradePicture(
                  drawn.get(drawn.size() - back),
                  told == null ? author : author.withoutRun(),
                  budget);
      missing += grade.missing();
      extra += grade.extra();
      if (told == null && grade.result() != Result.MATCH) {
        String picture = "Picture " + (drawn.size() - back + 1) + " of " + drawn.size();
        told = grade.withHint(picture + " differs. " + grade.hint());
      }
    }
    int surplus = right > 0 ? Math.max(0, drawn.size() - count) : 0;
    if (drawn.size() < count || surplus > 0) {
      String counts = "The target has %s pictures, and this has %s.".formatted(count, drawn.size());
      Grade marked = told == null ? match("") : told;
      return differs(missing / count, (extra + surplus) / count, counts, null, marked);
    }
    return told == null
        ? match("")
        : differs(missing / count, extra / count, told.hint(), told.place(), told);
  }

  private DrawingGrader graderOf(int picture) {
    return new DrawingGrader(target.pictures().get(picture), rules, budgets, givesHints);
  }

  private Grade gradePicture(Animation drawing, Author author, Budget budget) {
    return target.isStill()
        ? gradeStill(drawing, author, budget)
        : gradeFrames(drawing, author, budget);
  }

  private Grade gradeStill(Animation drawing, Author author, Budget budget) {
    int last = drawing.last();
    Grade grade = gradeFrame(comparer(drawing, Placement.AS_DRAWN, budget), last, 0, author);
    if (grade.result() != Result.MATCH) {
      for (Placement guess :
          guesses(drawing, List.of(drawing.frame(last)), target.frames(1), budget)) {
        if (comparer(drawing, guess, budget).alike(last, 0)) {
          return match("");
        }
      }
    }
    return grade;
  }

  /** Grades by the placement under which the animation keeps in step the longest. */
  private Grade gradeFrames(Animation drawing, Author author, Budget budget) {
    FrameComparer best = comparer(drawing, Placement.AS_DRAWN, budget);
    FrameAlignment aligned = FrameAlignment.of(drawing, target, best::alike);
    // One frame may fit in many ways, and all the frames together fit only if all are right.
    int all =
        target.isUnfinished() ? Math.min(frameCount(), drawing.firstPass()) : Integer.MAX_VALUE;
    for (int count : new int[] {1, all}) {
      List<Placement> guesses =
          aligned.agrees()
              ? List.of()
              : guesses(drawing, drawing.frames(count), target.frames(count), budget);
      for (int i = 0; i < guesses.size() && !aligned.agrees(); i++) {
        FrameComparer comparer = comparer(drawing, guesses.get(i), budget);
        FrameAlignment other = FrameAlignment.of(drawing, target, comparer::alike);
        if (other.agrees() || other.wanted() > aligned.wanted()) {
          best = comparer;
          aligned = other;
        }
      }
    }
    return gradeOf(aligned, drawing, best, author);
  }

  private Grade gradeFrame(FrameComparer comparer, int drawn, int wanted, Author author) {
    if (givesHints) {
      return comparer.grade(drawn, wanted, author);
    }
    return comparer.alike(drawn, wanted) ? match("") : Grade.uncompared(Result.DIFFERS, "", null);
  }

  private FrameComparer comparer(Animation drawing, Placement placement, Budget budget) {
    return new FrameComparer(drawing, target, rules, placement, budget);
  }

  private List<Placement> guesses(
      Animation drawing, List<Frame> drawn, List<Frame> wanted, Budget budget) {
    if (!Placement.mayChange(rules.allowed())) {
      return List.of();
    }
    FrameComparer comparer = comparer(drawing, Placement.AS_DRAWN, budget);
    return Placement.guesses(
        comparer.overlaid(drawn, wanted),
        drawing.scene().stage(),
        comparer.isSpatial(),
        rules.allowed(),
        budget);
  }

  private Grade gradeOf(
      FrameAlignment aligned, Animation drawing, FrameComparer comparer, Author author) {
    int shown = aligned.wanted() + 1;
    if (aligned.agrees()) {
      return match(
          aligned.outcome() == Outcome.SAME
              ? ""
              : "The target was cut before it ended or repeated itself, so only its first "
                  + Phrases.count(shown, "frame")
                  + " were compared.");
    }
    if (aligned.outcome() == Outcome.DRAWING_ENDS && drawing.isUnfinished()) {
      return failed(stillGoing(drawing) + ", and had not yet shown all of the target.");
    }
    int drawn = Math.min(aligned.drawn() + 1, drawing.size() - 1);
    Grade frame = gradeFrame(comparer, drawn, Math.min(shown, target.size() - 1), author);
    if (drawing.frame(drawn).isEmpty()) {
      return frame;
    }
    // Each frame is an equal share, and all from the first that differs on count as missing. One
    // frame adds at most its share of extra ink, or else spoiling an earlier one could score
    // better.
    double count = frameCount();
    double unshown = Math.max(0, count - shown);
    String name = "Frame " + Phrases.number(shown + 1);
    String total = target.isUnfinished() ? "" : " of " + Phrases.number(target.firstPass());
    return switch (aligned.outcome()) {
      case DRAWING_ENDS ->
          differs(
              unshown / count,
              0,
              name + total + " is missing: the target goes on where this drawing stops changing.",
              null,
              frame);
      case TARGET_ENDS ->
          differs(
              0,
              1 / count,
              name
                  + " is one too many: the target "
                  + (target.size() > shown || target.loopLength() > 0 ? "starts again" : "ends")
                  + " after "
                  + Phrases.count(target.firstPass(), "frame")
                  + ".",
              null,
              frame);
      default ->
          differs(
              unshown / count,
              Math.min(1, frame.extra()) / count,
              name
                  + total
                  + " differs. "
                  + frame.hint()
                  + (drawing.isStill() ? " The target is an animation, and this is a still." : ""),
              frame.place(),
              frame);
    };
  }

  private static Grade differs(
      double missing, double extra, String hint, @Nullable Span place, Grade frame) {
    return new Grade(Result.DIFFERS, missing, extra, hint, place, frame.ink(), List.of());
  }

  private static String stillGoing(Animation drawing) {
    return "The animation was cut at a limit, after " + Phrases.count(drawing.size(), "frame");
  }

  private Grade match(String hint) {
    InkDifference none = InkDifference.none(inkOf(frameCount() - 1));
    return new Grade(Result.MATCH, 0, 0, hint, null, none, List.of());
  }

  private static Grade failed(String hint) {
    return Grade.uncompared(Result.FAILED, hint, null);
  }
}

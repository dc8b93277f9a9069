package linework.features.blank;

import java.util.BitSet;
import linework.backend.runtime.Stop;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.drawing.scene.FrameCounter;
import linework.drawing.scene.Stage;
import linework.run.replay.coverage.StatementCounter;
import org.jspecify.annotations.Nullable;

/** Follows a replay, and remembers the statements that may be to blame for a blank picture. */
final class Witness extends StatementCounter {
  final StrokeSurvey survey;

  /** The last statement that erased strokes which no pause had shown. */
  @Nullable Stmt eraser;

  /** The statement that last set the pen before the first move in space. */
  @Nullable Stmt penSetter;

  /** The call that made the chosen picture, where pictures have names. */
  @Nullable Site pictureMaker;

  private final BitSet setsPen = new BitSet();
  private final BitSet movesForward = new BitSet();
  private boolean hasMoved;
  private int latestStep;
  private @Nullable Site latestSite;

  /** Only the picture with that index is looked at. */
  Witness(Stage.@Nullable Box edges, int picture) {
    survey = new ChosenPicture(edges, picture);
  }

  @Override
  public int watch(Step step) {
    int number = super.watch(step);
    if (number != UNWATCHED) {
      setsPen.set(number, Operations.uses(step.stmt(), Op.SET_PEN));
      movesForward.set(number, Operations.uses(step.stmt(), Op.FORWARD));
    }
    return number;
  }

  @Override
  public void before(int depth, int step) {
    super.before(depth, step);
    latestStep = step;
    if (!hasMoved) {
      hasMoved = movesForward.get(step);
      penSetter = setsPen.get(step) ? statement(step) : penSetter;
    }
  }

  @Override
  public void at(int depth, Site site) {
    latestSite = site;
  }

  /** The last statement that started. */
  Stmt latest() {
    return statement(latestStep);
  }

  /** Stops the replay once a pause has shown a stroke, or once the next picture starts. */
  private final class ChosenPicture extends StrokeSurvey {
    private final int chosen;
    private final FrameCounter counter = new FrameCounter();

    ChosenPicture(Stage.@Nullable Box edges, int chosen) {
      super(edges);
      this.chosen = chosen;
    }

    @Override
    public FrameCounter counter() {
      return counter;
    }

    @Override
    public void line(
        double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
      if (isChosen()) {
        super.line(x1, y1, z1, x2, y2, z2, rgb, place);
      }
    }

    @Override
    public void pause(long milliseconds) {
      if (isInked()) {
        throw Stop.cancelled();
      }
    }

    @Override
    public void clear() {
      eraser = isInked() ? latest() : eraser;
      super.clear();
    }

    @Override
    public void picture(String name, boolean animated) {
      if (counter.pictures() > chosen) {
        throw Stop.cancelled();
      }
      pictureMaker = latestSite;
    }

    private boolean isChosen() {
      return counter.pictures() == 0 || counter.pictures() == chosen + 1;
    }
  }
}

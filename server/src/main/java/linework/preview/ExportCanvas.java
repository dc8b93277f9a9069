package linework.preview;

import linework.runtime.Failure;
import linework.scene.Canvas;
import linework.scene.Recorder;
import linework.scene.Scene;
import linework.scene.Stage;
import linework.source.Code;

/** The canvas of a run that is exported. It keeps a bounded number of strokes over all frames. */
final class ExportCanvas implements Canvas {
  private final Stage stage;
  private final long mostStrokes;
  private boolean forgets;
  private boolean erased;
  private long time;
  private Recorder recorder;

  /**
   * A canvas that {@code forgets} keeps only the last frame, so a still can be of any late moment.
   */
  ExportCanvas(Stage stage, long mostStrokes, boolean forgets) {
    this.stage = stage;
    this.mostStrokes = mostStrokes;
    this.forgets = forgets;
    this.recorder = new Recorder(stage);
  }

  Scene scene() {
    return recorder.scene();
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, long place) {
    roomFor(place).line(x1, y1, x2, y2, place);
  }

  @Override
  public void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    roomFor(place).line(x1, y1, z1, x2, y2, z2, rgb, place);
  }

  @Override
  public void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, long place) {
    roomFor(place).curve(x1, y1, x2, y2, x3, y3, x4, y4, place);
  }

  @Override
  public void pause(long milliseconds) {
    recorder.pause(milliseconds);
    time += Math.min(milliseconds, Arguments.LARGEST - time);
  }

  @Override
  public void clear() {
    recorder.clear();
    erased = true;
  }

  @Override
  public void picture(String name, boolean animated) {
    recorder.picture(name, animated);
    // Named pictures are chosen by their index, and all frames of one decide its scale.
    forgets = false;
  }

  private Recorder roomFor(long place) {
    if (forgets && erased) {
      recorder = new Recorder(stage);
      recorder.pause(time);
    }
    erased = false;
    if (recorder.strokeCount() >= mostStrokes) {
      throw new Failure(
          Code.LIMIT,
          "an export from an editor holds at most "
              + mostStrokes
              + " strokes; use `linework render` for more",
          "",
          place);
    }
    return recorder;
  }
}

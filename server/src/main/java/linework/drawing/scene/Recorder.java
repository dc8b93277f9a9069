package linework.drawing.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import linework.base.collections.LazyList;
import linework.base.collections.Sorted;
import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Stage.Medium;

/** A canvas that keeps everything. One thread draws on it, and any may take its {@link #scene}. */
public final class Recorder implements Canvas {
  private final Stage stage;
  private final NumberTable strokes;
  private final ColorColumn colors = new ColorColumn();
  private final List<Event> events = Collections.synchronizedList(new ArrayList<>());
  private final Map<Integer, Fractal> fractals = new ConcurrentHashMap<>();

  public Recorder(Stage stage) {
    this.stage = stage;
    this.strokes = new NumberTable(Scene.rowWidth(stage.medium()));
  }

  /** All that has been drawn up to some moment during this call. No stroke is copied. */
  public Scene scene() {
    NumberTable.Rows drawn = strokes.rows();
    // A run that is still going may have added events after later strokes.
    int count = Sorted.firstWhere(events, event -> event.position() > drawn.size());
    return new Scene(
        stage, drawn, colors.snapshot(), new LazyList<>(count, events::get), fractals, rgb -> rgb);
  }

  public int strokeCount() {
    return strokes.size();
  }

  @Override
  public void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    begin(/* isCurve= */ false, rgb, place).putBits(x1).putBits(y1).putBits(x2).putBits(y2);
    if (stage.medium() == Medium.SPACE) {
      strokes.putBits(z1).putBits(z2);
    }
    strokes.end();
  }

  @Override
  public void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, int rgb, long place) {
    begin(/* isCurve= */ true, rgb, place).put(x1).put(y1).put(x2).put(y2);
    strokes.put(x3).put(y3).put(x4).put(y4).end();
  }

  @Override
  public void fractal(Fractal fractal, long place) {
    fractals.put(strokes.size(), fractal);
    Canvas.super.fractal(fractal, place);
  }

  @Override
  public void pause(long milliseconds) {
    events.add(new Event.Pause(strokes.size(), milliseconds));
  }

  @Override
  public void clear() {
    events.add(new Event.Clear(strokes.size()));
  }

  @Override
  public void picture(String name, boolean animated) {
    events.add(new Event.NewPicture(strokes.size(), name, animated));
  }

  private NumberTable begin(boolean isCurve, int rgb, long place) {
    if (isCurve != (stage.medium() == Medium.CURVES)) {
      throw new IllegalStateException("a stage for " + stage.medium() + " takes no such stroke");
    }
    colors.add(strokes.size(), rgb);
    return strokes.put(place);
  }
}

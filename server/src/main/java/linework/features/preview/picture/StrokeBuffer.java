package linework.features.preview.picture;

import java.util.ArrayList;
import java.util.List;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;

/**
 * The strokes that a run drew between two clears. It knows the box around each block of them, so
 * that a zoomed view passes over most of a big drawing.
 */
public final class StrokeBuffer {
  static final int BLOCK = 1024;

  /** The number of its first stroke, counted over the whole run. */
  public final long first;

  /** How many more strokes would come before it if the run's fractals were expanded. */
  final double unexpanded;

  public final Recorder recorder;
  private final List<Bounds> wholeBlocks = new ArrayList<>();

  public StrokeBuffer(Stage stage, long first, double unexpanded) {
    this.unexpanded = unexpanded;
    this.first = first;
    this.recorder = new Recorder(stage);
  }

  public int size() {
    return recorder.strokeCount();
  }

  /** The box around each block of its first strokes. */
  synchronized List<Bounds> blocks(int count) {
    Scene scene = recorder.scene();
    int whole = count / BLOCK;
    for (int block = wholeBlocks.size(); block < whole; block++) {
      wholeBlocks.add(scene.bounds(block * BLOCK, (block + 1) * BLOCK));
    }
    List<Bounds> blocks = new ArrayList<>(wholeBlocks.subList(0, whole));
    if (count % BLOCK > 0) {
      blocks.add(scene.bounds(whole * BLOCK, count));
    }
    return blocks;
  }
}

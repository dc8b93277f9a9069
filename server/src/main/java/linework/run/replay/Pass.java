package linework.run.replay;

import java.util.function.LongConsumer;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Stop;
import linework.backend.runtime.World;
import linework.drawing.scene.Stage;
import linework.run.Run;
import linework.run.Sandbox;

/**
 * The world of one replay. It reports the places of a range of strokes, or of a text program's
 * writes, and then stops the run.
 */
final class Pass extends SilentCanvas {
  final boolean isText;
  final World world;
  final WriteTracker writes;
  LongConsumer listener = place -> {};

  private final long from;
  private final long to;

  Pass(Run run, long from, long to) {
    this.from = from;
    this.to = to;
    Sandbox sandbox = run.sandbox(this);
    this.world = run.newWorld(sandbox);
    this.writes = new WriteTracker(world, sandbox, this::write);
    this.isText = run.program().stage().medium() == Stage.Medium.TEXT;
    if (isText) {
      world.streams().observe(writes);
    }
  }

  @Override
  protected void stroke(long place) {
    reach(counter().strokes(), place);
  }

  private void write(long place) {
    reach(writes.number(), place);
  }

  private void reach(long number, long place) {
    if (number >= from && number < to) {
      listener.accept(place);
    }
    if (number + 1 >= to) {
      throw Stop.cancelled();
    }
  }
}

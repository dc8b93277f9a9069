package linework.engine;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import linework.ir.Program;
import linework.runtime.Settings;

/** Explains a program's strokes by running it again. */
public final class Inspector {
  public Inspector(Program program, Settings settings) {}

  public CompletableFuture<Optional<Moment>> momentOf(long stroke) {
    return CompletableFuture.completedFuture(Optional.empty());
  }

  public CompletableFuture<Optional<Selection>> strokesAt(int offset, long from, long to) {
    return CompletableFuture.completedFuture(Optional.empty());
  }
}

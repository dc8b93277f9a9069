package linework.app.lsp;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.Documents;

/**
 * Gives memory back to the system after a huge file or a runaway program. Java shrinks its heap
 * only in a full collection, and ordinary editing never causes one.
 */
final class HeapShrinker implements Documents.Listener {
  /** By then the last edit's run has ended, and a preview that nobody watches is forgotten. */
  private static final long QUIET_SECONDS = 35;

  private static final long LARGE_HEAP = 256L << 20;

  private final AtomicBoolean waiting = new AtomicBoolean();
  private volatile long lastEdit;

  @Override
  public void changed(Document document) {
    postpone();
  }

  @Override
  public void closed(String uri) {
    postpone();
  }

  private void postpone() {
    lastEdit = System.nanoTime();
    if (waiting.compareAndSet(false, true)) {
      shrinkIfQuiet();
    }
  }

  private void shrinkIfQuiet() {
    long left = QUIET_SECONDS - NANOSECONDS.toSeconds(System.nanoTime() - lastEdit);
    if (left > 0) {
      CompletableFuture.delayedExecutor(left, SECONDS, Runnable::run).execute(this::shrinkIfQuiet);
      return;
    }
    waiting.set(false);
    if (Runtime.getRuntime().totalMemory() > LARGE_HEAP) {
      System.gc();
    }
  }
}

package linework.backend.runtime.text;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;

/** A buffer that empties itself soon after a write, so a program that then hangs is still heard. */
final class BufferedOutput extends BufferedOutputStream {
  private static final Executor SOON =
      CompletableFuture.delayedExecutor(
          50, MILLISECONDS, task -> ForkJoinPool.commonPool().execute(task));

  private boolean flushIsDue;

  BufferedOutput(OutputStream stream) {
    super(stream);
  }

  OutputStream target() {
    return out;
  }

  synchronized void write(Text text) throws IOException {
    write(text.bytes, text.start, text.size());
    if (!flushIsDue) {
      flushIsDue = true;
      SOON.execute(this::flushLate);
    }
  }

  private synchronized void flushLate() {
    flushIsDue = false;
    try {
      if (count > 0) {
        flush();
      }
    } catch (IOException e) {
      // The text stays in the buffer, so the program's own next flush meets the same error.
    }
  }
}

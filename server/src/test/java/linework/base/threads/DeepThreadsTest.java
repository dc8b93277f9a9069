package linework.base.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class DeepThreadsTest {
  private static final DeepThreads THREADS = new DeepThreads("test");

  @Test
  void workCanRecurseDeeply() {
    assertThat(THREADS.call(() -> depth(500_000))).isEqualTo(500_000);
  }

  @Test
  void aFullHeapIsNotTakenForABug() {
    Error full = new OutOfMemoryError();
    assertThatThrownBy(
            () ->
                THREADS.call(
                    () -> {
                      throw full;
                    }))
        .isSameAs(full);
  }

  @Test
  void interruptingTheCallerStopsTheWork() throws InterruptedException {
    Thread caller = Thread.currentThread();
    CountDownLatch stopped = new CountDownLatch(1);
    assertThatThrownBy(
            () ->
                THREADS.call(
                    () -> {
                      caller.interrupt();
                      try {
                        return stopped.await(2, TimeUnit.MINUTES);
                      } finally {
                        stopped.countDown();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
  }

  private static int depth(int left) {
    return left == 0 ? 0 : 1 + depth(left - 1);
  }
}

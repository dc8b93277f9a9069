package linework.backend.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import linework.backend.jvm.assembly.Assembly;
import linework.backend.runtime.Ending;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import linework.base.threads.Cancellation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class CancellingTest {
  /** The processor time in which the JIT compiles a small loop. */
  private static final long WARM_NANOS = 100_000_000;

  /**
   * Cancels a program that has gone silent after its first stroke. Such a program sends no event,
   * so this waits until its thread has done some work, however long a busy computer takes for that.
   */
  private static Recording cancel(String language, String text) throws InterruptedException {
    CompletableFuture<Thread> drawing = new CompletableFuture<>();
    Recording recording =
        new Recording(language, text) {
          @Override
          void stroke(long place, Object... numbers) {
            drawing.complete(Thread.currentThread());
          }
        };
    Recording.Started run =
        recording.start(
            Settings.COMMAND_LINE.withLimit(Limit.STROKES, Long.MAX_VALUE / 2),
            Assembly.METHOD_SIZE);
    Thread thread = drawing.join();
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long warm = threads.getThreadCpuTime(thread.getId()) + WARM_NANOS;
    while (thread.isAlive() && threads.getThreadCpuTime(thread.getId()) < warm) {
      thread.join(10);
    }
    run.cancel();
    assertThat(recording.await(run).outcome.ending()).isEqualTo(Ending.CANCELLED);
    thread.join();
    return recording;
  }

  /**
   * Cancels a program from another thread during one of its strokes. Each step of these programs
   * moves the firefly or the turtle, so where it ends tells how many steps came after.
   */
  private static Outcome cancelAtStroke(int stroke, String language, String text) {
    CompletableFuture<Recording.Started> started = new CompletableFuture<>();
    Recording recording =
        new Recording(language, text) {
          @Override
          void stroke(long place, Object... numbers) {
            if (++strokes == stroke) {
              started.thenAcceptAsync(Recording.Started::cancel).join();
            }
          }
        };
    started.complete(recording.start(Settings.COMMAND_LINE, Assembly.METHOD_SIZE));
    Outcome outcome = recording.await(started.join()).outcome;
    assertThat(outcome.ending()).isEqualTo(Ending.CANCELLED);
    return outcome;
  }

  /** By the later stroke, the JIT has compiled the loop. */
  @ParameterizedTest
  @ValueSource(ints = {1, 5_000_000})
  void aLoopStartsNoOtherTurn(int stroke) {
    Outcome outcome = cancelAtStroke(stroke, "firefly", "while 1 < 2 { 1 on [1, 0] }");
    assertThat(outcome.pose().position().x()).isEqualTo(stroke);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5_000_000})
  void aRecursionMakesNoOtherCall(int stroke) {
    String text = "let f(1) = if $1 > 0 { 1 on [1, 0] f($1 - 1) f($1 - 1) } else {} endif f(99)";
    assertThat(cancelAtStroke(stroke, "firefly", text).pose().position().x()).isEqualTo(stroke);
  }

  @Test
  void aGramEndsOnlyTheRuleThatItIsIn() {
    String text =
        "gram g = { alphabet: [F, j], init: 'F j', rules: { 'F' -> move(1), 'j' -> 'j j', 'j' -> jump(1) } } main() { draw(g, 20); }";
    assertThat(cancelAtStroke(1, "frac", text).pose().position().x()).isEqualTo(1 + 2);
  }

  @Test
  void stopsAnEmptyLoopAndTellsWhereItWas() throws InterruptedException {
    String text = "2 on [0, 1] while 1 < 2 {}";
    Outcome outcome = cancel("firefly", text).outcome;
    assertThat(Recording.slice(text, outcome.stoppedAt())).isEqualTo("while 1 < 2 {}");
    assertThat(outcome.pose().position().y()).isEqualTo(2);
  }

  @Test
  void stopsRecursionWithNoLoop() throws InterruptedException {
    cancel(
        "firefly", "let f(1) = if $1 > 0 { f($1 - 1) f($1 - 1) } else {} endif 1 on [1, 0] f(99)");
  }

  @Test
  void stopsAGramThatOnlyTurns() throws InterruptedException {
    cancel(
        "frac",
        "gram g = { alphabet: [F, t], init: 'F t', rules: { 'F' -> move(1), 't' -> 't t', 't' -> lturn(1) } } main() { draw(g, 55); }");
  }

  @Test
  void wakesAPauseAndKeepsWhatWasPrinted() throws InterruptedException {
    CountDownLatch paused = new CountDownLatch(1);
    Recording recording =
        new Recording("curve", "int main() { print(1); pause(1000); print(2); }") {
          @Override
          public void pause(long milliseconds) {
            paused.countDown();
            Cancellation.await(new CompletableFuture<Boolean>());
          }
        };
    Recording.Started run = recording.start(Settings.COMMAND_LINE, Assembly.METHOD_SIZE);
    paused.await();
    run.cancel();
    assertThat(recording.await(run).outcome.ending()).isEqualTo(Ending.CANCELLED);
    assertThat(recording.printed()).isEqualTo("1\n");
  }

  @Test
  void fiveThousandRunsLeaveNoClassesBehind() {
    ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
    Recording recording = new Recording("firefly", "let f(1) = $1 on [1, 0] f(2)");
    recording.await(recording.start(Settings.PREVIEW, Assembly.METHOD_SIZE));
    int before = classes.getLoadedClassCount();
    for (int i = 0; i < 5_000; i++) {
      recording.await(recording.start(Settings.PREVIEW, Assembly.METHOD_SIZE));
    }
    System.gc();
    assertThat(recording.strokes).isEqualTo(5_001);
    assertThat(classes.getLoadedClassCount()).isLessThan(before + 500);
  }
}

package linework.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The command stops a program that is stuck, and no other. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StallLimitTest {
  @TempDir Path folder;

  @Test
  void aLoopThatDoesNothingIsStoppedAndItsDrawingKept() throws IOException {
    Shell shell = new Shell(folder).write("a.ff", "1 on [1, 0]\nwhile 1 < 2 { }");
    Shell.Result result = shell.run("render a.ff -o a.trace --max-seconds 1");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("a.ff:2:1: error[limit]", "1 s", "--max-seconds");
    assertThat(shell.text("a.trace")).startsWith("line ");
  }

  @Test
  void endlessBacktrackingIsStoppedAtItsSearch() throws IOException {
    String search = "\"" + "a".repeat(200) + "!\" / \"^(a+)+\\\\1$\"";
    Shell shell = new Shell(folder).write("a.str", "main(^) -> ^ {\nwrite(" + search + "); }");
    assertThat(shell.run("run a.str --max-seconds 1").err()).contains("a.str:2:", "--max-seconds");
  }

  @Test
  void renderStopsEndlessPrinting() throws IOException {
    Shell shell =
        new Shell(folder).write("a.cv", "int main() { while (1) print(123456789012345); }");
    assertThat(shell.run("render a.cv -o a.svg").err()).contains("error[limit]", "--max-output");
  }

  @Test
  void aFilterMayWorkForLongerWhileItReads() throws Exception {
    CountDownLatch reading = new CountDownLatch(1);
    AtomicBoolean ended = new AtomicBoolean();
    InputStream lines =
        new InputStream() {
          @Override
          public int read() {
            reading.countDown();
            return ended.get() ? -1 : '\n';
          }

          @Override
          public int read(byte[] bytes, int start, int length) throws IOException {
            return super.read(bytes, start, Math.min(length, 64));
          }
        };
    Shell shell =
        new Shell(folder, lines, false, false)
            .write("a.str", "main(^) -> ^ { <!end_input()> { read(); } }");
    var filter = CompletableFuture.supplyAsync(() -> shell.run("run a.str --max-seconds 1"));
    try {
      reading.await();
      // The filter outlasts a stuck program that started later, and has twice the limit.
      Shell stuck = new Shell(folder).write("a.ff", "while 1 < 2 { }");
      assertThat(stuck.run("run a.ff --max-seconds 2").status()).isEqualTo(3);
    } finally {
      ended.set(true);
    }
    assertThat(filter.get()).isEqualTo(new Shell.Result(0, "", ""));
  }
}

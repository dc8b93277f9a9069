package linework.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import linework.backend.jvm.Recording;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Ending;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.scene.Canvas;
import linework.features.render.Rendering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class SandboxRunTest {
  private static final String STUCK = "1 on [1, 0]\nwhile 1 < 2 { }";

  @TempDir Path folder;

  @Test
  void oneCallGivesTheOutputAndTheStatusAndWritesNoFile() {
    Run run =
        run(
            "strlang",
            "main(^) -> # { write(read()); open(\"out\"; \"log\"); write(\"x\"); -> 7; }");
    Run.Result result = run.withInput("héllo\n").record();
    assertThat(result.output()).isEqualTo("héllo");
    assertThat(result.outcome().status()).isEqualTo(7);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theClassOfARunThatHasEndedLetsItsCanvasGo() throws Exception {
    List<Class<?>> callers = new ArrayList<>();
    Canvas canvas =
        new SilentCanvas() {
          @Override
          protected void stroke(long place) {
            StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .forEach(frame -> callers.add(frame.getDeclaringClass()));
          }
        };
    run("firefly", "1 on [1, 0]").start(canvas).await();
    WeakReference<Canvas> weak = new WeakReference<>(canvas);
    canvas = null;
    // The run's thread may take a moment to end.
    for (int tries = 0; tries < 10 && !weak.refersTo(null); tries++) {
      Thread.sleep(10L * tries);
      System.gc();
    }
    assertThat(weak.get()).isNull();
    assertThat(callers).extracting(Class::getName).contains("Program");
  }

  @Test
  void anEndlessAnimationIsCut() {
    Run run =
        run(
            "curve",
            "int main() { while (1) { draw([lineXY(0, 0, 9, 9)]); pause(1000); clear(); } }");
    Run.Result result = run.record();
    assertThat(result.outcome().ending()).isEqualTo(Ending.CUT);
    assertThat(result.scene().strokeCount()).isEqualTo(200_000);
    assertThat(run.withDuration(10_000).record().scene().strokeCount()).isEqualTo(10);
  }

  @Test
  void aStuckProgramFailsAtItsLoopAndKeepsItsDrawing() {
    Run run = run("firefly", STUCK);
    Run.Result result = run.withSeconds(1.5).record();
    Diagnostic failure = Objects.requireNonNull(result.outcome().failure());
    assertThat(failure.code()).isEqualTo(Code.LIMIT);
    assertThat(failure.message()).contains("after 1.5 s");
    assertThat(failure.span().start()).isEqualTo(STUCK.indexOf("while"));
    assertThat(result.scene().strokeCount()).isEqualTo(1);
  }

  /** The first run is held up, as on a busy machine, for as long as the second may work. */
  @Test
  void onlyARunsOwnProcessorTimeCounts() {
    Run stuck = run("firefly", STUCK).withSeconds(2);
    SilentCanvas slow =
        new SilentCanvas() {
          @Override
          protected void stroke(long place) {
            assertThat(stuck.record().outcome().ending()).isEqualTo(Ending.FAILED);
          }
        };
    Running held = run("firefly", "1 on [1, 0]").withSeconds(1.5).start(slow);
    assertThat(held.await().failure()).isNull();
  }

  @Test
  void interruptingTheCallerStopsTheRun() {
    Run run = run("firefly", STUCK);
    Running running = run.start(new SilentCanvas());
    Thread.currentThread().interrupt();
    assertThatThrownBy(running::await).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(running.await().ending()).isEqualTo(Ending.CANCELLED);
  }

  @Test
  void aTraceThatCannotBeWrittenStopsTheRunWithTheReason() {
    Run run = run("firefly", "while 1 < 2 { 1 on [1, 0] }");
    Runner runner = (cut, canvas) -> cut.start(canvas).await();
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("no room");
          }
        };
    Rendering rendering =
        new Rendering(run.program().stage(), Format.TRACE, Options.DEFAULT, null, null);
    assertThatThrownBy(() -> rendering.write(run, runner, full))
        .isInstanceOf(IOException.class)
        .hasMessage("no room");
  }

  private Run run(String language, String text) {
    return Run.of(Recording.analysis(language, text), PreviewLimits.within(folder)).withSeconds(60);
  }
}

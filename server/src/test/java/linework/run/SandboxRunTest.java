package linework.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import linework.backend.jvm.Outcome.Ending;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.compiler.ir.Program;
import linework.compiler.languages.Languages;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.scene.Recorder;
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
    Program program =
        program(
            "strlang",
            "main(^) -> # { write(read()); open(\"out\"; \"log\"); write(\"x\"); -> 7; }");
    Sandbox.Result result = Sandbox.run(program, "héllo\n", 0, limits(60));
    assertThat(result.output()).isEqualTo("héllo");
    assertThat(result.outcome().status()).isEqualTo(7);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anEndlessAnimationIsCut() {
    Program program =
        program(
            "curve",
            "int main() { while (1) { draw([lineXY(0, 0, 9, 9)]); pause(1000); clear(); } }");
    Sandbox.Result result = Sandbox.run(program, "", 0, limits(60));
    assertThat(result.outcome().ending()).isEqualTo(Ending.CUT);
    assertThat(result.scene().strokeCount()).isEqualTo(10);
  }

  @Test
  void aStuckProgramFailsAtItsLoopAndKeepsItsDrawing() {
    Program program = program("firefly", STUCK);
    Sandbox.Result result = Sandbox.run(program, "", 0, limits(1.5));
    Diagnostic failure = Objects.requireNonNull(result.outcome().failure());
    assertThat(failure.code()).isEqualTo(Code.LIMIT);
    assertThat(failure.message()).contains("after 1.5 s");
    assertThat(failure.span().start()).isEqualTo(STUCK.indexOf("while"));
    assertThat(result.scene().strokeCount()).isEqualTo(1);
  }

  @Test
  void aDeadlineCancelsWorkThatNobodyPolls() {
    CompletableFuture<String> replay = limits(0.1).deadline().limit(new CompletableFuture<>());
    assertThatThrownBy(replay::get).isInstanceOf(CancellationException.class);
  }

  @Test
  void interruptingTheCallerStopsTheRun() {
    Program program = program("firefly", STUCK);
    TimedRun run =
        new Sandbox(new Recorder(program.stage()), "", new OutputBuffer(), limits(600))
            .start(program, limits(600).settings(program.stage(), 0), limits(600).deadline());
    Thread.currentThread().interrupt();
    assertThatThrownBy(run::await).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(run.await().ending()).isEqualTo(Ending.CANCELLED);
  }

  @Test
  void aTraceThatCannotBeWrittenStopsTheRunWithTheReason() {
    Program program = program("firefly", "while 1 < 2 { 1 on [1, 0] }");
    PreviewLimits limits = limits(60);
    Runner runner =
        (settings, canvas) ->
            new Sandbox(canvas, "", new OutputBuffer(), limits)
                .start(program, settings, limits.deadline())
                .await();
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("no room");
          }
        };
    Rendering rendering = new Rendering(program.stage(), Format.TRACE, Options.DEFAULT, null, null);
    assertThatThrownBy(() -> rendering.write(runner, limits.settings(program.stage(), 0), full))
        .isInstanceOf(IOException.class)
        .hasMessage("no room");
  }

  private PreviewLimits limits(double seconds) {
    return new PreviewLimits(folder, List.of(folder), seconds, PreviewLimits.DEFAULT_LINES);
  }

  private static Program program(String language, String text) {
    return Objects.requireNonNull(
        Languages.withId(language).orElseThrow().analyze(new Source(text)).program());
  }
}

package linework.features.preview.session;

import static linework.features.preview.Previewed.WALKER;
import static linework.features.preview.Previewed.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import linework.compiler.languages.curve.CurveLanguage;
import linework.features.preview.picture.LiveFrame;
import linework.run.PreviewLimits;
import org.junit.jupiter.api.Test;

class LiveRunTest {
  private final AtomicInteger messages = new AtomicInteger();

  @Test
  void theRunRestsJustAheadOfPlaybackAndForgetsThePast() throws Exception {
    LiveRun run = start(WALKER, 1_000_000);
    eventually(() -> run.canvas.nanosWithoutAPause() == 0);
    List<LiveFrame> frames = EventLoop.ask(run::snapshot).recording().frames();
    assertThat(frames.get(0).time()).isEqualTo(1_000_000);
    assertThat(frames).hasSizeLessThan(100);
    assertThat(run.canvas.weight()).isLessThan(100);
    run.cancel();
    eventually(() -> EventLoop.ask(run::hasEnded));
  }

  @Test
  void manyPausesSendOneMessageAndTheEndAnother() throws Exception {
    LiveRun run =
        start("int main() { int i; pause(2000); while (i < 1000) { pause(0); i++; } }", 0);
    eventually(() -> EventLoop.ask(run::hasEnded));
    assertThat(messages).hasValue(2);
  }

  private LiveRun start(String code, long playhead) {
    var limits = new PreviewLimits(Path.of(""), List.of(), 60, 1000);
    var inputs =
        new LiveRun.Inputs(VersionedText.of(1, CurveLanguage.LANGUAGE, code), 0, "", limits);
    return EventLoop.ask(
        () -> new LiveRun(inputs, Optional.empty(), 0, playhead, messages::incrementAndGet));
  }
}

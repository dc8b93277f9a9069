package linework.features.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import org.junit.jupiter.api.Test;

class StackOverflowTest implements Debugger.Listener {
  private final CompletableFuture<List<String>> seen = new CompletableFuture<>();

  @Test
  void theDebuggerStopsOnTheRunawayCallWithItsArguments() {
    String text =
        """
        let f(2) = if $1 > 0.05 {
          f($1 * 0.5, $2)
          f($2, $1)
        } else {} endif
        f(0.08, 90)
        """;
    Launch launch =
        new Launch(
            "test", text, "firefly", false, null, false, 0, "", true, Map.of(), "", null, null,
            "UTF-8");
    Debugger debugger = new Debugger(Debuggee.load(launch), false, this);
    try {
      debugger.start();
      List<String> stop = seen.join();
      assertThat(stop.get(0)).contains("`f(0.08, 90.0)` leads to `f(90.0, 0.08)`");
      assertThat(Integer.parseInt(stop.get(1))).isEqualTo(text.indexOf("f($2"));
      assertThat(Float.parseFloat(stop.get(2))).as("$1 in the top frame").isBetween(0.05f, 0.1f);
    } finally {
      debugger.close();
    }
  }

  @Override
  public void stopped(StopCause cause, StoppedProgram program) {
    StoppedProgram.Frame top = program.frames().get(0);
    String first = program.scopes(top).get(0).items().get(0).value().text();
    seen.complete(List.of(cause.detail().get(), Integer.toString(top.span().start()), first));
  }

  @Override
  public void ended(int status) {
    seen.completeExceptionally(new AssertionError("it ended with " + status));
  }

  @Override
  public void printed(String text) {}

  @Override
  public void logged(Span span, String message) {}

  @Override
  public void failed(Diagnostic error) {}
}

package linework.run.replay;

import static java.util.stream.Collectors.joining;
import static linework.backend.jvm.Recording.slice;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import linework.backend.jvm.Probe;
import linework.backend.jvm.Recording;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Settings;
import linework.drawing.scene.Canvas;
import linework.drawing.scene.Vector;
import linework.run.Run;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private static Replay replay(String language, String text) {
    return new Replay(Run.of(Recording.analysis(language, text), Settings.PREVIEW));
  }

  private static ProgramState state(String language, String text, long stroke) {
    return replay(language, text).stateAt(stroke).orElseThrow();
  }

  private static List<String> stack(String language, String text, long stroke) {
    return state(language, text, stroke).stack().stream()
        .map(
            frame ->
                frame.name()
                    + " at "
                    + slice(text, frame.span())
                    + ": "
                    + values(frame.variables()))
        .toList();
  }

  private static String values(List<ProgramState.Value> values) {
    return values.stream().map(value -> value.name() + " = " + value.text()).collect(joining(", "));
  }

  /** The code chosen at the cursor mark, and its strokes among the first twenty. */
  private static String selected(String language, String marked) {
    String text = marked.replace("‸", "");
    return replay(language, text)
        .strokesAt(marked.indexOf('‸'), 0, 20)
        .map(selection -> slice(text, selection.span()) + " → " + ranges(selection.strokes()))
        .orElse("nothing");
  }

  private static String ranges(BitSet strokes) {
    return strokes.stream()
        .filter(stroke -> stroke == 0 || !strokes.get(stroke - 1))
        .mapToObj(start -> start + ".." + strokes.nextClearBit(start))
        .collect(joining(" "));
  }

  private static String gram(String init, String rule, String move) {
    return "gram g = { alphabet: [A, F, t], init: "
        + init
        + ", rules: { "
        + rule
        + ", "
        + move
        + ", 't' -> lturn(90) } } main() { draw(g, 2); }";
  }

  @Test
  void showsEachCallWithItsVariables() {
    String text = "n = 7 let f(1) = if $1 > 0 { $1 on [3, 4] f($1 - 1) } else {} endif f(2.5)";
    assertThat(stack("firefly", text, 1))
        .containsExactly("f at $1 on [3, 4]: $1 = 1.5", "f at f($1 - 1): $1 = 2.5", " at f(2.5): ");
    assertThat(values(state("firefly", text, 1).globals())).isEqualTo("n = 7");
  }

  @Test
  void showsAMoveAsVectors() {
    ProgramState state = state("firefly", "1 on [1, 0] 2 on [0, 5]", 1);
    assertThat(state.move())
        .isEqualTo(new ProgramState.Move(new Vector(0, 5, 0), new Vector(0, 1, 0), 2));
    assertThat(state.pose().position()).isEqualTo(new Vector(1, 2, 0));
  }

  @Test
  void showsOnlyTheLocalsInScope() {
    String text =
        "int main() { string s = \"a\\n\"; repeat 1 { int gone = 1; } vec3<float> v = (1., 2., .5); forward(1.0); bool later; return 0; }";
    assertThat(stack("firefly3d", text, 0))
        .containsExactly("main at forward(1.0): s = \"a\\n\", v = (1.0, 2.0, 0.5)");
  }

  @Test
  void leavesOutTheLibraryAndCallsThatHaveEnded() {
    String text =
        "int two() { Point q; return 2; } int main() { Layer l; l = [lineXY(0, 0, 1, 1)]; fillRectangleP((0, 0), 4, 4, two()); }";
    assertThat(stack("curve", text, 3))
        .containsExactly(
            "main at fillRectangleP((0, 0), 4, 4, two()): l = [(0, 0)(0, 0)(0, 0)(1, 1)]");
  }

  @Test
  void cutsADeepStack() {
    ProgramState state = state("firefly", "let f(0) = { 1 on [1, 0] f() } f()", 9_999);
    assertThat(state.stack().size() + state.omittedFrames()).isEqualTo(10_001);
    assertThat(state.stack()).hasSize(200);
  }

  @Test
  void showsTheChainOfRules() {
    String text = gram("'F A'", "'A' -> 'F t A'", "'F' -> move(1)");
    assertThat(state("frac", text, 2).rules())
        .map(step -> step.name() + ":" + slice(text, step.span()))
        .containsExactly("A:F", "A:A", ":A");
  }

  @Test
  void selectsTheInnermostCodeThatDraws() {
    assertThat(selected("firefly", "n = 0 while n < 2 { 1 o‸n [1, 0] 2 on [0, 1] n = n + 1 }"))
        .isEqualTo("1 on [1, 0] → 0..1 2..3");
    assertThat(selected("firefly", "1 on [1, 0] n = 0 while n < 2 { 2 on [0, 1] n = ‸n + 1 }"))
        .isEqualTo("while n < 2 { 2 on [0, 1] n = n + 1 } → 1..3");
    assertThat(selected("firefly", "n = ‸0 1 on [1, 0]")).isEqualTo("nothing");
  }

  @Test
  void selectsThroughCalls() {
    String functions = "let f(0) = 1 on [1, 0] let g(0) = { f() f() } ";
    assertThat(selected("firefly", functions + "f() g‸() f()")).isEqualTo("g() → 1..3");
    assertThat(selected("firefly", functions.replace("let g", "le‸t g") + "f() g() f() g()"))
        .endsWith("→ 1..3 4..6");
  }

  @Test
  void aLoopDoesNotOwnAFunctionThatIsOnlyDefinedInIt() {
    assertThat(selected("firefly", "n = 0 wh‸ile n < 1 { let f(0) = 1 on [1, 0] f() n = 1 } f()"))
        .endsWith("→ 0..1");
  }

  @Test
  void theNameOfMainSelectsAllOfIt() {
    assertThat(selected("curve", "int ma‸in() { draw(nullL()); }"))
        .isEqualTo("int main() { draw(nullL()); } → 0..10");
  }

  @Test
  void selectsInAnEndlessAnimation() {
    assertThat(
            selected(
                "curve",
                "int main() { while (1) { draw(nullL()); dr‸aw([nullC()]); pause(5); clear(); } }"))
        .endsWith("→ 10..11");
  }

  @Test
  void selectsPartsOfAGram() {
    assertThat(selected("frac", gram("'F A ‸A'", "'A' -> 'F t A'", "'F' -> move(1)")))
        .isEqualTo("A → 3..5");
    assertThat(selected("frac", gram("'A F A'", "'A' -‸> 'F t A'", "'F' -> move(1)")))
        .isEqualTo("'A' -> 'F t A' → 0..2 3..5");
    assertThat(selected("frac", gram("'A F A'", "'A' -> 'F t ‸A'", "'F' -> move(1)")))
        .isEqualTo("A → 1..2 4..5");
    assertThat(selected("frac", gram("'A F A'", "'A' -> 'F t A'", "'F' -> mo‸ve(1)")))
        .isEqualTo("'F' -> move(1) → 0..5");
  }

  @Test
  void cancellingEndsASearchThatWouldNot() throws InterruptedException {
    CompletableFuture<Thread> running = new CompletableFuture<>();
    Canvas canvas =
        new SilentCanvas() {
          @Override
          protected void stroke(long place) {
            running.complete(Thread.currentThread());
          }
        };
    Replay replay = replay("firefly", "1 on [1, 0] while 1 < 2 {}");
    FutureTask<?> search = new FutureTask<>(() -> replay.follow(new Probe() {}, canvas));
    new Thread(search).start();
    Thread thread = running.join();
    search.cancel(true);
    thread.join(60_000);
    assertThat(thread.isAlive()).isFalse();
  }

  @Test
  void aSearchThatRunsOutOfTimeFindsNothing() {
    String text = "1 on [1, 0] while 1 < 2 {}";
    Run run = replay("firefly", text).run();
    assertThat(new Replay(run).strokesAt(0, 0, 1)).isPresent();
    assertThat(new Replay(run.withSeconds(0.1)).strokesAt(0, 0, 2)).isEmpty();
  }
}

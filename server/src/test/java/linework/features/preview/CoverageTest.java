package linework.features.preview;

import static linework.features.preview.Previewed.eventually;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the editor is told about the code that ran. */
class CoverageTest {
  private static final String CHOICE =
      """
      idle(^) -> ^ { write("idle"); }
      main(^) -> ^ {
          # i;
          <i < 3> { i <- i + 1; }
          [read() == "a"] { write("yes"); } ![] { write("no"); }
      }
      """;

  private static final String IDLE = "idle(^) -> ^ { write(\"idle\"); }";

  @Test
  void countsStatementsAndFadesTheRest() throws InterruptedException {
    try (var file = new Previewed("strlang", CHOICE)) {
      watch(file, "watcher: 'a'", 1);
      assertEquals(List.of(IDLE, "{ write(\"yes\"); }"), faded(file));
      assertEquals("In the preview, this ran 3 times.", hover(file, "i <- i"));
      assertEquals("In the preview, this ran once, with 3 turns.", hover(file, "i < 3"));
      assertEquals("In the preview, this function did not run.", hover(file, "idle(^)"));
      assertEquals(
          "In the preview, this ran once, and its condition was never true.", hover(file, "read"));
      assertEquals("", hover(file, "   # i"));
    }
  }

  @Test
  void onlyWhatNoViewerRanIsFadedAndOnlyWhileTheyAreOpen() throws InterruptedException {
    try (var file = new Previewed("strlang", CHOICE)) {
      watch(file, "watcher: 'a'", 1);
      watch(file, "watcher: 'b', input: 'a'", 2);
      assertEquals(List.of(IDLE), faded(file));
      assertEquals(
          "In one preview, this did not run. In another, this ran once.", hover(file, "\"yes"));
      file.ask("linework.preview.close", "watcher: 'a'");
      assertEquals(List.of(IDLE, "{ write(\"no\"); }"), faded(file));
      file.ask("linework.preview.close", "");
      assertEquals(List.of(), faded(file));
    }
  }

  @Test
  void anEndlessAnimationFadesNothing() throws InterruptedException {
    String late = Previewed.WALKER.replace("x++;", "if (x++ > 9999) print(0);");
    try (var file = new Previewed("curve", late)) {
      watch(file, "watcher: 'a', time: 0", 1);
      assertEquals(List.of(), faded(file));
      assertEquals(
          "In the preview, this ran 600 times in the animation's first minute.",
          hover(file, "draw"));
    }
  }

  @Test
  void aFailedRunFadesNothing() throws InterruptedException {
    try (var file = new Previewed("firefly", "1 on [0, 0]\n2 on [1, 0]")) {
      watch(file, "watcher: 'a'", 1);
      assertEquals(List.of(), faded(file));
      assertEquals(
          "In the preview, this did not run before the program stopped.", hover(file, "2 on"));
    }
  }

  @Test
  void aFunctionThatRanIsNotFadedWithTheBranchAroundIt() throws InterruptedException {
    String code = "if 1 > 2 { let f(0) = 1 on [1, 0]  2 on [0, 1] } else {} endif f()";
    try (var file = new Previewed("firefly", code)) {
      watch(file, "watcher: 'a'", 1);
      assertEquals(List.of("2 on [0, 1]"), faded(file));
    }
  }

  private static void watch(Previewed file, String request, int runs) throws InterruptedException {
    file.scene(request);
    eventually(() -> file.coverage.runs().size() == runs);
  }

  private static List<String> faded(Previewed file) {
    return file.coverage.neverRan().stream().map(file.text().source()::text).toList();
  }

  private static String hover(Previewed file, String code) {
    return file.coverage.describe(file.code().indexOf(code)).orElse("");
  }
}

package linework.features.preview;

import static linework.features.preview.Previewed.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A result that shows nothing says why. In the programs, {@code ¶} starts the line to blame. */
class BlankNoteTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          firefly   | every move is `off`       | x = 1 ¶0.5 off [1, 0]
          firefly   | nothing in this program   | x = 1 ¶y = 2
          firefly   | has no length             | d = 0.0 ¶d on [1, 0] d on [0, 1]
          firefly   | loop had no turns         | n = 0 1 off [1, 0] ¶while n > 4 { 1 on [1, 0] n = n + 1 }
          firefly   | `g` is never called       | let f(0) = 1 on [1, 0] ¶let g(0) = { f() g() }
          firefly   | condition was always true | let f(1) = ¶if $1 > 0.0 {} else 1 on [1, 0] endif f(1) f(2)
          firefly3d | the pen is up             | int main() { setPen(true); ¶setPen(false); ↵forward(1.0); setPen(true); return 0; }
          firefly3d | lowers it never ran       | int main() { setPen(false); ¶if (1 > 2) { ↵setPen(true); } else {} forward(1.0); return 0; }
          firefly3d | count was 0 or less       | int main() { int n; ¶repeat n { ↵forward(1.0); } return 0; }
          firefly3d | return came first         | int f(int n) { if (n < 1) { ¶return 0; } else {} ↵forward(1.0); return 0; } int main() { f(0); return 0; }
          firefly3d | is cleared here           | int main() { clearScr(); forward(1.0); ¶clearScr(); ↵clearScr(); return 0; }
          curve     | outside the canvas        | int main() { ¶draw(circle(40, (-300, -200))); }
          curve     | outside the canvas        | int main() { ¶draw(circle(1000, (720, 450))); }
          curve     | canvas or has no length   | int main() { ¶draw(circle(9, (-30, 0))); ↵draw(circle(0, (9, 9))); }
          curve     | call `pause` after `draw` | int main() { while (1) { draw(circle(9, (50, 50))); ¶clear(); ↵pause(16); } }
          curve     | is empty                  | int main() { Layer l; ¶draw(l); }
          curve     | passed to `draw`          | int main() { ¶circle(9, (50, 50)); }
          curve     | passed to `draw`          | int main() { print(1); ¶circle(9, (50, 50)); }
          curve     | it draws nothing          | int main() { ¶fillRectangleL(circle(9, (50, 50)), 2); }
          curve     | ended here first          | int main() { ¶while (1) {} ↵draw(circle(9, (50, 50))); }
          curve     | had still not ended       | int main() { ¶while (1) { pause(100); } ↵draw(circle(9, (50, 50))); }
          curve     | printing code never ran   | int main() { ¶if (0) print(1); }
          frac      | has no length             | gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F', ¶'F' -> move(0) } } ↵main() { draw(g, 2); }
          frac      | is a `jump`               | gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F', ¶'F' -> jump(1) } } ↵main() { draw(g, 2); }
          frac      | depth 0; it has some at depth 1 | gram g = { alphabet: [X, F], init: 'X', rules: { 'X' -> 'F X', 'F' -> move(1) } } main() { ¶draw(g, 0); ↵draw(g, 3); }
          frac      | no rule leads from `init` | gram g = { alphabet: [X, F], init: 'X', rules: { 'X' -> 'X X', ¶'F' -> move(1) } } ↵main() { grow(g, 3); }
          strlang   | there is no input         | main(^) -> ^ { ¶<!end_input()> { ↵write(read()); } }
          strlang   | condition was false       | main(^) -> ^ { ¶[1 > 2] { ↵write("a"); } write("\\n"); }
          strlang   | empty or blank            | main(^) -> ^ { ¶write("abc" / "x"); }
          strlang   | ended here first          | f(^) -> ^ { ¶exit(0); } ↵main(^) -> ^ { f(); write("a"); }
          """)
  void saysWhyAndWhere(String language, String words, String program) {
    try (var file = new Previewed(language, program.replaceAll("[¶↵]", "\n"))) {
      JsonObject scene = file.scene("");
      assertNull(at(scene, "error"));
      assertTrue(at(scene, "notes").contains(words), at(scene, "notes"));
      assertEquals("1", at(scene, "notes.0.range.start.line"));
      assertEquals("true", at(scene, "notes.0.blank"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          firefly   | 0 on [1, 0] 0.5 off [1, 0] 0 on [1, 0]
          firefly   | 1 on [0, 0]
          firefly3d | int main() { print(1); return 0; }
          firefly3d | int main() { setPenColor((255, 255, 250)); forward(1.0); return 0; }
          curve     | int main() { draw([lineXY(-100, 400, 2000, 500)]); }
          curve     | int main() { draw(circle(9, (50, 50))); pause(100); clear(); }
          curve     | int main() { int x; while (1) { draw(circle(9, (x++ - 400, 50))); pause(100); clear(); } }
          curve     | int main() { pause(90000); draw(circle(9, (50, 50))); }
          frac      | gram g = { alphabet: [X, F], init: 'X', rules: { 'X' -> 'F X', 'F' -> move(1) } } main() { draw(g, 3); draw(g, 0); }
          strlang   | main(^) -> ^ { open("out"; "a.txt"); write("a"); }
          """)
  void saysNothingOfWhatShowsOrPrintsOrFails(String language, String program) {
    try (var file = new Previewed(language, program)) {
      assertNull(at(file.scene(""), "error"));
      assertEquals("[]", at(file.scene("time: 0, watcher: 'a'"), "notes"));
      assertEquals("[]", at(file.scene(""), "notes"));
    }
  }

  @Test
  void inputIsBlamedOnlyWhenThereIsNone() {
    try (var file =
        new Previewed("strlang", "main(^) -> ^ { [read() == \"a\"] { write(\"b\"); } }")) {
      assertEquals(
          "the writing code never ran, because this condition was false",
          at(file.scene("input: 'c'"), "notes.0.message"));
      assertEquals("[]", at(file.scene("input: 'a'"), "notes"));
    }
  }

  @Test
  void theReasonIsNotGivenForALaterTextWithErrors() {
    try (var file = new Previewed("firefly", "x = 1")) {
      assertTrue(at(file.scene(""), "notes").contains("nothing in this program draws"));
      file.type("x = 1", "0.5 on [1, 0] x =");
      assertEquals("[]", at(file.scene(""), "notes"));
    }
  }

  @Test
  void anExportSaysItToo() {
    try (var file = new Previewed("firefly", "0.5 off [1, 0]")) {
      assertEquals(
          "The drawing is blank. Line 1: every move is `off`; only `on` draws a line.",
          at(file.ask("linework.render", "format: 'svg'"), "warning"));
    }
  }

  @Test
  void aStillOfAnAnimationIsJudgedByItsOwnFrame() {
    try (var file = new Previewed("curve", Previewed.WALKER.replace("x++", "x = x + 100"))) {
      assertTrue(
          at(file.ask("linework.render", "format: 'svg'"), "warning")
              .contains("in the frame that was written, every stroke is outside the canvas"));
      assertNull(at(file.ask("linework.render", "format: 'svg', time: 200"), "warning"));
    }
  }
}

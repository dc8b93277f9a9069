package linework.features.preview;

import static linework.features.preview.Previewed.SQUARE;
import static linework.features.preview.Previewed.at;
import static linework.features.preview.Previewed.dragon;
import static linework.features.preview.Previewed.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import linework.base.command.Refusal;
import linework.base.source.Code;
import linework.features.preview.session.ManualClock;
import linework.run.PreviewLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 5, unit = TimeUnit.MINUTES)
class PreviewTest {
  private static final String IDLE_LOOP = "1 on [1, 0]\nn = 1\nwhile n > 0 { n = 1 }";

  private final ManualClock clock = new ManualClock();

  @Test
  void answersWithTheVersionTheStrokesAndTheOutput() {
    try (var file =
        new Previewed("firefly3d", "int main() { forward(2.0); print(7); return 0; }")) {
      JsonObject scene = file.scene("");
      assertThat(at(scene, "version")).isEqualTo("1");
      assertThat(at(scene, "strokeCount")).isEqualTo("1");
      assertThat(at(scene, "output")).isEqualTo("7\n");
      assertThat(at(scene, "complete")).isEqualTo("true");
      assertThat(number(scene, "pose.position.x")).isEqualTo(2);
    }
  }

  @Test
  void aWaitingRequestIsAnsweredByTheNextEdit() throws Exception {
    try (var file = new Previewed("firefly", SQUARE, clock)) {
      var waiting = file.later("after: '" + at(file.scene(""), "revision") + "'");
      clock.awaitTimerIn(20_000);
      assertThat(waiting).isNotDone();
      file.type("side on [0, -1]", "");
      assertThat(at(waiting.get(), "version")).isEqualTo("2");
      assertThat(at(file.scene(""), "strokeCount")).isEqualTo("3");
    }
  }

  @Test
  void aLaterTurnEndsAWaitingRequest() throws Exception {
    try (var file = new Previewed("firefly", SQUARE, clock)) {
      var waiting = file.later("turn: 1, after: '" + at(file.scene("turn: 1"), "revision") + "'");
      clock.awaitTimerIn(20_000);
      file.scene("turn: 2");
      assertThat(waiting.get().isJsonNull()).isTrue();
    }
  }

  @Test
  void theLastGoodPictureStaysWhileThereAreErrors() {
    try (var file = new Previewed("firefly", SQUARE)) {
      file.scene("");
      file.type("side = 0.5", "oops on [1, 0]\nside = 0.5");
      JsonObject scene = file.scene("");
      assertThat(at(scene, "version")).isEqualTo("2");
      assertThat(at(scene, "stale")).isEqualTo("true");
      assertThat(at(scene, "strokeCount")).isEqualTo("4");
      assertThat(at(scene, "error.code")).isEqualTo("unknown-name");
      // The first stroke's code has moved down a line.
      assertThat(
              at(
                  file.ask("linework.preview.inspect", "stroke: 0"),
                  "stroke.source.range.start.line"))
          .isEqualTo("2");
    }
  }

  @Test
  void aFileThatNeverRanHasAnEmptyScene() {
    try (var file = new Previewed("curve", "int main( {")) {
      JsonObject scene = file.scene("");
      assertThat(List.of(at(scene, "strokeCount"), at(scene, "output"), at(scene, "complete")))
          .containsExactly("0", "", "false");
    }
  }

  @Test
  void aRunTimeErrorIsReportedUntilThePreviewCloses() {
    try (var file = new Previewed("firefly", "1 on [1, 0]\n1 on [0, 0]")) {
      JsonObject scene = file.scene("");
      assertThat(at(scene, "strokeCount")).isEqualTo("1");
      assertThat(at(scene, "failure.range.start.line")).isEqualTo("1");
      assertThat(file.reported)
          .extracting(failure -> failure.code())
          .containsExactly(Code.ZERO_DIRECTION);
      file.ask("linework.preview.close", "");
      assertThat(file.reported).isEmpty();
    }
  }

  @Test
  void aLoopThatDoesNothingIsShownSoFarAndThenStopped() throws Exception {
    try (var file = new Previewed("firefly", IDLE_LOOP, clock)) {
      JsonElement soFar = sceneSoFar(file);
      assertThat(List.of(at(soFar, "state"), at(soFar, "complete")))
          .containsExactly("running", "false");

      // On a busy computer, a short time limit can pass before the program has come to its loop.
      JsonObject scene;
      double seconds = 0.1;
      do {
        seconds *= 2;
        file.limits = new PreviewLimits(Path.of(""), List.of(), seconds, 1000);
        scene = file.scene("watcher: v");
      } while (at(scene, "failure.range.start.line").equals("0") && seconds < 30);
      assertThat(List.of(at(scene, "state"), at(scene, "strokeCount"))).containsExactly("cut", "1");
      assertThat(at(scene, "failure.range.start.line")).isEqualTo("2");
      assertThat(at(scene, "failure.help")).contains("linework.preview.timeLimit");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      firefly   | while 1 > 0 { 1 on [1, 0] }
      curve     | int main() { while (1) { draw(circle(5, (9, 9))); pause(0); clear(); } }
      curve     | int main() { while (1) { draw(circle(5, (9, 9))); pause(1); } }
      firefly3d | int main() { while (true) { print("again and again"); } return 0; }
      """)
  void anEndlessProgramIsCut(String language, String code) {
    try (var file = new Previewed(language, code)) {
      file.limits = new PreviewLimits(Path.of(""), List.of(), 60, 10_000);
      JsonObject scene = file.scene("time: 100000");
      assertThat(List.of(at(scene, "state"), at(scene, "complete"), at(scene, "failure.code")))
          .containsExactly("cut", "false", "limit");
      assertThat(number(scene, "strokeCount") + at(scene, "output").length()).isPositive();
    }
  }

  @Test
  void aRunThatNobodyWatchesEnds() throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (var file = new Previewed("firefly", IDLE_LOOP, clock)) {
      file.limits = new PreviewLimits(Path.of(""), List.of(), 600, 1000);
      sceneSoFar(file);
      Set<Thread> running = new HashSet<>(Thread.getAllStackTraces().keySet());
      running.removeIf(
          thread -> before.contains(thread) || !thread.getName().startsWith("linework-run"));
      assertThat(running).isNotEmpty();
      clock.pass(3000);
      for (Thread thread : running) {
        thread.join();
      }
      assertThat(file.reported).isEmpty();
    }
  }

  @Test
  void aGramThatIsTooDeepIsShownAtTheDepthThatFits() {
    String neverPops = dragon("draw(dragon, 1000);").replace("rturn(90)", "push()");
    try (var file = new Previewed("frac", neverPops)) {
      file.limits = new PreviewLimits(Path.of(""), List.of(), 60, 5000);
      JsonObject scene = file.scene("");
      assertThat(List.of(at(scene, "strokeCount"), at(scene, "complete")))
          .containsExactly("4096", "false");
      assertThat(at(scene, "notes.0.message")).contains("depth 12");
    }
  }

  @Test
  void eachPictureCanBeChosen() {
    try (var file = new Previewed("frac", dragon("draw(dragon, 2); draw(dragon, 5);"))) {
      assertThat(at(file.scene(""), "strokeCount")).isEqualTo("4");
      assertThat(at(file.scene("picture: 1"), "strokeCount")).isEqualTo("32");
      JsonObject beyond = file.scene("picture: 7");
      assertThat(List.of(at(beyond, "picture"), at(beyond, "strokeCount")))
          .containsExactly("1", "32");
      assertThat(at(file.scene("picture: 7"), "run")).isEqualTo(at(beyond, "run"));
    }
  }

  @Test
  void aSliderIsTriedWithoutAnEditAndThenWritten() {
    try (var file = new Previewed("firefly", SQUARE)) {
      JsonObject tried = file.scene("trial: {version: 1, slider: 0, value: 0.75}");
      assertThat(number(tried, "drawing.frames.0.bounds.maxX")).isEqualTo(0.75);
      assertThat(number(tried, "sliders.0.value")).isEqualTo(0.5);
      assertThat(file.code()).isEqualTo(SQUARE);

      file.ask("linework.preview.slide", "version: 1, slider: 0, value: -1");
      assertThat(file.code()).startsWith("side = -1.0\n");
      assertThat(
              file.ask("linework.preview.slide", "version: 1, slider: 0, value: 0.3")
                  .getAsBoolean())
          .isFalse();
      file.ask("linework.preview.slide", "version: 2, slider: 0, value: 0.30000000000000004");
      assertThat(file.code()).startsWith("side = 0.3\n");
    }
  }

  @Test
  void aTypedValueKeepsItsDecimals() {
    try (var file = new Previewed("firefly", SQUARE)) {
      file.ask("linework.preview.slide", "version: 1, slider: 0, value: 0.12345");
      assertThat(file.code()).startsWith("side = 0.12345\n");
    }
  }

  @Test
  void slidesAreUndoneAndRedoneExactlyButNotOverOtherEdits() {
    String written = SQUARE.replace("0.5", "0.500");
    try (var file = new Previewed("firefly", written)) {
      file.ask("linework.preview.slide", "version: 1, slider: 0, value: 0.25");
      file.ask("linework.preview.slide", "version: 2, slider: 0, value: -1");
      assertThat(List.of(took(file, "undo"), took(file, "undo"), took(file, "undo")))
          .containsExactly(true, true, false);
      assertThat(file.code()).isEqualTo(written);

      assertThat(took(file, "redo")).isTrue();
      assertThat(file.code()).startsWith("side = 0.25\n");
      file.ask("linework.preview.slide", "version: 6, slider: 0, value: 0.75");
      file.ask("linework.preview.slide", "version: 7, slider: 0, value: 0.25");
      assertThat(took(file, "redo")).isFalse();

      file.type("side on [0, -1]", "");
      assertThat(took(file, "undo")).isFalse();
    }
  }

  @Test
  void aProgramWithNoPictureHasNoFirefly() {
    try (var file = new Previewed("frac", "main() { print(1); }")) {
      JsonObject scene = file.scene("");
      assertThat(at(scene, "state")).isEqualTo("done");
      assertThat(scene.has("pose")).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      linework.preview         | seed: x                         | `seed` must be a number.
      linework.preview         | time: -1                        | `time` must be from 0
      linework.preview         | view: 3                         | `view` must be an object.
      linework.preview         | view: {width: 1e12}             | `view.width` must be from 1 to 100000.
      linework.preview         | view: {target: {height: 0}}     | `target.height` must be above 0.
      linework.preview.pick    | x: 1                            | `y` must be given.
      linework.preview.slide   | version: 1, slider: 9, value: 1 | `slider` must be the index
      linework.render          | format: doc                     | `format` must be one of svg, png
      """)
  void aWrongArgumentIsNamed(String command, String arguments, String message) {
    try (var file = new Previewed("firefly", SQUARE)) {
      assertThatThrownBy(() -> file.ask(command, arguments))
          .isInstanceOf(Refusal.class)
          .hasMessageStartingWith(message);
    }
  }

  /** Asks for a scene, and lets the viewer's patience run out. */
  private JsonElement sceneSoFar(Previewed file) throws Exception {
    var waiting = file.later("watcher: v");
    clock.awaitTimerIn(500);
    clock.pass(500);
    return waiting.get();
  }

  private static boolean took(Previewed file, String step) {
    return file.ask("linework.preview." + step, "").getAsBoolean();
  }
}

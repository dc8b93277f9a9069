package linework.features.preview;

import static linework.features.preview.Previewed.SQUARE;
import static linework.features.preview.Previewed.at;
import static linework.features.preview.Previewed.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import linework.run.PreviewLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetTest {
  private static final String SAVE = "linework.preview.saveTarget";
  private static final String FIX = "linework.preview.fix";
  private static final String ECHO = "main(^) -> ^ { write(read() + \"!\"); }";

  @TempDir Path folder;

  @Test
  void theComparisonFollowsTheTextAndTheTarget() throws IOException {
    try (Previewed preview = open("firefly", "a.ff", SQUARE)) {
      assertThat(preview.scene("").has("comparison")).isFalse();
      Files.writeString(folder.resolve("a.target.ff"), SQUARE);
      await(preview, "result", "match");

      preview.type("[0, -1]", "[0, 1]");
      JsonObject scene = await(preview, "result", "differs");
      assertThat(at(scene, "comparison.percent")).isEqualTo("60");
      assertThat(at(scene, "comparison.range.start.line")).isEqualTo("4");
      assertThat(at(scene, "comparison.missing.count")).isEqualTo("1");

      Files.writeString(folder.resolve("a.target.trace"), "line 0 0 0 90\n");
      assertThat(number(await(preview, "name", "a.target.trace"), "fit.height")).isGreaterThan(90);
      Files.writeString(folder.resolve("a.target.trace"), "line 0 0 0\n");
      assertThat(at(await(preview, "result", "unusable"), "comparison.hint"))
          .contains("line 1 is damaged");

      Files.delete(folder.resolve("a.target.ff"));
      Files.delete(folder.resolve("a.target.trace"));
      await(preview, "name", null);
    }
  }

  @Test
  void theOutputFollowsTheInputFileEvenWithNoTarget() throws IOException {
    try (Previewed preview = open("strlang", "a.str", ECHO)) {
      JsonElement scene = preview.scene("");
      for (String input : List.of("new", "changed")) {
        Files.writeString(folder.resolve("a.input.txt"), input);
        while (!at(scene, "output").equals(input + "!")) {
          scene = preview.ask("linework.preview", "after: '" + at(scene, "revision") + "'");
          assertThat(scene.isJsonNull()).as("no news came").isFalse();
        }
      }
    }
  }

  @Test
  void noRunCanReadItsTarget() throws IOException {
    Files.createLink(
        folder.resolve("data"), Files.writeString(folder.resolve("a.target.txt"), "42"));
    String cheat = "main(^) -> ^ { open(\"in\"; \"data\"); write(read()); }";
    try (Previewed preview = open("strlang", "a.str", cheat)) {
      JsonObject scene = await(preview, "result", "failed");

      assertThat(at(scene, "failure.message")).contains("may not read a target");
      assertThat(at(scene, "output")).isEmpty();
    }
    try (Previewed noExercise = open("strlang", "b.str", cheat)) {
      assertThat(at(noExercise.scene(""), "output")).isEqualTo("42");
    }
  }

  @Test
  void noTextIsSavedThatItsOwnProgramWouldFail() throws IOException {
    Files.writeString(
        folder.resolve("a.exercise.json"), "{\"cases\": [{\"lastLineBreak\": true}]}");
    try (Previewed preview = open("strlang", "a.str", ECHO)) {
      assertThatThrownBy(() -> preview.ask(SAVE, "replace: true"))
          .hasMessageContaining("does not end in a line break, but a.exercise.json has");
      assertThat(folder.resolve("a.target.txt")).doesNotExist();
      preview.type("!", "!\\n");
      preview.ask(SAVE, "replace: true");
      await(preview, "result", "match");
    }
  }

  @Test
  void aFixFollowsTheVerdictAndIsTriedOrAppliedOnlyInItsOwnVersion() throws IOException {
    Files.writeString(folder.resolve("a.target.txt"), "3");
    String wrong = "main(^) -> ^ { write(to_string(2)); }";
    try (Previewed preview = open("strlang", "a.str", wrong)) {
      JsonObject scene = await(preview, "fix.1.text", wrong.replace('2', '3'));
      assertThat(at(scene, "comparison.range.start.character")).isEqualTo("31");
      String version = "version: " + at(scene, "version");
      JsonElement tried = preview.scene("trial: {fix: true, " + version + "}");
      assertThat(at(tried, "output")).isEqualTo("3");
      assertThat(at(tried, "comparison.fix.0.text")).isEqualTo(wrong);

      preview.type("(2)", "(4)");
      assertThat(preview.ask(FIX, version).getAsBoolean()).isFalse();
      assertThat(at(preview.scene("trial: {fix: true, " + version + "}"), "output")).isEqualTo("4");
      scene = await(preview, "fix.0.text", wrong.replace('2', '4'));
      assertThat(preview.ask(FIX, "version: " + at(scene, "version")).getAsBoolean()).isTrue();
      assertThat(at(await(preview, "result", "match"), "comparison.fix")).isNull();
      preview.ask("linework.preview.undo", "");
      assertThat(at(preview.scene(""), "output")).isEqualTo("4");
    }
  }

  @Test
  void codeThatHasNeverRunShowsItsTarget() throws IOException {
    Files.writeString(folder.resolve("a.target.ff"), SQUARE);
    try (Previewed preview = open("firefly", "a.ff", "1 on")) {
      assertThat(at(await(preview, "result", "errors"), "comparison.target.count")).isEqualTo("4");
    }
  }

  @Test
  void anUntrustedWorkspaceReadsAndWritesNoTarget() throws IOException {
    Files.writeString(folder.resolve("a.target.ff"), SQUARE);
    try (Previewed preview = open("firefly", "a.ff", SQUARE)) {
      preview.limits = new PreviewLimits(folder, List.of(), 60, 1000);
      assertThat(at(await(preview, "result", "unusable"), "comparison.hint"))
          .contains("open and trusted");
      assertThatThrownBy(() -> preview.ask(SAVE, "")).hasMessageContaining("open and trusted");
    }
  }

  @Test
  void aLinkOutOfTheFolderIsNotFollowed(@TempDir Path outside) throws IOException {
    Path link =
        Files.createSymbolicLink(folder.resolve("a.target.trace"), outside.resolve("other"));
    try (Previewed preview = open("firefly", "a.ff", SQUARE)) {
      assertThatThrownBy(() -> preview.ask(SAVE, "replace: true"))
          .hasMessageContaining("not an ordinary file");
      Files.writeString(outside.resolve("other"), "private");
      assertThat(at(await(preview, "result", "unusable"), "comparison.hint"))
          .contains("only inside");
      assertThatThrownBy(() -> preview.ask(SAVE, "replace: true"))
          .hasMessageContaining("only inside");
      assertThat(link).hasContent("private");
    }
  }

  @Test
  void aSavedTargetKeepsItsFramesAndReplacesOnlyWhenAsked() {
    try (Previewed preview = open("curve", "a.cv", Previewed.WALKER)) {
      assertThat(at(preview.ask(SAVE, ""), "saved")).isEqualTo("true");
      await(preview, "result", "match");
      preview.type("x, 10", "x, 20");
      assertThat(at(preview.ask(SAVE, ""), "saved")).isEqualTo("false");
      assertThat(folder.resolve("a.target.trace"))
          .content()
          .startsWith("curve 0 0 0 0 0 0 0 10\npause 100\nclear\ncurve 1 0");
      preview.ask(SAVE, "replace: true");
      assertThat(folder.resolve("a.target.trace"))
          .content()
          .endsWith("curve 99 0 99 0 99 0 99 20\npause 100\n");
    }
  }

  @Test
  void aTextIsSavedWithItsInput() {
    try (Previewed preview =
        open("strlang", "a.str", "main(^) -> ^ { write(\"1\\n\" + read()); }")) {
      preview.ask(SAVE, "input: 'hi'");
      preview.type("1", "2");
      JsonObject scene = await(preview, "result", "differs");
      assertThat(at(scene, "comparison.input")).isEqualTo("hi");
      assertThat(at(scene, "comparison.lines"))
          .isEqualTo(
              "[{\"missing\":false,\"number\":1,\"text\":\"2\\n\"},{\"missing\":true,\"number\":1,\"text\":\"1\\n\"}]");
    }
  }

  @Test
  void aMisnamedFileIsNoticedAsItComesAndGoes() throws IOException {
    Files.writeString(folder.resolve("a.target.ff"), SQUARE);
    try (Previewed preview = open("firefly", "a.ff", SQUARE)) {
      await(preview, "result", "match");
      Path misnamed = Files.writeString(folder.resolve("a.exercise.json.txt"), "{}");
      assertThat(at(await(preview, "result", "unusable"), "comparison.hint"))
          .isEqualTo(
              "Linework cannot use a.exercise.json.txt under that name; rename it to a.exercise.json.");
      Files.delete(misnamed);
      await(preview, "result", "match");
    }
  }

  @Test
  void aTargetThatIsAProgramIsNotHiddenUnasked() throws IOException {
    Files.writeString(folder.resolve("a.target.ff"), SQUARE);
    try (Previewed preview = open("firefly", "a.ff", "1 on [1, 0]")) {
      assertThat(at(preview.ask(SAVE, ""), "question"))
          .isEqualTo(
              "Replace a.target.ff with what this program now draws? a.target.ff is not deleted, but a.target.trace will count in its place.");
      assertThat(folder.resolve("a.target.trace")).doesNotExist();
    }
  }

  @Test
  void theInputFileIsReadWhereNothingIsTyped() throws IOException {
    Path input = Files.writeString(folder.resolve("a.input.txt"), "one\n");
    try (Previewed preview = open("strlang", "a.str", ECHO)) {
      assertThat(at(preview.scene("input: 'typed'"), "output")).isEqualTo("typed!");
      JsonObject scene = preview.scene("");
      assertThat(at(scene, "output")).isEqualTo("one!");
      assertThat(at(scene, "inputFile.text")).isEqualTo("one\n");

      var news = preview.later("after: '" + at(scene, "revision") + "'");
      Files.writeString(input, "two\n");
      preview.type("!", "?");
      assertThat(at(news.join(), "inputFile.text")).isEqualTo("two\n");
      assertThat(at(preview.scene(""), "output")).isEqualTo("two?");

      preview.limits = new PreviewLimits(folder, List.of(), 60, 1000);
      assertThat(at(preview.scene(""), "inputFile.problem")).contains("open and trusted");
    }
  }

  @Test
  void savingKeepsTheInputFileUnlessOtherInputIsTypedAndConfirmed() throws IOException {
    Path input = Files.writeString(folder.resolve("a.input.txt"), "one\r\n");
    try (Previewed preview = open("strlang", "a.str", ECHO)) {
      assertThat(at(preview.ask(SAVE, ""), "saved")).isEqualTo("true");
      preview.ask(SAVE, "input: '', replace: true");
      assertThat(at(preview.ask(SAVE, "input: 'two'"), "question"))
          .startsWith("Replace a.target.txt and a.input.txt with");
      assertThat(Files.readString(input)).isEqualTo("one\r\n");
      assertThat(folder.resolve("a.target.txt")).hasContent("one!");

      preview.ask(SAVE, "input: 'two', replace: true");
      assertThat(input).hasContent("two");
      assertThat(folder.resolve("a.target.txt")).hasContent("two!");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          strlang   | a.str  | main(^) -> ^ { }
          strlang   | a.str  | main(^) -> ^ { write(" \\n"); }
          firefly   | a.ff   | 1 off [1, 0]
          firefly3d | a.ff3d | int main() { return 0; }
          frac      | a.frac | main() { print(1); }
          curve     | a.cv   | int main() { print(1); }
          """)
  void anEmptyTargetIsNeverSaved(String language, String name, String code) {
    try (Previewed preview = open(language, name, code)) {
      assertThatThrownBy(() -> preview.ask(SAVE, "input: 'hi', replace: true"))
          .hasMessageContaining("no target to save");
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void anExerciseGetsItsOwnFilesBackOnceThatIsConfirmed() throws IOException {
    Path target = Files.writeString(folder.resolve("20-greeting.target.txt"), "spoilt");
    try (Previewed preview = open("strlang", "20-greeting.str", ECHO)) {
      assertThat(at(preview.scene(""), "exercise")).isEqualTo("true");
      for (String command : List.of("restoreTarget", "restoreProgram")) {
        assertThat(at(preview.ask("linework.preview." + command, ""), "saved")).isEqualTo("false");
      }
      assertThat(target).hasContent("spoilt");
      assertThat(preview.code()).isEqualTo(ECHO);

      preview.ask("linework.preview.restoreTarget", "replace: true");
      assertThat(target).content().startsWith("Hello, Ada!");
      assertThat(folder.resolve("20-greeting.input.txt")).content().startsWith("Ada");
      assertThat(folder.resolve("cases/20-greeting/names.txt")).content().startsWith("Alan");
      assertThat(folder.resolve("cases/20-greeting/target-2.txt"))
          .content()
          .startsWith("Hello, Alan!");
      assertThat(folder.resolve("20-greeting.exercise.json")).content().contains("other names");
      preview.ask("linework.preview.restoreProgram", "replace: true");
      assertThat(preview.code()).startsWith("// This is strlang");
      preview.ask("linework.preview.undo", "");
      assertThat(preview.code()).isEqualTo(ECHO);
    }
    try (Previewed preview = open("strlang", "mine.str", ECHO)) {
      assertThatThrownBy(() -> preview.ask("linework.preview.restoreTarget", "replace: true"))
          .hasMessageContaining("Only the course's exercises");
    }
  }

  private Previewed open(String language, String name, String code) {
    Previewed preview = new Previewed(language, code);
    preview.file = Optional.of(folder.resolve(name));
    preview.limits = PreviewLimits.within(folder);
    return preview;
  }

  /** Waits for news as a viewer does, until a field of the comparison has a value. */
  private static JsonObject await(Previewed preview, String field, String value) {
    JsonElement scene = preview.scene("");
    while (!Objects.equals(at(scene, "comparison." + field), value)) {
      scene = preview.ask("linework.preview", "after: '" + at(scene, "revision") + "'");
      assertThat(scene.isJsonNull()).as("no news came").isFalse();
    }
    return scene.getAsJsonObject();
  }
}

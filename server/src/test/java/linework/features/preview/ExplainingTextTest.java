package linework.features.preview;

import static linework.features.preview.Previewed.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Base64;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

/** From a text program's output to its code, and back. */
class ExplainingTextTest {
  private static final String GREETER =
      """
      # count;
      greet($ name) -> # { write("é " + name); -> 1; }
      end(^) -> # { write("\\n"); -> 0; }
      main(^) -> ^ {
        write("");
        <!end_input()> { count <- count + greet(read()) + end(); }
        open("out"; "log.txt"); write("🐛a");
        open("out"; "./log.txt"); write("b");
        open("out"; "stdout"); write("done");
      }
      """;
  private static final String NAMES = "input: '🐛\\r\\nZoë\\r\\n'";

  @Test
  void aCharacterLeadsToItsWriteAndTheLineReadLast() {
    try (var file = new Previewed("strlang", GREETER)) {
      JsonObject scene = file.scene(NAMES);
      assertThat(at(scene, "output")).isEqualTo("é 🐛\né Zoë\ndone");
      assertThat(at(scene, "writeCount")).isEqualTo("8");

      JsonElement second = file.ask("linework.preview.pick", "offset: 5");
      assertThat(at(second, "index")).isEqualTo("3");
      assertThat(at(second, "source.text")).isEqualTo("write(\"é \" + name)");
      assertThat(at(second, "write"))
          .isEqualTo(
              """
              {"output":0,"start":5,"end":10,"lengths":[10],"input":{"number":2,"text":"\\"Zoë\\""}}""");
      assertThat(at(file.ask("linework.preview.pick", "offset: 4"), "write.input.number"))
          .isEqualTo("1");
      assertThat(at(file.ask("linework.preview.pick", "output: 1, offset: 3"), "source.text"))
          .isEqualTo("write(\"b\")");
      assertThat(file.ask("linework.preview.pick", "offset: 15").isJsonNull()).isTrue();
    }
  }

  @Test
  void aWriteHasItsCallsAndVariables() {
    try (var file = new Previewed("strlang", GREETER)) {
      file.scene(NAMES);
      JsonElement state = file.ask("linework.preview.inspect", "stroke: 3");
      assertThat(at(state, "calls.0.name")).isEqualTo("greet");
      assertThat(at(state, "calls.0.variables.0.text")).isEqualTo("\"Zoë\"");
      assertThat(at(state, "calls.1.source.text")).isEqualTo("greet(read())");
      assertThat(at(state, "globals.0.text")).isEqualTo("1");
      assertThat(at(file.ask("linework.preview.inspect", "stroke: 0"), "stroke.write.input"))
          .isNull();
      assertThat(at(file.ask("linework.preview.inspect", "stroke: 5"), "stroke.write.lengths"))
          .isEqualTo("[11,3]");
      assertThat(file.ask("linework.preview.inspect", "stroke: 8").isJsonNull()).isTrue();
    }
  }

  @Test
  void theCursorLightsWhatItsCodeWrote() {
    try (var file = new Previewed("strlang", GREETER)) {
      assertThat(lit(file, "write(\"é", NAMES, 0)).isEqualTo("é 🐛é Zoë");
      assertThat(lit(file, "end();", NAMES, 0)).isEqualTo("\n\n");
      assertThat(lit(file, "!end_input", NAMES, 0)).isEqualTo("é 🐛\né Zoë\n");
      assertThat(lit(file, "write(\"b", NAMES, 0)).isEmpty();
      assertThat(lit(file, "write(\"b", NAMES, 1)).isEqualTo("b");
      file.pointAt("write(\"é");
      assertThat(at(settled(file, ""), "lit")).isEqualTo("false");
    }
  }

  @Test
  void aRunThatFailsOrIsCutIsExplainedAsFarAsItCame() {
    String code = "main(^) -> ^ { # n; write(\"a\"); n <- 1 / n; <1> { write(\"%s\"); } }";
    try (var file = new Previewed("strlang", code.formatted("x".repeat(1000)))) {
      assertThat(at(file.scene(""), "state")).isEqualTo("failed");
      assertThat(lit(file, "write(\"a", "", 0)).isEqualTo("a");

      file.type("1 / n", "1");
      JsonObject cut = file.scene("");
      assertThat(at(cut, "state")).isEqualTo("cut");
      assertThat(at(cut, "writeCount")).isEqualTo("1049");
      assertThat(at(file.ask("linework.preview.pick", "offset: 1048000"), "index"))
          .isEqualTo("1048");
      assertThat(lit(file, "write(\"x", "", 0)).hasSize(1_048_000);
    }
  }

  @Test
  void aPatternShowsTheMatchesAndGroupsThatItsOperatorFound() {
    String code =
        """
        main(^) -> ^ { $ line; <!end_input()> {
          line <- read(); write(line ~ "(\\\\d)(x)?" ~ ""); write(line / "[0-9]"); } }
        """;
    try (var file = new Previewed("strlang", code)) {
      String input = "input: '🐛1x 2\\nnone\\né3\\n\\nno'";
      JsonElement all = matches(file, "(x)", input);
      assertThat(counts(all)).isEqualTo("3 in 2 of 5");
      assertThat(marked(all, 0)).isEqualTo("0:1x 1:1 2:x 0:2 1:2");
      assertThat(marked(all, 1)).isEmpty();
      assertThat(at(all, "bestTry")).isNull();
      assertThat(counts(matches(file, "[0-9]", input))).isEqualTo("2 in 2 of 5");
      assertThat(counts(matches(file, "[0-9]", ""))).isEqualTo("0 in 0 of 0");
      assertThat(matches(file, "read()", input)).isNull();
    }
  }

  @Test
  void aLiteralIsFollowedToItsOwnSearches() {
    String code =
        """
        has($ text; $ pattern) -> # { -> text % pattern >= 0; }
        main(^) -> ^ { $ digit; digit <- "[0-9]";
          has("aa"; "a"); has("b"; "a+"); has("12"; digit + digit); }
        """;
    try (var file = new Previewed("strlang", code)) {
      assertThat(counts(matches(file, "\"a\")", ""))).isEqualTo("1 in 1 of 1");
      assertThat(counts(matches(file, "a+", ""))).isEqualTo("0 in 0 of 1");
      assertThat(marked(matches(file, "0-9", ""), 0)).isEqualTo("0:12");
      assertThat(counts(matches(file, "pattern >=", ""))).isEqualTo("2 in 2 of 3");
    }
  }

  @Test
  void aPatternIsFollowedWhileItIsTyped() {
    try (var file = new Previewed("strlang", "main(^) -> ^ { write(\"abc\" / \"x\"); }")) {
      file.type("\"x\"", "\"b.\"");
      assertThat(marked(matches(file, ".\")", ""), 0)).isEqualTo("0:bc");
    }
  }

  @Test
  void aPatternThatNeverMatchedShowsItsBestTry() {
    String code = "main(^) -> ^ { <!end_input()> { write(read() / \"é?[a-z]+@[a-z]+[.]com\"); } }";
    try (var file = new Previewed("strlang", code)) {
      String input = "input: 'averyverylongword\\n" + "🐛".repeat(500) + " bo@x.org\\nal@'";
      JsonElement best = matches(file, "@", input).getAsJsonObject().get("bestTry");
      assertThat(part(best, "text", "start", "end")).isEqualTo("bo@x.");
      assertThat(at(best, "text")).startsWith("…🐛");
      assertThat(part(best, "pattern", "failedStart", "failedEnd")).isEqualTo("c");
    }
  }

  @Test
  void countingStopsInALoopThatSearchesForEver() {
    String code = "main(^) -> ^ { # n; <n < 1000001> { n <- n + 1 + \"ab\" % \"a\"; } }";
    try (var file = new Previewed("strlang", code)) {
      JsonElement found = matches(file, "\"a\"", "");
      assertThat(counts(found)).isEqualTo("1000000 in 1000000 of 1000000");
      assertThat(at(found, "complete")).isEqualTo("false");
      assertThat(found.getAsJsonObject().getAsJsonArray("samples")).hasSize(100);
    }
  }

  /** The scene once the search for the cursor's code has ended too. */
  private static JsonObject settled(Previewed file, String arguments) {
    JsonObject scene = file.scene(arguments);
    return scene.get("searching").getAsBoolean() ? settled(file, arguments) : scene;
  }

  private static String lit(Previewed file, String code, String arguments, int output) {
    file.pointAt(code);
    JsonObject scene = settled(file, arguments);
    String text = at(scene, output == 0 ? "output" : "files." + (output - 1) + ".text");
    StringBuilder lit = new StringBuilder();
    BitSet.valueOf(Base64.getDecoder().decode(at(scene, "litText." + output))).stream()
        .forEach(index -> lit.append(text.charAt(index)));
    return lit.toString();
  }

  private static JsonElement matches(Previewed file, String code, String arguments) {
    file.pointAt(code);
    return settled(file, arguments).get("pattern");
  }

  private static String counts(JsonElement report) {
    return at(report, "matches")
        + " in "
        + at(report, "matchedTexts")
        + " of "
        + at(report, "texts");
  }

  private static String marked(JsonElement report, int index) {
    JsonObject sample =
        report.getAsJsonObject().getAsJsonArray("samples").get(index).getAsJsonObject();
    StringBuilder all = new StringBuilder();
    for (JsonElement mark : sample.getAsJsonArray("marks")) {
      mark.getAsJsonObject().add("text", sample.get("text"));
      all.append(at(mark, "group")).append(':').append(part(mark, "text", "start", "end") + " ");
    }
    return all.toString().strip();
  }

  private static String part(JsonElement json, String text, String start, String end) {
    return at(json, text)
        .substring(Integer.parseInt(at(json, start)), Integer.parseInt(at(json, end)));
  }
}

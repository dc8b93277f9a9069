package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import linework.conformance.Case;
import linework.conformance.Case.Mark;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConformanceTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("linework.conformance.Case#all")
  void conforms(Case program, @TempDir Path folder) throws IOException {
    Shell shell = new Shell(folder).feeding(program.input());
    String file = program.path().toString();

    var checked = shell.run(List.of("check", "--format", "json", file));
    assertThat(marks(checked.out(), "error"))
        .as("the errors of %s", program)
        .containsExactlyInAnyOrderElementsOf(program.marks("ERROR"));
    assertThat(checked.status()).isEqualTo(program.runs() ? 0 : 1);
    for (Mark warning : program.marks("WARNING")) {
      assertThat(marks(checked.out(), "warning"))
          .as("the warnings of %s", program)
          .extracting(Mark::line)
          .contains(warning.line());
    }

    if (program.runs()) {
      var words =
          new ArrayList<>(
              program.draws()
                  ? List.of("render", file, "-o", "drawing.trace")
                  : List.of("run", file));
      words.addAll(program.durationArguments());
      var ran = shell.run(words);
      String trace = shell.names().contains("drawing.trace") ? shell.text("drawing.trace") : "";
      program.verify(ran.status(), ran.out().getBytes(UTF_8), ran.err(), trace);
    }
  }

  private static List<Mark> marks(String json, String severity) {
    return JsonParser.parseString(json).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(item -> item.get("severity").getAsString().equals(severity))
        .map(item -> new Mark(item.get("line").getAsInt(), item.get("code").getAsString()))
        .toList();
  }
}

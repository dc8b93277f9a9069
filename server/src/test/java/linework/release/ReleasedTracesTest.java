package linework.release;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import linework.app.cli.Shell;
import linework.compiler.languages.Languages;
import linework.drawing.export.Trace;
import linework.drawing.scene.Scene;
import linework.features.compare.TraceReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The traces here were written by the release, each from the program beside it. */
class ReleasedTracesTest {
  private static final Path FOLDER = Release.V1.path("traces");

  @ParameterizedTest
  @ValueSource(
      strings = {"floats.ff", "huge.ff", "empty.ff", "vast.ff3d", "animation.cv", "pictures.frac"})
  void isReadWholeHoweverItWasSaved(String program) throws IOException {
    String text = Files.readString(FOLDER.resolve(traceOf(program)));
    String marked = "\uFEFF" + text.replace("\n", "\r\n");
    for (byte[] saved :
        List.of(
            text.getBytes(UTF_8),
            text.stripTrailing().getBytes(UTF_8),
            text.replace('\n', '\r').getBytes(UTF_8),
            text.replace("\n", " \t\n\n").getBytes(UTF_8),
            marked.getBytes(UTF_8),
            marked.getBytes(UTF_16LE),
            marked.getBytes(UTF_16BE))) {
      Scene scene = TraceReader.read(new ByteArrayInputStream(saved), UTF_8, 1000);
      ByteArrayOutputStream again = new ByteArrayOutputStream();
      Trace trace = new Trace(Languages.ofFile(program).orElseThrow().stage(), again);
      scene.replay(trace);
      trace.flush();
      assertThat(again.toString(UTF_8)).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"floats.ff", "huge.ff", "vast.ff3d", "animation.cv", "pictures.frac"})
  void isATargetThatItsProgramMatches(String program) {
    assertThat(new Shell(FOLDER).run("compare " + program + " --target " + traceOf(program)))
        .isEqualTo(new Shell.Result(0, program + ": match\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"floats.ff", "huge.ff", "vast.ff3d", "animation.cv", "pictures.frac"})
  void isATargetInUtf16WithNoMarkOnceThatIsNamed(String program, @TempDir Path folder)
      throws IOException {
    Shell shell =
        new Shell(folder)
            .write(program, Files.readString(FOLDER.resolve(program)).getBytes(UTF_16LE))
            .write(
                "a.trace", Files.readString(FOLDER.resolve(traceOf(program))).getBytes(UTF_16LE));
    assertThat(shell.run("compare " + program + " --target a.trace --encoding UTF-16LE"))
        .isEqualTo(new Shell.Result(0, program + ": match\n", ""));
  }

  private static String traceOf(String program) {
    return program.replaceFirst("\\..*", ".trace");
  }
}

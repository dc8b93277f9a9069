package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import linework.base.command.ArgumentBinder;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.drawing.export.Format;
import linework.features.compare.Case;
import linework.features.preview.ExportedFile;
import linework.features.preview.session.VersionedText;
import linework.run.PreviewLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code linework render} and an editor's {@code linework.render} write the same file. */
class SameBytesTest {
  private static final Map<String, String> PROGRAMS =
      Map.of(
          "a.ff",
          "1 on [1, 0] 2 on [1, 1] 1 on [0, -1]",
          "a.ff3d",
          "int main() { forward(1.0); rotate(\"up\", 60); forward(2.0); return 0; }",
          "a.frac",
          """
          gram g = { alphabet: [F, l], init: 'F', rules: {
            'F' -> 'F l F', 'F' -> move(1), 'l' -> lturn(50) } }
          main() { grow(g, 3); draw(g, 2); }
          """,
          "a.str",
          "main(^) -> ^ { write(\"a < b\"); }",
          "a.cv",
          """
          int main() {
            int x;
            while (1) { draw([lineXY(x, 0, random(1440), 900)]); pause(500); clear(); x = x + 50; }
          }
          """);

  @TempDir Path folder;

  static Stream<Arguments> everyFormatOfEveryLanguage() {
    return Languages.all().stream()
        .flatMap(
            language ->
                Format.offeredBy(language.stage()).stream()
                    .map(format -> Arguments.of("a" + language.extension(), format)));
  }

  @ParameterizedTest
  @MethodSource("everyFormatOfEveryLanguage")
  void inEveryFormat(String file, Format format) throws IOException {
    compare(file, program(file), format, "--size 64x48", "size: {width: 64, height: 48}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.ff   | PNG   | --background transparent --stroke-width 7 | transparent: true, strokeWidth: 7
          a.ff3d | SVG   | --view 70,-10                             | view: {yaw: 70, pitch: -10}
          a.ff3d | SVG   | --view top                                | view: {yaw: 0, pitch: 90, perspective: false}
          a.ff   | SVG   | --paper a4                                | paper: a4
          a.ff3d | SVG   | --paper legal --orientation landscape --margin 3 --pens 1 | paper: legal, orientation: landscape, margin: 3, pens: 1
          a.cv   | SVG   | --paper 90x70 --stroke-width 0.5          | paper: '90x70', strokeWidth: 0.5
          a.frac | SVG   | --picture 1 --at 600                      | picture: 0, time: 600
          a.frac | TRACE | --picture 2                               | picture: 1
          a.cv   | SVG   | --at 12000 --seed 5                       | time: 12000, seed: 5
          a.cv   | SVG   | --at 3000 --duration 1000                 | time: 3000, duration: 1000
          a.cv   | PNG   | --fit ink --at 600 --seed 2               | fit: ink, time: 600, seed: 2
          a.cv   | TRACE | --duration 1200                           | duration: 1200
          """)
  void withEveryOption(String file, Format format, String flags, String fields) throws IOException {
    compare(file, program(file), format, flags, fields);
  }

  @Test
  void aGifIsOfTheAnimationEvenWhenAStillFollows() throws IOException {
    String size = "size: {width: 64, height: 48}";
    assertThat(compare("a.frac", program("a.frac"), Format.GIF, "--size 64x48", size))
        .isEqualTo(
            compare(
                "a.frac",
                program("a.frac"),
                Format.GIF,
                "--size 64x48 --picture 1",
                size + ", picture: 0"));
  }

  /** Its 1,000 frames hold 3,000,000 curves, and an editor may keep 2,500,000. */
  @Test
  void aStillOfAHeavyAnimationIsItsLastFrame() throws IOException {
    String program =
        """
        int main() {
          int x;
          int i;
          while (1) {
            for (i = 0; i < 3000; i++) { draw([lineXY(x, 0, x, 1 + i / 4)]); }
            pause(10); clear(); x++;
          }
        }
        """;
    byte[] svg = compare("a.cv", program, Format.SVG, "--seed 0", "seed: 0");
    assertThat(new String(svg, UTF_8)).contains("M999 900");
  }

  private static String program(String file) {
    return Objects.requireNonNull(PROGRAMS.get(file), file);
  }

  /** Makes the file both ways, and gives its bytes. */
  private byte[] compare(String file, String program, Format format, String flags, String fields)
      throws IOException {
    Shell shell = new Shell(folder).write(file, program);
    Shell.Result result = shell.run("render " + file + " -o out." + format.id() + " " + flags);
    assertThat(result.status()).as(result.err()).isZero();

    Language language = Languages.ofFile(file).orElseThrow();
    Source source = new Source(program);
    Analysis analysis = language.analyze(source);
    JsonObject argument =
        JsonParser.parseString("{format: " + format.id() + ", " + fields + "}").getAsJsonObject();
    ExportedFile.Argument given = ArgumentBinder.bind(argument, ExportedFile.Argument.class);
    ExportedFile answer =
        ExportedFile.of(
            new VersionedText(1, language, source, () -> analysis),
            file,
            new PreviewLimits(folder, List.of(), 600, PreviewLimits.DEFAULT_LINES),
            given,
            Case.plain(given.seed(), Case.Input.NONE));
    ExportedFile.Plot plot = answer.plot();
    assertThat(plot != null).isEqualTo(flags.contains("--paper"));
    if (plot != null) {
      assertThat(result.err()).contains("note: " + plot.summary() + "\n");
    }
    String content = answer.content();
    byte[] exported =
        format.isText() ? content.getBytes(UTF_8) : Base64.getDecoder().decode(content);
    assertThat(exported).isNotEmpty().isEqualTo(shell.bytes("out." + format.id()));
    return exported;
  }
}

package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example is tidy, free of warnings, says what to try, and makes something. */
class ExamplesTest {
  /** What an editor shows beside the preview, without wrapping. */
  private static final int COLUMNS = 64;

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../examples").toAbsolutePath().normalize())) {
      return files
          .filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @Test
  void theTableReadsQuotedCellsAndSkipsBlankLines() {
    String csv =
        """
        item,place,
        "pen, red", "desk" ,""
        "a ""big"" one","two
        lines",5" nail

        """;
    Shell shell = new Shell(Path.of("../examples/strlang")).feeding(csv.getBytes(UTF_8));
    assertThat(shell.run("run table.str").out())
        .isEqualTo(
            """
            +-------------+-----------+---------+
            | item        | place     |         |
            +-------------+-----------+---------+
            | pen, red    | desk      |         |
            | a "big" one | two lines | 5" nail |
            +-------------+-----------+---------+
            """);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isReadyToShow(Path example, @TempDir Path folder) throws IOException {
    Shell shell = new Shell(folder);
    String file = example.toString();
    assertThat(shell.run(List.of("check", "--format", "json", file)).out().strip()).isEqualTo("[]");
    assertThat(shell.run(List.of("fmt", "--check", file)).status()).isZero();
    assertThat(Files.readString(example).split("\n\n", 2)[0])
        .startsWith("/")
        .containsIgnoringCase("try ");

    assertThat(Files.readAllLines(example)).allMatch(line -> line.length() <= COLUMNS);
    if (file.endsWith(".str")) {
      assertThat(shell.run(List.of("run", file)))
          .satisfies(
              run -> {
                assertThat(run.status()).isZero();
                assertThat(run.out()).isNotBlank();
              });
    } else {
      assertThat(shell.run(List.of("render", file, "-o", "drawing.trace")).status()).isZero();
      assertThat(shell.text("drawing.trace")).containsPattern("(?m)^(line|curve) ");
    }
  }
}

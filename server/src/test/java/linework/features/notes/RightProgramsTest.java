package linework.features.notes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Notes are worth reading only while right programs seldom get one. */
class RightProgramsTest {
  private static final String COMPARE = "src/test/resources/linework/features/compare/";
  private static final Path COURSE = Path.of(COMPARE + "course");

  @ParameterizedTest
  @CsvSource({
    "../examples, '', 25",
    "../tests/conformance, '', 90",
    COMPARE + "course, .target., 25",
    COMPARE + "answers/right, '', 50"
  })
  void atMostOneInTwentyGetsANote(Path folder, String partOfName, int atLeast) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(file -> file.getFileName().toString().contains(partOfName)).toList();
    }
    int programs = 0;
    Map<Path, List<String>> noted = new TreeMap<>();
    for (Path file : files) {
      Language language = Languages.ofFile(file.toString()).orElse(null);
      Analysis analysis = language == null ? null : language.analyze(new Source(read(file)));
      if (analysis != null && analysis.program() != null) {
        programs++;
        noted.put(file, Noted.about(analysis, inputOf(file)));
      }
    }
    noted.values().removeIf(List::isEmpty);

    assertThat(programs).isGreaterThanOrEqualTo(atLeast);
    assertThat(noted).hasSizeLessThanOrEqualTo(programs / 20);
  }

  private static String inputOf(Path program) throws IOException {
    String stem = program.getFileName().toString().replaceFirst("\\..*", "");
    for (Path input :
        List.of(
            program.resolveSibling(stem + ".in"),
            program.resolveSibling(stem + ".input.txt"),
            COURSE.resolve(stem + ".input.txt"))) {
      if (Files.exists(input)) {
        return read(input);
      }
    }
    return "3 + 4 * 2\nthe cat, 12, and the hat\n\n  last  line\n";
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}

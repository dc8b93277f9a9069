package linework.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import linework.base.source.Code;
import linework.base.source.Source;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.compiler.model.Model;
import linework.compiler.model.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual says what the product does. */
class ManualTest {
  private static final Path DOCS = Path.of("../docs");
  private static final Path DIAGNOSTICS = DOCS.resolve("diagnostics.md");
  private static final String PROGRAM = "(?s)```(firefly|firefly3d|frac|curve|strlang)\n(.*?)```";

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(DOCS)) {
      return Stream.concat(
              files, Stream.of(Path.of("../README.md"), Path.of("../tests/conformance/README.md")))
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @Test
  void everyProgramRunsCleanly() throws IOException {
    List<MatchResult> programs = new ArrayList<>();
    for (Path page : pages()) {
      programs.addAll(
          page.equals(DIAGNOSTICS) ? List.of() : matches(PROGRAM, Files.readString(page)));
    }
    assertThat(programs).hasSizeGreaterThanOrEqualTo(Languages.all().size());
    for (MatchResult program : programs) {
      assertThat(codesOf(program)).as(program.group(2)).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachCodeHasAnEntryWhoseProgramGetsIt(Code code) throws IOException {
    String page = Files.readString(DIAGNOSTICS);
    String heading = "\n### " + code.id() + "\n";
    assertThat(page).contains(heading);
    assertThat(codesOf(matches(PROGRAM, page.substring(page.indexOf(heading))).get(0)))
        .contains(code.id());
  }

  /** Each text has a place where the language offers its methods or actions. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '§',
      textBlock =
          """
      firefly3d ⇒ int main() { return 0; }
      frac ⇒ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) } }
      curve ⇒ int main() { [].getCurve(0).getPoint(0).getX(); }
      strlang ⇒ main(^) -> ^ { }
      """)
  void theTablesOfBuiltInsMatchTheirDeclarations(String id, String text) throws IOException {
    Model model = Languages.withId(id).orElseThrow().analyze(new Source(text)).model();
    List<String> declared =
        Stream.concat(
                model.symbols().stream(),
                model.choices().stream().flatMap(choice -> choice.options().stream()))
            .filter(symbol -> symbol.origin() != Symbol.Origin.PROGRAM)
            .map(Symbol::signature)
            .toList();
    List<String> listed =
        matches(
                "(?m)^\\| built-in .*\n.*\n((?:\\|.*\n)+)",
                Files.readString(DOCS.resolve("languages/" + id + ".md")))
            .stream()
            .flatMap(table -> table.group(1).lines())
            .flatMap(row -> matches("`([^`]+)`", row.substring(0, row.indexOf(" | "))).stream())
            .map(cell -> cell.group(1))
            .toList();
    assertThat(listed).containsExactlyInAnyOrderElementsOf(declared);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    String prose =
        Files.readString(page).replaceAll("(?s)```.*?```", "").replaceAll("`[^`\n]*`", "");
    for (MatchResult link :
        matches("(?:\\]\\(|src=\")(?!https?:)([^)#\"]*)(?:#([^)]*))?[)\"]", prose)) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(matches("(?m)^#+ (.*)", Files.readString(target)))
            .extracting(
                heading ->
                    heading
                        .group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
            .contains(link.group(2));
      }
    }
  }

  /** The codes of the diagnostics that checking and running a program give. */
  private List<String> codesOf(MatchResult program) throws IOException {
    Language language = Languages.withId(program.group(1)).orElseThrow();
    String file = "program" + language.extension();
    Shell shell = new Shell(folder).write(file, program.group(2));
    String said =
        shell.run("check " + file).err()
            + shell
                .run(file.endsWith(".str") ? "run " + file : "render " + file + " -o drawing.trace")
                .err();
    return matches("(?:error|warning)\\[([a-z-]+)\\]", said).stream()
        .map(found -> found.group(1))
        .toList();
  }

  private static List<MatchResult> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().toList();
  }
}

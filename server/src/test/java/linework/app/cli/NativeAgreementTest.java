package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import linework.backend.cpp.NativeBatch;
import linework.base.source.Source;
import linework.compiler.languages.Languages;
import linework.generator.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A native program gives the same status, output, errors and drawing as the command, to the last
 * bit. Half are optimised, and half run under the address and undefined-behaviour sanitizers.
 */
class NativeAgreementTest {
  private static final int SEEDS = Integer.getInteger("linework.native.seeds", 4);
  private static final int FIRST_SEED = Integer.getInteger("linework.native.firstSeed", 0);
  private static final Path CORNERS = Path.of("src/test/resources/linework/backend/cpp");

  private static final Map<String, String> OPTIMISED = new TreeMap<>();
  private static final Map<String, String> SANITIZED = new TreeMap<>();
  private static NativeBatch optimised;
  private static NativeBatch sanitized;

  @TempDir Path here;
  @TempDir Path there;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    for (String id : Programs.LANGUAGES) {
      for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
        String name = "seed" + seed + Languages.withId(id).orElseThrow().extension();
        (seed % 2 == 0 ? OPTIMISED : SANITIZED).put(name, Programs.generate(id, seed));
      }
    }
    try (Stream<Path> files = Files.list(CORNERS)) {
      for (Path file : files.toList()) {
        SANITIZED.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    optimised = new NativeBatch(OPTIMISED, folder, "-O2");
    sanitized =
        new NativeBatch(
            SANITIZED,
            folder,
            "-O0",
            "-fsanitize=address,undefined,float-cast-overflow",
            "-fno-sanitize-recover=all");
  }

  static Stream<String> programs() {
    return Stream.concat(OPTIMISED.keySet().stream(), SANITIZED.keySet().stream());
  }

  @ParameterizedTest
  @MethodSource("programs")
  void onAProgram(String name) throws Exception {
    Source source = new Source(OPTIMISED.getOrDefault(name, SANITIZED.get(name)));
    boolean usesRandom = Languages.ofFile(name).orElseThrow().analyze(source).model().usesRandom();
    agree(name, new byte[0], usesRandom ? "--seed -7" : "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--duration 0",
        "--duration 250",
        "--max-strokes 2",
        "--max-frames 1",
        "--max-calls 3"
      })
  void onAnOption(String option) throws Exception {
    agree("animation.cv", new byte[0], option);
    agree("bush.frac", new byte[0], option);
  }

  @Test
  void onInputHoweverItWasSaved() throws Exception {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = "café €" + end + end + "x".repeat(70_000) + "😀" + end + "last";
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("windows-1252"))) {
        agree("lines.str", text.getBytes(charset), "");
        agree("lines.str", ("\uFEFF" + text).getBytes(charset), "");
      }
    }
    agree("lines.str", new byte[] {0x7F, 'E', 'L', 'F', 0, 0, 0, 0}, "");
    agree("lines.str", HexFormat.of().parseHex("c3a980c3bc0aeda080e282"), "");
    agree("lines.str", "x".repeat(200_000).getBytes(UTF_8), "--max-memory 64K");
  }

  @Test
  void onFilesInPlaceOfStandardInput() throws Exception {
    for (Path folder : List.of(here, there)) {
      new Shell(folder)
          .write("a", "one\rtwo")
          .write("empty", "")
          .write("b", "\uFEFFé\r\n".getBytes(UTF_16LE))
          .write("bad", new byte[] {'\n', -23});
    }
    agree("lines.str", "piped".getBytes(UTF_8), "empty a - b bad a");
    agree("lines.str", "unread".getBytes(UTF_8), "a");
  }

  @Test
  void onTheWarningThatExplainsANote() throws Exception {
    Shell shell = new Shell(here).write("notes.str", SANITIZED.get("notes.str"));
    assertThat(sanitized.run("notes.str", there, new byte[0], List.of()).err())
        .isEqualTo(shell.run("run notes.str").err())
        .startsWith("notes.str:5:43: warning[unknown-escape]");
  }

  private void agree(String name, byte[] input, String options) throws Exception {
    boolean draws = !name.endsWith(".str");
    List<String> arguments =
        new ArrayList<>(options.isEmpty() ? List.of() : List.of(options.split(" ", -1)));
    if (draws) {
      arguments.addAll(List.of("-o", "drawing.trace"));
    }
    boolean fast = OPTIMISED.containsKey(name);
    NativeBatch.Result actual = (fast ? optimised : sanitized).run(name, there, input, arguments);

    Shell shell =
        new Shell(here).write(name, (fast ? OPTIMISED : SANITIZED).get(name)).feeding(input);
    arguments.addAll(0, List.of(draws ? "render" : "run", name));
    Shell.Result expected = shell.run(arguments);

    assertThat(fromFirstEvent(actual.err())).as(name).isEqualTo(fromFirstEvent(expected.err()));
    assertThat(actual.out()).as(name).isEqualTo(expected.out());
    assertThat(actual.status()).as(name).isEqualTo(expected.status() & 0xFF);
    if (draws) {
      assertThat(there.resolve("drawing.trace"))
          .as(name)
          .hasSameTextualContentAs(here.resolve("drawing.trace"));
    }
  }

  /** The command also shows the checker's warnings, each of which ends in an empty line. */
  private static String fromFirstEvent(String errors) {
    return errors.replaceAll("(?ms)^\\S+ warning\\[.*?\n\n", "");
  }
}

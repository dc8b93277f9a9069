package linework.backend.runtime.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import linework.backend.cpp.Cpp;
import linework.backend.cpp.NativeBatch;
import linework.backend.cpp.Prerequisites;
import linework.backend.cpp.Toolchain;
import linework.backend.runtime.Failure;
import linework.base.source.Source;
import linework.compiler.languages.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any bytes give the same lines, note and error, here and natively, however they are cut. */
class InputAgreementTest {
  private static final int LONGEST_LINE = 6000;
  private static final List<String> WORDS =
      List.of(
          "a",
          "word ",
          "some more words ",
          "\n",
          "\n",
          "\n",
          "\r\n",
          "\r",
          "é",
          "мир",
          "上漢",
          "😀",
          "\uFEFF",
          "\uFFFD",
          "\0",
          "\1\2\3",
          "x".repeat(2040));

  /** Takes the place of the system's {@code read}. */
  private static final String SHORT_READ =
      """
      #include <unistd.h>
      #include <cstdlib>
      static ssize_t short_read(int file, char* bytes, size_t size) {
        size_t most = std::atoi(std::getenv("PIECE"));
        return read(file, bytes, size < most ? size : most);
      }
      """;

  @Test
  void generatedInputs(@TempDir Path folder) throws Exception {
    String program = buildCopier(folder);
    Random random = new Random(1);
    for (int i = 0; i < Integer.getInteger("linework.inputs", 300); i++) {
      byte[] input = input(random);
      String expected = copy(input, 1 << 20);
      for (int piece : new int[] {1 << 20, 1 + random.nextInt(5)}) {
        assertThat(copy(input, piece)).as("input %d by %d", i, piece).isEqualTo(expected);
        NativeBatch.Result result =
            NativeBatch.execute(
                List.of("env", "PIECE=" + piece, program, "--max-memory", "" + LONGEST_LINE),
                folder,
                input);
        String said =
            result
                .err()
                .lines()
                .filter(line -> line.startsWith("a.str:"))
                .map(line -> line.replaceFirst(".*?(]|note): ", ""))
                .collect(Collectors.joining());
        assertThat(result.out() + said).as("native input %d by %d", i, piece).isEqualTo(expected);
      }
    }
  }

  private static byte[] input(Random random) {
    StringBuilder text = new StringBuilder(random.nextInt(4) == 0 ? "\uFEFF" : "");
    for (int i = random.nextInt(random.nextBoolean() ? 6 : 50); i > 0; i--) {
      text.append(WORDS.get(random.nextInt(WORDS.size())));
    }
    List<String> charsets =
        List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252");
    byte[] bytes =
        text.toString().getBytes(Charset.forName(charsets.get(random.nextInt(charsets.size()))));
    if (bytes.length == 0 || random.nextBoolean()) {
      return bytes;
    }
    // Versions of Java differ on what follows a lone high surrogate in UTF-16, so none is made.
    int at = random.nextInt(bytes.length);
    if (bytes[at] != (byte) 0xDE) {
      byte[] strays = HexFormat.of().parseHex("000a80a0c0c3dce0edf0f4ff");
      bytes[at] = strays[random.nextInt(strays.length)];
    }
    return Arrays.copyOf(bytes, Math.max(0, bytes.length - random.nextInt(4)));
  }

  private static String copy(byte[] input, int piece) {
    StringBuilder lines = new StringBuilder();
    StreamsHost host =
        new StreamsHost(StreamsTest.inPieces(input, piece), new ByteArrayOutputStream());
    try (Streams streams = new Streams(host.withMemory(LONGEST_LINE))) {
      while (!streams.input().endOfInput(0)) {
        lines.append(streams.input().readLine(0)).append("|\n");
      }
    } catch (Failure failure) {
      host.notes().add(failure.getMessage());
    }
    return lines + String.join("", host.notes());
  }

  private static String buildCopier(Path folder) throws Exception {
    Prerequisites.requireCompilerAndPcre2();
    Source source =
        new Source("main(^) -> ^ { <!end_input()> { write(read()); write(\"|\\n\"); } }");
    String cpp = Cpp.translate(Languages.ofFile("a.str").orElseThrow().analyze(source), "a.str");
    assertThat(cpp).contains(" ::read(");
    List<String> compiler = new ArrayList<>(Toolchain.installed().command());
    compiler.add("-O0");
    Path program = folder.resolve("copy");
    new Toolchain(compiler).build(SHORT_READ + cpp.replace(" ::read(", " short_read("), program);
    return program.toString();
  }
}

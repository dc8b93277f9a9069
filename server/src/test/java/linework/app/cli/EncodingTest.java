package linework.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one rule for text, through the commands. */
class EncodingTest {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final String COPY = "main(^) -> ^ { <!end_input()> { write(read() + \"\\n\"); } }";
  private static final String COPY_FILE = COPY.replace("{ <", "{ open(\"in\"; \"data.txt\"); <");
  private static final byte[] BAD = "a\ncafé\né\n".getBytes(ISO_8859_1);

  private Shell shell;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    shell = new Shell(folder).write("copy.str", COPY).write("file.str", COPY_FILE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check a.ff",
        "run a.ff",
        "render a.ff -o a.svg",
        "dump a.ff --stage ir",
        "compile a.ff -o a.cpp",
        "compare a.ff --target b.ff",
        "fmt a.ff"
      })
  void eachCommandNotesABadByteOnceAndTakesAnEncoding(String command) throws IOException {
    shell.write("a.ff", "1 on [1, 0]\n/* мир */\n/* мир */\n".getBytes(CYRILLIC));
    shell.write("b.ff", "1 on [1, 0]");

    Shell.Result plain = shell.run(command);
    assertThat(plain.status()).isZero();
    assertThat(plain.err()).hasLineCount(1).contains("a.ff", "line 2", "`--encoding ");
    Shell.Result named = shell.run(command + " --encoding windows-1251");
    assertThat(named.status()).isZero();
    assertThat(named.err()).doesNotContain("byte");
  }

  @Test
  void anUnknownEncodingIsWrongUsage() {
    for (String name : new String[] {"klingon", "a/b"}) {
      Shell.Result result = shell.run("run copy.str --encoding " + name);
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains("--encoding", name, "windows-1252");
    }
  }

  @Test
  void aBadByteInTheInputIsReplacedAndNotedOnce() throws IOException {
    Shell.Result piped = shell.feeding(BAD).run("run copy.str");
    Shell.Result opened = shell.write("data.txt", BAD).run("run file.str");

    assertThat(piped.out()).isEqualTo(opened.out()).isEqualTo("a\ncaf\uFFFD\n\uFFFD\n");
    assertThat(piped.status() + opened.status()).isZero();
    assertThat(piped.err()).hasLineCount(1).contains("in the input, line 2", "`--encoding ");
    assertThat(opened.err()).hasLineCount(1).contains("in `data.txt`, line 2", "`--encoding ");
  }

  @Test
  void aRealReplacementCharacterIsNoBadByte() throws IOException {
    shell.write("say.str", "main(^)  -> ^ { write(read() + \"\uFFFD\"); }");
    shell.write("say.input.txt", "\uFFFD").write("say.target.txt", "\uFFFD\uFFFD");

    assertThat(shell.feeding("\uFFFD".getBytes(UTF_8)).run("run say.str"))
        .isEqualTo(new Shell.Result(0, "\uFFFD\uFFFD", ""));
    assertThat(shell.run("compare say.str")).isEqualTo(new Shell.Result(0, "say.str: match\n", ""));
    assertThat(shell.run("fmt say.str")).isEqualTo(new Shell.Result(0, "", ""));
    assertThat(shell.text("say.str")).startsWith("main(^) ->").contains("\uFFFD");
  }

  @Test
  void theNamedEncodingIsThatOfTheSourceTheInputAndTheFilesButNotOfTheOutput() throws IOException {
    String program =
        """
        main(^) -> ^ {
            $ all;
            all <- "да " + read();
            open("in"; "data.txt"); all <- all + read();
            open("out"; "own.txt"); write(all);
            open("out"; "stdout"); open("in"; "own.txt"); write(read());
        }
        """;
    shell.write("a.str", program.getBytes(CYRILLIC)).write("data.txt", "мир".getBytes(CYRILLIC));

    assertThat(shell.feeding("весь ".getBytes(CYRILLIC)).run("run a.str --encoding cp1251"))
        .isEqualTo(new Shell.Result(0, "да весь мир", ""));
  }

  @Test
  void compareReadsTargetsInputsAndFilesInTheNamedEncoding() throws IOException {
    shell.write("want.txt", "мир\n".getBytes(UTF_16)).write("data.txt", "мир\n".getBytes(CYRILLIC));

    for (String rest : new String[] {"--target want.txt", "--target data.txt"}) {
      Shell.Result result =
          shell.run("compare copy.str file.str --input data.txt --encoding cp1251 " + rest);
      assertThat(result.status()).as(result.toString()).isZero();
      assertThat(result.out()).contains("copy.str: match", "file.str: match");
    }
  }

  @Test
  void nothingIsGradedAgainstUtf16WithNoMark() throws IOException {
    shell.write("wide.txt", "hi\n".getBytes(UTF_16LE)).write("plain.txt", "hi\n");
    for (String rest : new String[] {"wide.txt --input plain.txt", "plain.txt --input wide.txt"}) {
      Shell.Result result = shell.run("compare copy.str --target " + rest);
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains("wide.txt", "zero bytes", "--encoding UTF-16LE");
    }
  }

  @Test
  void fmtNeverWritesBackAFileThatDidNotDecode() throws IOException {
    byte[] saved = "/* é */\n1   on [1,0]".getBytes(ISO_8859_1);
    Shell.Result inPlace = shell.write("a.ff", saved).run("fmt a.ff");
    Shell.Result piped = shell.feeding(saved).run("fmt - --language firefly");

    assertThat(shell.bytes("a.ff")).isEqualTo(saved);
    assertThat(inPlace.status()).isEqualTo(piped.status()).isEqualTo(2);
    assertThat(inPlace.err()).containsOnlyOnce("--encoding").contains("line 1", "left as it is");
    assertThat(piped.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "copy.str --target data.txt",
        "copy.str --target copy.str --input data.txt",
        "copy.str --target bad.str",
        "copy.str --target file.str",
        "copy.str",
        "a.ff --target bad.trace"
      })
  void nothingIsGradedAgainstAFileThatDidNotDecode(String arguments) throws IOException {
    shell
        .write("data.txt", BAD)
        .write("copy.input.txt", arguments.contains(" ") ? new byte[] {'a'} : BAD)
        .write("copy.target.txt", "a\ncaf\uFFFD\n\uFFFD\n")
        .write("bad.str", (COPY + "\n// é").getBytes(ISO_8859_1))
        .write("a.ff", "1 on [1, 0]")
        .write("bad.trace", "line 0 0 1 0\npicture é\n".getBytes(ISO_8859_1));
    Shell.Result result = shell.run("compare " + arguments);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("line 2", "`--encoding ");
    assertThat(result.out()).doesNotContain(": match");
  }

  @Test
  void aProgramOrTraceThatIsNotPlainTextIsCalledThat() throws IOException {
    shell
        .write("a.ff", "1 on [1, 0]".getBytes(UTF_16LE))
        .write("a.trace", "line 0 0 1 0\n".getBytes(UTF_16LE))
        .write("rich.ff", "{\\rtf1 a = 1}");

    assertThat(shell.run("check a.ff").err()).contains("zero bytes", "--encoding UTF-16LE");
    assertThat(shell.run("compare a.ff --target a.trace").err())
        .contains("a.trace", "--encoding UTF-16LE");
    assertThat(shell.run("compare a.ff --target a.trace --encoding UTF-16LE"))
        .isEqualTo(new Shell.Result(0, "a.ff: match\n", ""));
    assertThat(shell.run("check rich.ff").err()).contains("rich text");
  }
}

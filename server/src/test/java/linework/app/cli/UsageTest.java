package linework.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import linework.app.cli.startup.ArchiveTraining;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          draw a.ff                                   | `draw` is not a command; the commands are check, run
          a.ff                                        | as in `linework run a.ff`
          check                                       | needs the name of a program's file
          check a.ff --format xml                     | takes text or json, not `xml`
          check b.ff                                  | cannot read b.ff: there is no such file
          check notes.txt                             | its name must end in .ff, .ff3d, .frac, .cv or .str
          run a.ff a.str                              | takes one file
          run .                                       | is a folder
          run a.ff --sed 1                            | did you mean `--seed`?
          run a.ff --seed                             | `--seed` needs a value
          run a.ff --duration -5                      | a whole number of 0 or more, not `-5`
          run a.ff --max-memory lots                  | a number of bytes
          render a.ff                                 | needs `-o OUT`
          render a.ff -o a.jpg                        | its name must end in .svg, .png
          render a.ff -o a.obj                        | for drawings in space
          render a.ff -o gone/a.svg                   | its folder does not exist
          render a.str -o a.svg                       | use `linework run`
          render a.ff -o a.png --size 0               | at least 1 pixel
          render a.ff -o a.png --size big             | such as 800x600
          render a.ff -o a.png --size 10000x10000     | past the limit
          render a.ff -o a.svg --size 99999999999999999999 | past the limit
          render a.ff -o a.png --stroke-width 1,5     | such as 2 or 0.5
          render a.ff -o a.png --stroke-width 0       | more than 0
          render a.ff -o a.png --background plaid     | a colour such as
          render a.ff -o a.bmp --background transparent | a bmp cannot be transparent
          render a.ff -o a.png --view top             | this one is flat
          render a.ff -o a.png --picture 2            | there is no picture `2`
          render a.ff -o a.png --paper a4             | only an svg
          render a.ff -o a.svg --paper a7             | a0 to a6, letter
          render a.ff -o a.svg --paper 0x200          | each side of the paper
          render a.ff -o a.svg --paper 100x200 --orientation landscape | write 200x100
          render a.ff -o a.svg --paper a4 --pens 0    | from 1 to 1000
          render a.ff -o a.svg --orientation portrait | needs `--paper`
          render a.ff -o a.svg --pens 2               | needs `--paper`
          render a.ff -o a.svg --paper a4 --margin 105 | leave room on the paper
          render a.ff -o a.svg --margin 5             | needs `--paper`
          dump a.ff --stage asm                       | tokens, ast, ir, bytecode or cpp
          compile a.ff -o a.ff                        | is not overwritten
          preview a.ff --port 70000                   | from 0 to 65535
          preview b.ff --no-open                      | cannot read b.ff
          lsp a.ff                                    | takes no file
          """)
  void wrongUsageIsExplainedAndWritesNothing(String line, String explanation) throws IOException {
    Shell shell =
        new Shell(folder)
            .write("a.ff", "1 on [1, 0]")
            .write("a.str", "main(^) -> ^ {}")
            .write("notes.txt", "");
    var result = shell.run(line);
    assertThat(result.err()).startsWith("linework: ").contains(explanation);
    assertThat(result.status()).isEqualTo(2);
    assertThat(shell.names()).containsExactly("a.ff", "a.str", "notes.txt");
  }

  @Test
  void helpNamesCommandsLanguagesAndOptions() {
    Shell shell = new Shell(folder);
    assertThat(shell.run("--help").out()).contains("  render ", "Curve (.cv)", "Exit status");
    assertThat(shell.run("render --help")).isEqualTo(shell.run("help render"));
    assertThat(shell.run("render -h").out()).contains("--stroke-width", "--max-strokes");
    assertThat(shell.run("--version").out()).startsWith("linework ");
  }

  @Test
  void anOddNameIsJustAName() throws IOException {
    Shell shell = new Shell(folder).write("-a.ff", "1 on [1, 0]");
    assertThat(shell.run("render -o @${user.home}%n.svg -- -a.ff").status()).isZero();
    assertThat(shell.names()).containsExactly("-a.ff", "@${user.home}%n.svg");
  }

  @Test
  void everyPartOfTheArchiveTrainingWorks() throws Exception {
    assertThat(ArchiveTraining.perform(folder)).isEmpty();
  }
}

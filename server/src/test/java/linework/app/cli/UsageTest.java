package linework.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import linework.app.cli.startup.ArchiveTraining;
import linework.compiler.languages.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
          dump a.ff a.str                             | takes one file, but got a.ff and a.str
          run a.ff a.str                              | takes one file
          run a.str notes.txt gone.txt                | cannot read gone.txt: there is no such file
          run a.str .                                 | cannot read .: it is a folder
          run a.str - -                               | only once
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
          render a.ff --ouput a.png                   | has no option `--ouput`
          render a.ff -o a.png --seed 1.5             | `--seed` takes a whole number, not `1.5`
          compare a.ff --tolerance NaN                | such as 2 or 0.5
          compare a.ff --tolerance 101                | from 0 to 100, not `101`
          exercises                                   | needs the name of a folder
          exercises my course                         | takes one folder
          grade my class --exercises e -o out         | takes one folder or zip, but got my and class
          grade --exercises e -o out                  | needs the name of a folder or zip
          help draw                                   | `draw` is not a command
          --draw                                      | `--draw` is not a command
          draw check a.ff                             | `draw` is not a command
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
    assertThat(shell.run("render --help"))
        .isEqualTo(shell.run("help render"))
        .isEqualTo(shell.run("--help render"));
    assertThat(shell.run("check -h").out()).containsIgnoringWhitespaces(Languages.anyId());
    assertThat(shell.run("render -h").out()).contains("--stroke-width", "--max-strokes");
    assertThat(shell.run("--version").out()).startsWith("linework ");
  }

  @Test
  void anOddNameIsJustAName() throws IOException {
    Shell shell = new Shell(folder).write("-a.ff", "1 on [1, 0]");
    assertThat(shell.run("render -o @${user.home}%n.svg -- -a.ff").status()).isZero();
    assertThat(shell.names()).containsExactly("-a.ff", "@${user.home}%n.svg");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@a.ff", "check", "help"})
  void aFileMayBeNamedLikeAFileOfArgumentsOrACommand(String name) throws IOException {
    Shell shell = new Shell(folder).write(name, "1 on oops");
    assertThat(shell.run("check " + name + " --language firefly").err()).startsWith(name + ":1:6:");
  }

  @Test
  void withNoCommandTheHelpIsAnError() {
    Shell shell = new Shell(folder);
    assertThat(shell.run(List.of())).isEqualTo(new Shell.Result(2, "", shell.run("--help").out()));
  }

  @Test
  void everyPartOfTheArchiveTrainingWorks() throws Exception {
    assertThat(ArchiveTraining.perform(folder)).isEmpty();
  }
}

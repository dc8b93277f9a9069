package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pages of programs, of Markdown and of traces. How they behave is tested in a browser. */
class RenderedPagesTest {
  private static final String GRAM =
      "gram g = { alphabet: [F, l], init: 'F', rules: { 'F' -> 'F l F', 'F' -> move(1), 'l' -> lturn(50) } }\n";
  private static final String MOVING =
      "int main() { int x; while (x < 3) { x++; clear(); draw([lineXY(x, 0, 9, 9)]); pause(100); } }";

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @Test
  void aPageHoldsEveryPictureAndALargeOneIsAnImage() throws IOException {
    shell.write("in/a.frac", GRAM + "main() { draw(g, 2); grow(g, 2); draw(g, 30); }");
    assertThat(shell.run("render in/a.frac -o a.html --size 60").status()).isZero();
    assertThat(shell.text("a.html"))
        .containsSubsequence("<h1>a.frac</h1>", "<svg", "<svg", ">Pause<", "data:image/png");
    shell.run("render in/a.frac -o a.html --picture 2 --at 600");
    assertThat(shell.text("a.html")).containsOnlyOnce("<svg").doesNotContain(">Pause<");
  }

  @Test
  void aTextProgramShowsItsOutputAndWhereItFailed() throws IOException {
    shell.write("a.str", "main(^) -> ^ { # n; write(\"<b>\");\nwrite(to_string(1 / n)); }");
    Shell.Result result = shell.run("render a.str -o a.html");
    assertThat(result.status()).as(result.err()).isEqualTo(3);
    assertThat(shell.text("a.html"))
        .contains("<samp>&lt;b&gt;</samp>", "Line 2:", "line marked\" data-line=\"2\"")
        .doesNotContain("<b>");
  }

  @ParameterizedTest
  @CsvSource({
    "a.cv, svg",
    "a.cv, gif",
    "a.cv, trace",
    "a.frac, png",
    "a.frac, trace",
    "a.ff3d, obj"
  })
  void aTraceGivesTheFileOfItsProgram(String program, String format) throws IOException {
    shell.write("a.cv", MOVING).write("a.frac", GRAM + "main() { grow(g, 2); draw(g, 3); }");
    shell.write(
        "a.ff3d", "int main() { forward(1.0); rotate(\"up\", 60); forward(2.0); return 0; }");
    shell.run("render " + program + " -o t.TRACE");
    shell.run("render " + program + " --size 80 -o direct." + format);
    assertThat(shell.run("render t.TRACE --size 80 -o traced." + format).status()).isZero();
    assertThat(shell.bytes("traced." + format)).isEqualTo(shell.bytes("direct." + format));
  }

  @Test
  void aTracesPagePlaysAndHasNoCode() throws IOException {
    shell.write("a.cv", MOVING).run("render a.cv -o a.trace");
    assertThat(shell.run("render a.trace -o - --format html").out())
        .contains("data-appears=\"200\" data-vanishes=\"300\"")
        .doesNotContain("data-line=", "<pre");
  }

  @Test
  void aHandoutHoldsItsPicturesTablesAndImages() throws IOException {
    String handout =
        """
        ---
        author: nobody
        ---
        # A *first* line

        | a | b |
        | - | - |
        | ![one](my%20cat+.png) | <img width=9 src='../logo.svg'> |

        - ```FF picture-only
          1234 on [1, 0]
          ```

        ~~~firefly picture
        5678 on [1, 0]
        ~~~

        ```firefly
        not run, and <wrong>
        ```
        """;
    shell.write("in/a.md", handout.replace("\n", "\r\n").getBytes(UTF_16));
    shell.write("in/my cat+.png", "cat").write("logo.svg", "logo");
    assertThat(shell.run("render in/a.md -o a.html")).isEqualTo(new Shell.Result(0, "", ""));
    assertThat(shell.text("a.html"))
        .containsSubsequence(
            "<title>A first line</title>",
            "<td><img src=\"data:image/png;base64,Y2F0\"",
            "<img width=9 src=\"data:image/svg+xml;base64,bG9nbw==\">",
            "<svg",
            "<svg",
            ">5678<",
            "wrong")
        .doesNotContain("nobody", ">1234<", "<wrong>");
  }

  @Test
  void aProblemInAHandoutIsShownInItsPlaceAndNamesItsLine() throws IOException {
    shell.write("secret.txt", "private").write("a.ff", "1 on [1, 0]");
    shell.write(
        "a.md",
        """
        ![](secret.txt)
        ![](missing.png)
        ```firefy picture
        ```
        > ```firefly picture-only
        > steps = 3
        > steps on [1, 0]
        > ```
        """);
    Shell.Result result = shell.run("render a.md -o a.html");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .containsSubsequence(
            "a.md:1: the image secret.txt is left out",
            "a.md:2: the image missing.png is left out: there is no such file",
            "a.md:3: a fence has a picture only if",
            "a.md:7:",
            "on line 6");
    assertThat(shell.text("a.html")).contains("Line 2:", "line marked").doesNotContain("base64");
  }

  @ParameterizedTest
  @CsvSource({
    "ff picture only",
    "ff picture_only",
    "ff pitcure-only",
    "firefy picture-only",
    "picture-only"
  })
  void aMistypedFenceGivesNoSolutionAway(String info) throws IOException {
    shell.write("a.md", "```" + info + "\n1 on [1, 0] /* SECRET */\n```\n");

    Shell.Result result = shell.run("render a.md -o a.html");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("a.md:1: a fence");
    assertThat(shell.text("a.html")).contains(">a fence").doesNotContain("SECRET");
  }

  @Test
  void aHandoutHoldsNoComments() throws IOException {
    shell.write("a.md", "<!-- SECRET\n\n<img src=a.png> -->\n\nOne<!-- SECRET --> `<!-- two -->`");

    assertThat(shell.run("render a.md -o a.html")).isEqualTo(new Shell.Result(0, "", ""));
    assertThat(shell.text("a.html")).contains("One <code>&lt;!-- two").doesNotContain("SECRET");
  }

  @Test
  void aTraceOverTheLimitNamesItsOption() throws IOException {
    shell.write("a.cv", MOVING).run("render a.cv -o a.trace");

    assertThat(shell.run("render a.trace -o a.svg --max-strokes 2").err())
        .contains("a.trace has over 2 strokes; raise the limit with `--max-strokes`");
    assertThat(shell.run("render a.trace -o a.svg --max-strokes 3").status()).isZero();
  }

  @Test
  void aFenceWritesNoFileAndItsFailureNamesItsLine() throws IOException {
    shell.write(
        "a.md",
        """

        ```strlang picture
        main(^) -> ^ { # n; open("out"; "made.txt"); write("x");
        n <- 1 / n; }
        ```
        """);
    Shell.Result result = shell.run("render a.md -o a.html");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).startsWith("a.md:4:");
    assertThat(shell.names()).containsExactly("a.html", "a.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          render a.md -o a.png              | can only become a page
          render a.md -o a.pdf              | print the .html in a browser
          render a.md -o a.md --format html | is no name for
          render a.md -o a.html --size 9    | `--size` is for a program
          render a.trace -o a.png --set a=1 | `--set` is for a program
          render a.trace -o a.png           | cannot read a.trace: line 2 is damaged
          """)
  void whatCannotWorkIsRefused(String line, String message) throws IOException {
    Shell.Result result = shell.write("a.md", "text").write("a.trace", "clear\nlien").run(line);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(shell.names()).containsExactly("a.md", "a.trace");
    assertThat(shell.text("a.md")).isEqualTo("text");
  }
}

package linework.backend.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import linework.backend.cpp.NativeBatch.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** Single files, built and run as a user would. */
class ToolchainTest {
  @TempDir Path folder;

  @Test
  void namesAMissingCompiler() {
    assertThatThrownBy(
            () ->
                Toolchain.named(folder.resolve("absent++").toString())
                    .build("", folder.resolve("x")))
        .hasMessageContainingAll("absent++", "apt install g++", "CXX");
  }

  @Test
  void namesAMissingLibrary() throws Exception {
    Prerequisites.requireCompilerAndPcre2();
    String cpp = CppTest.translate("a.str", "main(^) -> # { -> \"a\" % \"a\"; }");
    String elsewhere = cpp.replace("#include <pcre2.h>", "#include <absent/pcre2.h>");
    assertThatThrownBy(() -> Toolchain.installed().build(elsewhere, folder.resolve("x")))
        .hasMessageContaining("libpcre2-dev");
  }

  @Test
  void aDrawingIsSavedAsAnSvgNamedAfterTheProgram() throws Exception {
    String program = build("my corner.ff", "2 on [1, 0]  1 on [0, 1]");
    assertThat(run(program)).isEqualTo(new Result(0, "", ""));
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("my corner.svg").toFile());
    assertThat(((Element) svg.getElementsByTagName("path").item(0)).getAttribute("d"))
        .isEqualTo("M40 730L960 730L960 270");

    assertThat(run(program, "-o", "a.png"))
        .isEqualTo(new Result(2, "", "error: `-o` needs a name that ends in .svg or .trace\n"));
    assertThat(run(program, "--seed", "x").err()).contains("`--seed` cannot be `x`");
    assertThat(run(program, "-o", "absent/a.svg").err()).contains("cannot write absent/a.svg");
    assertThat(run(program, "--help").out()).contains("--duration N");
  }

  @Test
  void anSvgShowsWhiteInkAndNearInkAndSaysWhatIsOffTheCanvas() throws Exception {
    // The red line is drawn last, but crosses behind the white one.
    String crossing =
        """
        int main() {
          setPenColor((255, 255, 250)); forward(1.0); forward(-2.0); resetPos();
          setPen(false); rotate("right", 60); rotate("up", 25); forward(-0.5); setPen(true);
          setPenColor((255, 0, 0)); rotate("up", 90); forward(0.5); forward(-1.0);
          return 0;
        }""";
    run(build("a.ff3d", crossing));
    String svg = Files.readString(folder.resolve("a.svg"));
    assertThat(svg.lastIndexOf("stroke=\"#000000\"")).isGreaterThan(svg.lastIndexOf("#ff0000"));
    assertThat(svg).contains("#ff0000");
    String off = "int main() { draw([lineXY(100,100,100,1800)]); draw(circle(200,(720,1200))); }";
    assertThat(run(build("a.cv", off)).err())
        .matches("note: 7[234]% of the ink is off the canvas.*\n");
  }

  @Test
  void findsHomebrewsLibraryOnAMac() throws Exception {
    Files.createFile(Files.createDirectory(folder.resolve("include")).resolve("pcre2.h"));
    assertThat(Toolchain.pcre2Folders("Mac OS X", folder.toString()))
        .containsExactly("-I" + folder + "/include", "-L" + folder + "/lib");
    assertThat(Toolchain.pcre2Folders("Linux", folder.toString())).isEmpty();
  }

  @Test
  void aDrawingIsWrittenIntoTheFileThatIsThere() throws Exception {
    String program = build("a.ff", "2 on [1, 0]");
    Path link = Files.createSymbolicLink(folder.resolve("a.svg"), Path.of("real.svg"));
    assertThat(run(program).status()).isZero();
    String drawing = Files.readString(folder.resolve("real.svg"));
    Path other = Files.createLink(folder.resolve("other.svg"), folder.resolve("real.svg"));
    Files.writeString(other, "old ".repeat(1000));
    assertThat(run(program).status()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(other).hasContent(drawing);
    assertThat(folder.resolve("a.svg.part")).doesNotExist();

    Files.createSymbolicLink(folder.resolve("full.svg"), Path.of("/dev/full"));
    if (Files.exists(folder.resolve("full.svg"))) {
      assertThat(run(program, "-o", "full.svg").err()).contains("is kept in full.svg.part");
      assertThat(folder.resolve("full.svg.part")).hasContent(drawing);
    }
  }

  @Test
  void aStillOfAnAnimationIsItsLastFrame() throws Exception {
    String program =
        build(
            "a.cv",
            "int main() { int x; while (1) { x++; draw([lineXY(x, 0, 9, 9)]); pause(100); clear(); } }");
    assertThat(run(program, "--duration=300").status()).isZero();
    assertThat(Files.readString(folder.resolve("a.svg")))
        .contains("viewBox=\"0 0 1440 900\"", "d=\"M3 900C3 900 3 900 9 891\"");
  }

  @Test
  void aRunThatFailsBeforeItDrawsLeavesTheOldFile() throws Exception {
    String program = build("a.ff", "1 on [0, 0]");
    Files.writeString(folder.resolve("a.svg"), "old");
    assertThat(run(program).err()).contains("error[zero-direction]", "a.svg is left as it was");
    assertThat(folder.resolve("a.svg")).hasContent("old");
    assertThat(folder.resolve("a.svg.part")).doesNotExist();
  }

  @Test
  void anInputThatIsAlsoTheOutputIsRefused() throws Exception {
    String program = build("a.str", "main(^) -> ^ { write(read()); }");
    Path text = Files.writeString(folder.resolve("text"), "one");
    Process process =
        new ProcessBuilder(program, text.toString())
            .redirectOutput(ProcessBuilder.Redirect.appendTo(text.toFile()))
            .start();
    assertThat(process.getErrorStream()).asString(UTF_8).contains("it is also the output");
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(text).hasContent("one");
  }

  @Test
  void aClosedPipeEndsAFilterQuietly() throws Exception {
    Process process =
        new ProcessBuilder(build("a.str", "main(^) -> # { <1> { write(\"y\\n\"); } }")).start();
    assertThat(process.getInputStream().readNBytes(4)).isEqualTo("y\ny\n".getBytes(UTF_8));
    process.getInputStream().close();
    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  private String build(String name, String text) throws Exception {
    Prerequisites.requireCompilerAndPcre2();
    Path executable = folder.resolve("a program");
    String compiler = String.join(" ", Toolchain.installed().command());
    Toolchain.named(compiler + " -O0 -Wall -Wextra -pedantic -Werror")
        .build(CppTest.translate(name, text), executable);
    return executable.toString();
  }

  private Result run(String... line) throws Exception {
    return NativeBatch.execute(List.of(line), folder, new byte[0]);
  }
}

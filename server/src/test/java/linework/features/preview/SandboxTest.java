package linework.features.preview;

import static linework.features.preview.Previewed.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import linework.run.PreviewLimits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxTest {
  @TempDir Path folder;
  private Path workspace;

  @BeforeEach
  void makeFiles() throws IOException {
    workspace = Files.createDirectory(folder.resolve("work"));
    Files.writeString(workspace.resolve("notes.txt"), "inside\n");
    Files.writeString(folder.resolve("private.txt"), "outside\n");
    Files.writeString(Files.createDirectory(folder.resolve("work2")).resolve("a.txt"), "outside\n");
    Files.createSymbolicLink(workspace.resolve("link.txt"), folder.resolve("private.txt"));
    Files.createSymbolicLink(workspace.resolve("up"), folder);
  }

  @Test
  void theInputIsTheViewers() {
    try (var file = new Previewed("strlang", "main(^) -> # { write(read() + \"!\"); -> 4; }")) {
      JsonObject scene = file.scene("input: 'héllo 🙂'");
      assertThat(List.of(at(scene, "output"), at(scene, "exitStatus")))
          .containsExactly("héllo 🙂!", "4");
    }
  }

  @Test
  void writtenFilesAreShownAndCanBeReadBackButTheDiskIsUntouched() throws IOException {
    JsonObject scene =
        run(
            """
        open("out"; "new.txt"); write("fresh\\n");
        open("out"; "notes.txt"); write("added\\n");
        open("out"; "../private.txt"); write("mine\\n");
        open("out"; "stdout");
        open("in"; "./new.txt"); write(read() + " ");
        open("in"; "notes.txt"); write(read() + " " + read() + " ");
        open("in"; "../private.txt"); write(read());
        """,
            PreviewLimits.within(workspace));
    assertThat(at(scene, "output")).isEqualTo("fresh inside added mine");
    assertThat(at(scene, "files.0")).isEqualTo("{\"name\":\"new.txt\",\"text\":\"fresh\\n\"}");
    assertThat(workspace.toFile().list()).containsExactlyInAnyOrder("notes.txt", "link.txt", "up");
    assertThat(Files.readString(workspace.resolve("notes.txt"))).isEqualTo("inside\n");
    assertThat(Files.readString(folder.resolve("private.txt"))).isEqualTo("outside\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../private.txt",
        "../missing.txt",
        "link.txt",
        "up/private.txt",
        "up/missing.txt",
        "../work2/a.txt"
      })
  void nothingOutsideTheWorkspaceIsRead(String name) {
    JsonObject scene = read(name, PreviewLimits.within(workspace));
    assertThat(at(scene, "output")).isEmpty();
    assertThat(at(scene, "failure.message")).contains("only inside the workspace");
  }

  @Test
  void aWorkspaceReachedThroughALinkIsRead() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("alias"), workspace);
    assertThat(at(read("notes.txt", PreviewLimits.within(link)), "output")).isEqualTo("inside");
    assertThat(at(read("missing.txt", PreviewLimits.within(link)), "failure.message"))
        .contains("missing.txt")
        .doesNotContain("workspace");
  }

  @Test
  void nothingIsReadInAnUntrustedWorkspace() {
    assertThat(
            at(
                read("notes.txt", new PreviewLimits(workspace, List.of(), 60, 1000)),
                "failure.message"))
        .contains("trusted");
  }

  private static JsonObject read(String name, PreviewLimits limits) {
    return run("open(\"in\"; \"" + name + "\"); write(read());", limits);
  }

  private static JsonObject run(String body, PreviewLimits limits) {
    try (var file = new Previewed("strlang", "main(^) -> ^ { " + body + " }")) {
      file.limits = limits;
      return file.scene("");
    }
  }
}

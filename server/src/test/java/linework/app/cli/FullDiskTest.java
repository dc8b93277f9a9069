package linework.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import linework.app.cli.Shell.Result;
import linework.backend.cpp.Prerequisites;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real process on a disk of 256 KB, which is mounted for each script alone. */
@EnabledOnOs(OS.LINUX)
class FullDiskTest {
  private static Installation installation;
  @TempDir Path folder;

  @BeforeAll
  static void install(@TempDir Path home) throws IOException {
    installation = Installation.in(home);
  }

  @Test
  void fmtLeavesAHardLinkedSourceAsItWas() throws Exception {
    // The disk holds this and its tidy draft, but not the tidy text twice.
    Files.writeString(folder.resolve("old"), "1 on[1,0]\n".repeat(11_200));
    Result result =
        onSmallDisk(
            "cp ../old a.ff; ln a.ff b.ff; linework fmt a.ff; echo $?; cmp a.ff ../old; ls -A");
    assertThat(result.out()).isEqualTo("2\na.ff\nb.ff\n");
    assertThat(result.err()).contains("cannot write a.ff").doesNotContain("kept");
  }

  @Test
  void aDiskThatFillsWhileOverwritingLeavesTheDraft() throws Exception {
    // Writing into the holes of a sparse file takes new room, as on a disk that copies on writing.
    Files.writeString(folder.resolve("a.ff"), "1 on [1, 0]\n".repeat(7_500));
    Result result =
        onSmallDisk(
            """
            truncate -s 200K a.trace; ln a.trace b.trace
            linework render ../a.ff -o a.trace; wc -l <"$(ls .linework-*)"
            """);
    assertThat(result.err()).contains("its new content is kept in");
    assertThat(result.out()).isEqualTo("7500\n");
  }

  @Test
  void aFailedBuildKeepsTheOldExecutable() throws Exception {
    Files.writeString(folder.resolve("a.ff"), "1 on [1, 0]");
    Files.writeString(
        folder.resolve("cxx"), "while [ $1 != -o ]; do shift; done; cat /dev/zero >$2");
    assertThat(
            onSmallDisk(
                    "echo old >a; CXX='sh ../cxx' linework compile ../a.ff -o a; echo $?; cat a; ls -A")
                .out())
        .isEqualTo("2\nold\na\n");
  }

  @Test
  void aNativeProgramKeepsTheOldDrawing() throws Exception {
    Prerequisites.requireCompilerAndPcre2();
    Files.writeString(folder.resolve("a.ff"), "n = 0 while n < 7500 { 1 on [1, 0] n = n + 1 }");
    String script =
        "CXX='c++ -O0' linework compile ../a.ff -o ../a; echo old >a.trace; ../a -o a.trace; echo $?; cat a.trace; ls";
    assertThat(onSmallDisk(script).out()).isEqualTo("2\nold\na.trace\n");
  }

  @Test
  void warmUpNamesTheCauseAndRemembersNoFailure() throws Exception {
    assertThat(
            onSmallDisk("LINEWORK_CACHE=$PWD linework warm-up; echo $?; ls | grep -v lock$; true"))
        .isEqualTo(new Result(0, "2\n", "linework: cannot write the cache: the disk is full\n"));
  }

  private Result onSmallDisk(String script) throws Exception {
    Files.createDirectory(folder.resolve("disk"));
    Files.writeString(
        folder.resolve("script"),
        "mount -t tmpfs -o size=256k tmpfs disk && cd disk && touch ../mounted || exit\n" + script);
    Result result = installation.run(folder, "unshare --map-root-user --mount sh script");
    if (Files.notExists(folder.resolve("mounted"))) {
      throw Prerequisites.skipOutsideCi(
          "a full disk needs `unshare` from util-linux, and user namespaces",
          new IOException(result.err()));
    }
    return result;
  }
}

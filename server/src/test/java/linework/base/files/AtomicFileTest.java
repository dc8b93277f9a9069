package linework.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @Test
  void ownerGroupAndModeAreKept(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.ff"), "the old text");
    Files.setAttribute(file, "unix:mode", 0600);
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 1234);
      Files.setAttribute(file, "unix:gid", 5678);
    }
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
    try (AtomicFile atomic = AtomicFile.of(file)) {
      for (Path each : list(folder)) {
        assertThat(Files.readAttributes(each, "unix:uid,gid,mode")).isEqualTo(before);
      }
      atomic.output().write(NEW);
      atomic.publish();
    }
    assertThat(file).hasContent("new");
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "o", "old", "the old text"})
  void aHardLinkHoldsTheNewTextToo(String old, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.ff"), old);
    Path other = Files.createLink(folder.resolve("b.ff"), file);
    AtomicFile.write(file, NEW);
    assertThat(other).hasContent("new");
    assertThat(list(folder)).containsExactly(file, other);
  }

  @Test
  void linksToAFileThatIsNotThereYetAreWrittenThrough(@TempDir Path folder) throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.createSymbolicLink(inner.resolve("second"), Path.of("../out.svg"));
    Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("inner/second"));
    AtomicFile.write(first, NEW);
    assertThat(first).isSymbolicLink();
    assertThat(folder.resolve("out.svg")).hasContent("new");
  }

  @Test
  void aLoopOfLinksIsRefused(@TempDir Path folder) throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> AtomicFile.write(loop, NEW)).hasMessageContaining("circle");
    assertThat(loop).isSymbolicLink();
  }

  @Test
  void anUnpublishedDraftChangesNothing(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.ff"), "old");
    try (AtomicFile atomic = AtomicFile.of(file)) {
      atomic.output().write(NEW);
    }
    assertThat(file).hasContent("old");
    assertThat(list(folder)).containsExactly(file);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}

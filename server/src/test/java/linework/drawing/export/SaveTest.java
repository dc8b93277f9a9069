package linework.drawing.export;

import static linework.drawing.export.Sketches.SMALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import linework.drawing.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SaveTest {
  private final Scene scene = Sketches.path(0, 0, 1, 1).scene();
  @TempDir Path folder;

  @Test
  void progressRisesToTheEnd() throws Exception {
    var many = Sketches.path(IntStream.range(0, 40_000).asDoubleStream().toArray());
    List<Double> heard = new ArrayList<>();
    Sketches.bytes(many, Format.PNG, SMALL.withProgress(heard::add));
    assertThat(heard).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
  }

  @Test
  void aFailureLeavesTheOldFileWholeAndNothingBesideIt() throws Exception {
    Path file = Files.writeString(folder.resolve("a.svg"), "old");
    Options cancelled =
        SMALL.withProgress(
            fraction -> {
              throw new CancellationException();
            });
    assertThatThrownBy(() -> Export.save(scene, Format.SVG, cancelled, file))
        .isInstanceOf(CancellationException.class);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.svg");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndPermissionsSurvive() throws Exception {
    Path file = Files.writeString(folder.resolve("a.trace"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("b.trace"), file);
    Export.save(scene, Format.TRACE, SMALL, link);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("line 0 0 1 1");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}

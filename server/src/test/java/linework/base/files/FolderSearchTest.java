package linework.base.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderSearchTest {
  @Test
  void findsWantedFilesUnderTheNameGiven(@TempDir Path folder) throws IOException {
    Path real = folder.resolve(".real");
    for (String name :
        List.of("b.ff", "a/c.ff", "d.txt", ".e.ff", ".git/f.ff", "node_modules/g.ff")) {
      Path file = real.resolve(name);
      Files.createDirectories(file.getParent());
      Files.createFile(file);
    }
    Files.createSymbolicLink(real.resolve("loop"), real);
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    assertThat(search(100).in(link)).containsExactly(link.resolve("a/c.ff"), link.resolve("b.ff"));
    assertThat(search(1).in(link)).isEmpty();
  }

  private static FolderSearch search(int mostEntries) {
    return new FolderSearch(name -> name.endsWith(".ff"), mostEntries, (file, failure) -> {});
  }
}

package linework.app.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import linework.app.lsp.documents.FileUris;
import org.junit.jupiter.api.Test;

class FileUrisTest {
  @Test
  void anyCharacterMayBeRawOrEscaped() {
    for (char c = 1; c < 128; c++) {
      Path file = Path.of("/a" + c + "z/b.ff");
      assertThat(FileUris.path("file://" + file)).contains(file);
      assertThat(FileUris.path(file.toUri().toString())).contains(file);
    }
  }

  @Test
  void rawAndEscapedCharactersMayBeMixed() {
    assertThat(FileUris.path("file://localhost/[1]%20é%C3%A9😀%"))
        .contains(Path.of(URI.create("file:///%5B1%5D%20%C3%A9%C3%A9%F0%9F%98%80%25")));
  }

  @Test
  void whatNamesNoFileHasNoPath() {
    for (String uri : List.of("untitled:a", "git:/a.ff", "file:", "file:///a%00", "")) {
      assertThat(FileUris.path(uri)).as(uri).isEmpty();
    }
  }
}

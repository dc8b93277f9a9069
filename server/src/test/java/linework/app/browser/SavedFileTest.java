package linework.app.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import linework.base.source.Edit;
import linework.compiler.languages.firefly.FireflyLanguage;
import linework.features.preview.Previewed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedFileTest {
  @Test
  void aSliderThatCannotSaveSaysWhy(@TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("square.ff"), Previewed.SQUARE);
    SavedFile file = new SavedFile(path, FireflyLanguage.LANGUAGE, UTF_8, bad -> {});
    Files.delete(path);
    assertThatThrownBy(() -> file.apply(file.text(), "Move a slider", List.of(Edit.insert(0, " "))))
        .hasMessage("square.ff cannot be saved: there is no such file or folder.");
  }
}

package linework.features.preview;

import static linework.features.preview.Previewed.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StarterTest {
  @ParameterizedTest
  @ValueSource(strings = {"firefly", "firefly3d", "frac", "curve", "strlang"})
  void anEmptyDocumentCanStartFromAProgramThatRuns(String language) {
    try (Previewed document = new Previewed(language, " \n")) {
      JsonObject empty = document.scene("");
      assertThat(
              document
                  .ask("linework.preview.start", "version: " + at(empty, "version"))
                  .getAsBoolean())
          .isTrue();
      assertThat(document.code()).isEqualTo(empty.get("starter").getAsString());

      JsonObject started = document.scene("");
      assertThat(at(started, "state")).isEqualTo("done");
      assertThat(started.has("starter")).isFalse();
    }
  }

  @Test
  void itNeverReplacesWhatWasTyped() {
    try (Previewed document = new Previewed("firefly", "/* mine */")) {
      JsonObject scene = document.scene("");
      assertThat(scene.has("starter")).isFalse();
      assertThat(
              document
                  .ask("linework.preview.start", "version: " + at(scene, "version"))
                  .getAsBoolean())
          .isFalse();
      assertThat(document.code()).isEqualTo("/* mine */");
    }
  }
}

package linework.features.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import linework.drawing.export.Sketches;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Stage;
import org.junit.jupiter.api.Test;

class SavedPicturesTest {
  @Test
  void theLastPictureKeepsItsNameAndEarlierOnesAreNumbered() {
    assertThat(saved(List.of("tree", "bush", "Tree", "tree")).files())
        .containsExactly(
            Map.entry("tree-1.bmp", 0),
            Map.entry("bush.bmp", 1),
            Map.entry("Tree.bmp", 2),
            Map.entry("Tree-2.bmp", 2),
            Map.entry("tree.bmp", 3));
  }

  @Test
  void anEndlessLoopDoesNotFillTheDisk() {
    SavedPictures saved = saved(Collections.nCopies(500, "tree"));
    assertThat(saved.files()).hasSize(101).containsEntry("tree.bmp", 499);
    assertThat(saved.leftOut()).isEqualTo(399);
  }

  @Test
  void aProgramWithNoPictureSavesNothing() {
    assertThat(saved(List.of()).files()).isEmpty();
  }

  private static SavedPictures saved(List<String> grams) {
    Recorder recorder = new Recorder(Sketches.FLAT);
    grams.forEach(gram -> recorder.picture(gram, /* animated= */ false));
    var naming = new Stage.PictureFiles(10, "bmp", "gif", 1000);
    return SavedPictures.of(recorder.scene().pictures(), naming, "program");
  }
}

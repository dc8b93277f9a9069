package linework.features.render;

import java.util.ArrayList;
import java.util.List;
import linework.drawing.export.ExportException;
import linework.drawing.export.Format;
import linework.drawing.scene.Picture;
import org.jspecify.annotations.Nullable;

/** Which of a program's pictures is written to a file. */
final class PictureChoice {

  private static final int MOST_LISTED = 10;

  private PictureChoice() {}

  /**
   * The index of the last picture that fits what was asked. For a GIF, an animation comes first.
   */
  static int of(List<Picture> pictures, @Nullable String asked, Format format)
      throws ExportException {
    int chosen = -1;
    for (int i = 0; i < pictures.size(); i++) {
      Picture picture = pictures.get(i);
      boolean fits =
          asked == null || asked.equals(picture.name()) || asked.equals(Integer.toString(i + 1));
      boolean worse =
          format == Format.GIF
              && chosen >= 0
              && pictures.get(chosen).animated()
              && !picture.animated();
      chosen = fits && !worse ? i : chosen;
    }
    if (chosen < 0) {
      throw new ExportException(
          "there is no picture `" + asked + "`; the program makes " + list(pictures));
    }
    return chosen;
  }

  static String leftOut(List<Picture> pictures, int chosen) {
    return "the program makes "
        + list(pictures)
        + ", and only "
        + label(pictures, chosen)
        + " was written";
  }

  static String leftOutOfPage(int made, int shown) {
    return "the program makes " + made + " pictures, and a page shows the first " + shown;
  }

  private static String list(List<Picture> pictures) {
    if (pictures.size() == 1) {
      return "only one"
          + (pictures.get(0).name().isEmpty() ? "" : ", `" + pictures.get(0).name() + "`");
    }
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < Math.min(pictures.size(), MOST_LISTED); i++) {
      labels.add(label(pictures, i));
    }
    return pictures.size()
        + " pictures ("
        + String.join(", ", labels)
        + (pictures.size() > MOST_LISTED ? ", …)" : ")");
  }

  private static String label(List<Picture> pictures, int index) {
    return (index + 1) + " `" + pictures.get(index).name() + "`";
  }
}

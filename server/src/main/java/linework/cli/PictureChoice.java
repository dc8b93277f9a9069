package linework.cli;

import java.util.ArrayList;
import java.util.List;
import linework.export.Format;
import linework.scene.Picture;
import org.jspecify.annotations.Nullable;

/** Which of a program's pictures {@code render} writes. */
final class PictureChoice {
  static final Flag FLAG =
      new Flag(
          "--picture",
          "PICTURE",
          "Which picture to write, by its name or its number from 1. The default is the last.");

  private static final int MOST_LISTED = 10;

  private PictureChoice() {}

  /**
   * The index of the last picture that fits what was asked. For a GIF, an animation comes first.
   */
  static int of(List<Picture> pictures, @Nullable String asked, Format format) throws Refusal {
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
      throw new Refusal("there is no picture `" + asked + "`; the program makes " + list(pictures));
    }
    return chosen;
  }

  static String leftOut(List<Picture> pictures, int chosen) {
    return "the program makes "
        + list(pictures)
        + ", and only "
        + label(pictures, chosen)
        + " was written; choose another with `--picture`";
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

package linework.features.render;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import linework.drawing.scene.Picture;
import linework.drawing.scene.Stage;

/**
 * The files that a program saves as it runs. Of pictures with one name, the last is {@code
 * tree.bmp}, and those before it are {@code tree-1.bmp}, {@code tree-2.bmp} and so on.
 *
 * @param files each file's name, and the index of its picture
 * @param leftOut how many pictures got no file, because of {@link #MOST_NUMBERED}
 */
public record SavedPictures(Map<String, Integer> files, int leftOut) {
  /** A loop that draws for ever would fill the disk. */
  public static final int MOST_NUMBERED = 100;

  public static SavedPictures of(
      List<Picture> pictures, Stage.PictureFiles naming, String program) {
    // Many disks take names that differ only in case for the same name.
    List<String> keys =
        pictures.stream().map(it -> naming.name(it, program).toLowerCase(Locale.ROOT)).toList();
    Map<String, Integer> last = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      last.put(keys.get(i), i);
    }

    Map<String, Integer> files = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    int numbered = 0;
    for (int i = 0; i < keys.size() && !pictures.get(i).name().isEmpty(); i++) {
      String name = naming.name(pictures.get(i), program);
      // The files are written in order, so on such a disk the last picture is the one that stays.
      files.remove(name);
      files.put(name, i);
      if (last.getOrDefault(keys.get(i), i) != i && ++numbered <= MOST_NUMBERED) {
        int number = counts.merge(keys.get(i), 1, Integer::sum);
        files.put(name.replaceFirst("\\.\\w+$", "-" + number + "$0"), i);
      }
    }
    return new SavedPictures(files, Math.max(0, numbered - MOST_NUMBERED));
  }
}

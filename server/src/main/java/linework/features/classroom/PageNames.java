package linework.features.classroom;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import linework.base.source.Phrases;

/** Gives each pupil's page a name that is safe on any disk and in a link, and is no other's. */
final class PageNames {
  private static final int LONGEST = 50;

  /** Windows takes these for devices. */
  private static final String RESERVED = "(?i)|con|prn|aux|nul|(com|lpt)\\d";

  private final Set<String> taken = new HashSet<>();

  /** The path of a pupil's page in the {@link ReportFolder}. */
  String next(String pupil) {
    String stem =
        Phrases.shortened(pupil, LONGEST)
            .replaceAll("[^\\p{L}\\p{M}\\p{Nd}]+", "-")
            .replaceAll("^-|-$", "");
    stem = stem.matches(RESERVED) ? stem + "_" : stem;
    String name = stem;
    for (int number = 2; !taken.add(name.toUpperCase(Locale.ROOT)); number++) {
      name = stem + "_" + number;
    }
    return ReportFolder.PUPILS + "/" + name + ".html";
  }
}

package linework.features.classroom;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pupil's row of the grade book.
 *
 * @param page the name of their page's file
 * @param work in the order of the exercises
 */
record Pupil(String name, String page, boolean late, List<Work> work, List<Leftover> leftovers) {
  /**
   * How they did in one exercise.
   *
   * @param file null if they handed in none
   */
  record Work(
      String exercise,
      double maxPoints,
      @Nullable HandedFile file,
      boolean isStarter,
      Score score) {}

  double points() {
    return work.stream().mapToDouble(each -> each.score.points()).sum();
  }

  double maxPoints() {
    return work.stream().mapToDouble(Work::maxPoints).sum();
  }
}

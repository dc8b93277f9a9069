package linework.features.classroom;

import java.util.List;
import linework.features.compare.Grade.Result;
import org.jspecify.annotations.Nullable;

/**
 * A pupil's row of the grade book. The pages' templates call the public methods.
 *
 * @param page the name of their page's file
 * @param work in the order of the exercises
 */
record Pupil(String name, String page, boolean late, List<Work> work, List<Leftover> leftovers) {
  /**
   * A file for an exercise, in whose place another counts.
   *
   * @param points what it would earn; 0 where the file that counts has full points
   */
  record Copy(HandedFile file, double points) {}

  /**
   * How the pupil did in one exercise.
   *
   * @param link leads to the exercise on the pupil's page
   * @param file null if the pupil handed in none
   */
  record Work(
      String pupil,
      String link,
      String exercise,
      double maxPoints,
      @Nullable HandedFile file,
      boolean isStarter,
      Score score,
      List<Copy> copies) {

    public boolean matches() {
      return score.result() == Result.MATCH;
    }

    /** The result in a word. */
    public String result() {
      return isStarter && !matches() ? "starter" : score.result().id();
    }

    public String points() {
      return Spreadsheet.points(score.points());
    }

    String share() {
      return Pupil.share(score.points(), maxPoints);
    }
  }

  public String total() {
    return Spreadsheet.points(points());
  }

  /** Such as "5 of 6 points". */
  String share() {
    return share(points(), maxPoints());
  }

  double maxPoints() {
    return work.stream().mapToDouble(Work::maxPoints).sum();
  }

  private double points() {
    return work.stream().mapToDouble(each -> each.score.points()).sum();
  }

  private static String share(double points, double most) {
    String unit = most == 1 ? " point" : " points";
    return Spreadsheet.points(points) + " of " + Spreadsheet.points(most) + unit;
  }
}

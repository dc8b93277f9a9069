package linework.features.classroom;

import java.util.List;
import java.util.Map;
import linework.features.classroom.Pupil.Work;
import linework.features.page.Html;
import linework.features.page.Page;

/** The page that a pupil gets: one file with their own work, which links to nothing. */
final class PupilPage {
  private record Section(
      String exercise, String points, String file, boolean isStarter, Html feedback) {}

  private record Ungraded(String file, String reason) {}

  private PupilPage() {}

  static String of(Pupil pupil, ReportFolder report) {
    List<Ungraded> ungraded =
        pupil.leftovers().stream()
            .filter(Leftover::isUnplaced)
            .map(each -> new Ungraded(each.file().ownName(), each.reason()))
            .toList();
    Map<String, Object> values =
        Map.of(
            "name", pupil.name(),
            "total", total(pupil),
            "sections", pupil.work().stream().map(each -> section(each, report)).toList(),
            "hasUngraded", !ungraded.isEmpty(),
            "ungraded", ungraded);
    return Page.of(pupil.name(), Html.fill(PupilPage.class, "pupil", values));
  }

  /** Such as "5 of 6 points". */
  static String total(Pupil pupil) {
    return share(pupil.points(), pupil.maxPoints());
  }

  static String share(double points, double most) {
    return Spreadsheet.points(points)
        + " of "
        + Spreadsheet.points(most)
        + (most == 1 ? " point" : " points");
  }

  private static Section section(Work work, ReportFolder report) {
    return new Section(
        work.exercise(),
        share(work.score().points(), work.maxPoints()),
        work.file() == null ? "" : work.file().ownName(),
        work.isStarter(),
        new Html(report.read(work.score().feedback())));
  }
}

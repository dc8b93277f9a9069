package linework.features.classroom;

import java.util.List;
import java.util.Map;
import linework.features.classroom.ClassPage.Remark;
import linework.features.classroom.Pupil.Work;
import linework.features.page.Html;
import linework.features.page.Page;

/** The page that a pupil gets: one file with their own work, which links to nothing. */
final class PupilPage {
  private record Section(
      String exercise, String points, String file, boolean isStarter, Html feedback) {}

  private PupilPage() {}

  static String of(Pupil pupil, ReportFolder report) {
    List<Remark> ungraded =
        pupil.leftovers().stream()
            .filter(Leftover::isUnplaced)
            .map(each -> new Remark(each.file().ownName(), each.reason()))
            .toList();
    Map<String, Object> values =
        Map.of(
            "name", pupil.name(),
            "total", pupil.share(),
            "sections", pupil.work().stream().map(each -> section(each, report)).toList(),
            "hasUngraded", !ungraded.isEmpty(),
            "ungraded", ungraded);
    return Page.of(pupil.name(), Html.fill(PupilPage.class, "pupil", values));
  }

  private static Section section(Work work, ReportFolder report) {
    return new Section(
        work.exercise(),
        work.share(),
        work.file() == null ? "" : work.file().ownName(),
        work.isStarter(),
        new Html(report.read(work.score().feedback())));
  }
}

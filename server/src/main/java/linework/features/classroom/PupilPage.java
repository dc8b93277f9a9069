package linework.features.classroom;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
            .map(each -> new Remark(nameOf(each.file(), pupil), each.reason()))
            .toList();
    Map<String, Object> values =
        Map.of(
            "name", pupil.name(),
            "total", pupil.share(),
            "sections", pupil.work().stream().map(each -> section(each, pupil, report)).toList(),
            "hasUngraded", !ungraded.isEmpty(),
            "ungraded", ungraded);
    return Page.of(pupil.name(), Html.fill(PupilPage.class, "pupil", values));
  }

  private static Section section(Work work, Pupil pupil, ReportFolder report) {
    return new Section(
        work.exercise(),
        work.share(),
        work.file() == null ? "" : nameOf(work.file(), pupil),
        work.isStarter(),
        new Html(report.read(work.score().feedback())));
  }

  /** A file's own name, or its whole name where the pupil has two files of that own name. */
  private static String nameOf(HandedFile file, Pupil pupil) {
    long namesakes =
        Stream.concat(
                pupil.work().stream().map(Work::file),
                pupil.leftovers().stream().map(Leftover::file))
            .filter(each -> each != null && each.ownName().equals(file.ownName()))
            .count();
    return namesakes > 1 ? file.name() : file.ownName();
  }
}

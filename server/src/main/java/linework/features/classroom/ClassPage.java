package linework.features.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Phrases;
import linework.compiler.languages.Languages;
import linework.features.classroom.Pupil.Work;
import linework.features.compare.Grade.Result;
import linework.features.page.Html;
import linework.features.page.Page;

/**
 * The class at a glance, for the teacher alone.
 *
 * @param pupils at least one
 * @param nobodys the files that belong to no pupil
 */
record ClassPage(List<Pupil> pupils, List<Leftover> nobodys, ReportFolder report) {
  /** How much markup all the pictures may take. */
  private static final long MOST_PICTURE_BYTES = 16 << 20;

  /** A file, and what there is to say about it. */
  record Remark(String file, String reason) {}

  String html() {
    List<Remark> warnings = warnings();
    List<Remark> passedOver = remarks(false).toList();
    Map<String, Object> values =
        Map.of(
            "count",
            Phrases.count(pupils.size(), "pupil"),
            "maxPoints",
            Spreadsheet.points(pupils.get(0).maxPoints()),
            "rows",
            pupils,
            "walls",
            walls(),
            "legend",
            Feedback.legend(true),
            "warningCount",
            warnings.isEmpty() ? "" : Phrases.count(warnings.size(), "file"),
            "warnings",
            warnings,
            "passedOverCount",
            passedOver.isEmpty() ? "" : Phrases.count(passedOver.size(), "file"),
            "passedOver",
            passedOver);
    return Page.of("Grades", Html.fill(ClassPage.class, "class", values));
  }

  /** The files that the teacher should look at, since points may be missing for them. */
  List<Remark> warnings() {
    List<Remark> warnings = new ArrayList<>(remarks(true).toList());
    for (Work work : pupils.stream().flatMap(pupil -> pupil.work().stream()).toList()) {
      HandedFile file = work.file();
      if (file == null) {
        continue;
      }
      if (work.score().doubt() != null) {
        warnings.add(new Remark(file.name(), work.score().doubt()));
      } else if (work.score().result() == Result.ERRORS
          && Languages.ofFile(file.ownName()).isEmpty()) {
        warnings.add(
            new Remark(
                file.name(),
                "It has errors, and its name is not quite that of a program. Is it the right file?"));
      }
    }
    return warnings;
  }

  private Stream<Remark> remarks(boolean unplaced) {
    return Stream.concat(
            nobodys.stream(), pupils.stream().flatMap(each -> each.leftovers().stream()))
        .filter(each -> each.isUnplaced() == unplaced)
        .map(each -> new Remark(each.file().name(), each.reason()));
  }

  private List<ExerciseWall> walls() {
    int count = pupils.get(0).work().size();
    return IntStream.range(0, count)
        .mapToObj(
            index -> {
              List<Work> all = pupils.stream().map(pupil -> pupil.work().get(index)).toList();
              return ExerciseWall.of(all, index + 1, MOST_PICTURE_BYTES / count, report);
            })
        .toList();
  }
}

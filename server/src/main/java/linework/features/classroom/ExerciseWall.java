package linework.features.classroom;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import linework.base.source.Phrases;
import linework.features.classroom.Pupil.Work;
import linework.features.page.Html;
import org.jspecify.annotations.Nullable;

/**
 * One exercise's section of the {@link ClassPage}: the pupils, grouped by their results.
 *
 * @param same the pupils whose code is the same, in groups
 */
record ExerciseWall(
    String exercise,
    int number,
    String maxPoints,
    String matching,
    boolean hasMarks,
    List<Group> groups,
    boolean hasSame,
    List<List<Work>> same) {

  /** {@code hintFor} names the pupil whose hint is shown, if the others have other hints. */
  record Group(
      @Nullable Html difference,
      String count,
      String result,
      boolean matches,
      String points,
      @Nullable Html hint,
      String hintFor,
      List<Work> members) {}

  /**
   * Groups every pupil's work on one exercise.
   *
   * @param room how many bytes the pictures may take. Past that, the rarest results have none
   */
  static ExerciseWall of(List<Work> all, int number, long room, ReportFolder report) {
    // The commonest mistake comes first, and after the mistakes those who made none or nothing.
    List<List<Work>> alike =
        grouped(all.stream(), work -> work.result() + work.score().sameResult())
            .sorted(Comparator.comparing(group -> rankOf(group.get(0))))
            .toList();
    List<Group> groups = new ArrayList<>();
    for (List<Work> members : alike) {
      Path picture = members.get(0).score().difference();
      room -= picture == null ? 0 : picture.toFile().length();
      groups.add(
          group(members, picture == null || room < 0 ? null : new Html(report.read(picture))));
    }
    Stream<Work> written =
        all.stream().filter(work -> !work.isStarter() && !work.score().sameCode().isEmpty());
    List<List<Work>> same =
        grouped(written, work -> work.score().sameCode())
            .filter(group -> group.size() > 1)
            .toList();
    return new ExerciseWall(
        all.get(0).exercise(),
        number,
        Spreadsheet.points(all.get(0).maxPoints()),
        all.stream().filter(Work::matches).count() + " of " + all.size(),
        all.stream().anyMatch(work -> work.score().isDrawn()),
        groups,
        !same.isEmpty(),
        same);
  }

  private static Group group(List<Work> members, @Nullable Html difference) {
    Work first = members.get(0);
    String hint = first.score().hint();
    return new Group(
        difference,
        Phrases.count(members.size(), "pupil"),
        first.result(),
        first.matches(),
        first.share(),
        hint.isEmpty() ? null : Html.message(hint),
        members.stream().allMatch(each -> each.score().hint().equals(hint)) ? "" : first.pupil(),
        members);
  }

  /** The groups of work with equal keys, the largest first. */
  private static Stream<List<Work>> grouped(Stream<Work> all, Function<Work, String> key) {
    return all.collect(groupingBy(key, LinkedHashMap::new, toList())).values().stream()
        .sorted(Comparator.comparing(group -> -group.size()));
  }

  private static int rankOf(Work work) {
    return work.matches() ? 1 : work.file() == null || work.isStarter() ? 2 : 0;
  }
}

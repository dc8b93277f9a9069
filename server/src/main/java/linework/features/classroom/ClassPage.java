package linework.features.classroom;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Phrases;
import linework.compiler.languages.Languages;
import linework.features.classroom.Pupil.Work;
import linework.features.compare.Grade.Result;
import linework.features.page.Html;
import linework.features.page.Page;
import org.jspecify.annotations.Nullable;

/**
 * The class at a glance, for the teacher alone.
 *
 * @param pupils at least one
 * @param nobodys the files that belong to no pupil
 */
record ClassPage(List<Pupil> pupils, List<Leftover> nobodys, ReportFolder report) {
  /** How much markup all the pictures may take. Past that, the rarest results have none. */
  private static final long MOST_PICTURE_BYTES = 16 << 20;

  /** A file, and what there is to say about it. */
  record Remark(String file, String reason) {}

  private record Row(String name, String page, boolean late, List<Cell> cells, String total) {}

  private record Cell(String link, String points, String result, boolean matches) {}

  private record Wall(
      String exercise,
      int number,
      String maxPoints,
      String matching,
      boolean hasMarks,
      List<Group> groups,
      boolean hasSame,
      List<Names> same) {}

  private record Group(
      @Nullable Html difference,
      String count,
      String result,
      boolean matches,
      String points,
      @Nullable Html hint,
      String hintFor,
      List<Link> links) {}

  private record Names(List<Link> links) {}

  private record Link(String name, String link) {}

  String html() {
    List<Remark> warnings = warnings();
    List<Remark> passedOver = remarks(false).toList();
    Map<String, Object> values =
        Map.of(
            "count", Phrases.count(pupils.size(), "pupil"),
            "maxPoints", Spreadsheet.points(pupils.get(0).maxPoints()),
            "rows", pupils.stream().map(ClassPage::row).toList(),
            "walls", exercises().mapToObj(this::wall).toList(),
            "legend", Feedback.legend(true),
            "warningCount", warnings.isEmpty() ? "" : Phrases.count(warnings.size(), "file"),
            "warnings", warnings,
            "passedOverCount", passedOver.isEmpty() ? "" : Phrases.count(passedOver.size(), "file"),
            "passedOver", passedOver);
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

  private IntStream exercises() {
    return IntStream.range(0, pupils.get(0).work().size());
  }

  private static Row row(Pupil pupil) {
    List<Cell> cells = new ArrayList<>();
    for (Work work : pupil.work()) {
      cells.add(
          new Cell(
              linkTo(pupil, cells.size()).link,
              Spreadsheet.points(work.score().points()),
              wordFor(work),
              work.score().result() == Result.MATCH));
    }
    return new Row(
        pupil.name(), pupil.page(), pupil.late(), cells, Spreadsheet.points(pupil.points()));
  }

  private Wall wall(int index) {
    Function<Pupil, Work> work = pupil -> pupil.work().get(index);
    List<List<Pupil>> alike =
        grouped(pupils, work.andThen(each -> wordFor(each) + each.score().sameResult()));
    // The commonest mistake comes first, and after the mistakes those who made none or nothing.
    alike.sort(Comparator.comparing(group -> rankOf(work.apply(group.get(0)))));
    List<Group> groups = new ArrayList<>();
    long room = MOST_PICTURE_BYTES / exercises().count();
    for (List<Pupil> group : alike) {
      Path picture = work.apply(group.get(0)).score().difference();
      room -= picture == null ? 0 : picture.toFile().length();
      groups.add(
          group(group, index, picture == null || room < 0 ? null : new Html(report.read(picture))));
    }
    List<Pupil> authors =
        pupils.stream()
            .filter(
                each ->
                    !work.apply(each).isStarter() && !work.apply(each).score().sameCode().isEmpty())
            .toList();
    List<Names> same =
        grouped(authors, work.andThen(each -> each.score().sameCode())).stream()
            .filter(group -> group.size() > 1)
            .map(group -> new Names(links(group, index)))
            .toList();
    long matching =
        pupils.stream().filter(each -> work.apply(each).score().result() == Result.MATCH).count();
    Work any = work.apply(pupils.get(0));
    return new Wall(
        any.exercise(),
        index + 1,
        Spreadsheet.points(any.maxPoints()),
        matching + " of " + pupils.size(),
        pupils.stream().anyMatch(each -> work.apply(each).score().isDrawn()),
        groups,
        !same.isEmpty(),
        same);
  }

  private static Group group(List<Pupil> members, int index, @Nullable Html difference) {
    Work first = members.get(0).work().get(index);
    String hint = first.score().hint();
    boolean isShared =
        members.stream().allMatch(each -> each.work().get(index).score().hint().equals(hint));
    return new Group(
        difference,
        Phrases.count(members.size(), "pupil"),
        wordFor(first),
        first.score().result() == Result.MATCH,
        PupilPage.share(first.score().points(), first.maxPoints()),
        hint.isEmpty() ? null : Html.message(hint),
        isShared ? "" : members.get(0).name(),
        links(members, index));
  }

  /** The largest group first. */
  private static List<List<Pupil>> grouped(List<Pupil> pupils, Function<Pupil, String> key) {
    List<List<Pupil>> groups =
        new ArrayList<>(
            pupils.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values());
    groups.sort(Comparator.comparing(group -> -group.size()));
    return groups;
  }

  private static int rankOf(Work work) {
    return work.score().result() == Result.MATCH
        ? 1
        : work.file() == null || work.isStarter() ? 2 : 0;
  }

  private static String wordFor(Work work) {
    return work.isStarter() && work.score().result() != Result.MATCH
        ? "starter"
        : work.score().result().id();
  }

  private static List<Link> links(List<Pupil> pupils, int index) {
    return pupils.stream().map(pupil -> linkTo(pupil, index)).toList();
  }

  private static Link linkTo(Pupil pupil, int index) {
    return new Link(pupil.name(), pupil.page() + "#exercise-" + (index + 1));
  }
}

package linework.features.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import linework.base.threads.Cancellation;
import linework.compiler.Language;
import linework.features.classroom.HandIn.Answer;
import linework.features.classroom.Pupil.Copy;
import linework.features.classroom.Pupil.Work;
import linework.features.compare.Exercise;
import linework.features.compare.ProgramName;
import linework.features.compare.Secrets;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/**
 * Grades a class, and writes its grade book and pages.
 *
 * @param exercises loads the exercise for a program of a name
 * @param limits gives the limits of a program whose data files lie beside a target
 * @param progress hears a line for each pupil that is graded. The extension reads the count at its
 *     start
 * @param notes hears of each file to check
 */
public record ClassGrading(
    Assignment assignment,
    Function<ProgramName, Exercise> exercises,
    Function<Path, PreviewLimits> limits,
    ReportFolder report,
    Consumer<String> progress,
    Consumer<String> notes) {

  /**
   * Grades a folder or a zip.
   *
   * @param teachers the folder of the exercises, which may lie among the pupils'
   * @throws IOException if the submissions cannot be read
   */
  public void grade(Path submissions, Path teachers) throws IOException {
    Roster roster = new Roster(read(submissions, teachers), assignment);
    List<HandIn> handIns = new ArrayList<>(roster.handIns());
    List<HandedFile> nobodys = new ArrayList<>(roster.nobodys());
    if (handIns.stream().allMatch(each -> each.answers(assignment).isEmpty())) {
      nobodys.removeIf(file -> addAsPupil(file, handIns));
    }
    if (handIns.isEmpty()) {
      throw new IOException(
          "it has no pupil's work; give each pupil a folder, with files that are named after the exercises");
    }
    List<Pupil> pupils = new ArrayList<>();
    PageNames pages = new PageNames();
    try (Marking marking = new Marking(report)) {
      List<Supplier<Pupil>> started =
          handIns.stream().map(each -> start(each, pages.next(each.pupil()), marking)).toList();
      for (Supplier<Pupil> each : started) {
        Pupil pupil = each.get();
        pupils.add(pupil);
        report.add(pupil.page(), PupilPage.of(pupil, report));
        String count = "[" + pupils.size() + "/" + handIns.size() + "] ";
        progress.accept(count + pupil.name() + ": " + pupil.share());
      }
    }
    ClassPage page =
        new ClassPage(pupils, nobodys.stream().map(Leftover::ofNobody).toList(), report);
    report.add(ReportFolder.GRADES, gradeBook(pupils));
    report.add(ReportFolder.INDEX, page.html());
    report.publish();
    page.warnings().forEach(each -> notes.accept(each.file() + ": " + each.reason()));
  }

  private HandedFile read(Path submissions, Path teachers) throws IOException {
    Unpacker unpacker = new Unpacker(report, limits.apply(teachers).encoding());
    if (Files.isRegularFile(submissions)) {
      return unpacker.download(submissions);
    }
    return new Inventory(path -> Secrets.isAmong(path, List.of(teachers)), unpacker::inspect)
        .of("", submissions)
        .without(this::isOnlyAReport);
  }

  /** A grading's folder is no pupil, but a pupil stays one if a grading is written into theirs. */
  private boolean isOnlyAReport(HandedFile folder) {
    return folder.isFolder()
        && report.isThisOrAnother(folder.path())
        && folder
            .files()
            .noneMatch(
                file -> file.language().isPresent() || assignment.answeredBy(file).isPresent());
  }

  /**
   * Where no file says whose it is, as in Google Classroom's folder of uploads, each program is a
   * row under its file's name. With only one exercise, that name may be any.
   */
  private boolean addAsPupil(HandedFile file, List<HandIn> handIns) {
    HandedFile answer = file;
    String pupil = file.ownName();
    if (assignment.answeredBy(file).isEmpty()) {
      if (assignment.targets().size() > 1 || file.language().isEmpty()) {
        return false;
      }
      pupil = file.programName().orElseThrow().stem();
      String exercise = assignment.targets().keySet().iterator().next();
      answer = file.withOwnName(exercise + file.language().get().extension());
    }
    return handIns.add(new HandIn(pupil, file.name(), false, List.of(answer)));
  }

  /** Starts to grade a pupil's programs, and gives what waits for them. */
  private Supplier<Pupil> start(HandIn handIn, String page, Marking marking) {
    Map<String, Answer> answers = handIn.answers(assignment);
    List<Supplier<Work>> work = new ArrayList<>();
    for (String exercise : assignment.targets().keySet()) {
      String link = page + "#exercise-" + (work.size() + 1);
      work.add(start(handIn.pupil(), link, exercise, answers.get(exercise), marking));
    }
    return () -> {
      List<Work> done = work.stream().map(Supplier::get).toList();
      return new Pupil(
          handIn.pupil(),
          page,
          handIn.late(),
          done,
          Leftover.of(handIn, answers, done, assignment));
    };
  }

  private Supplier<Work> start(
      String pupil, String link, String name, @Nullable Answer answer, Marking marking) {
    HandedFile file = answer == null ? null : answer.latest();
    Exercise exercise = exerciseFor(name, file);
    Future<Score> score = marking.start(file, exercise, limitsOf(exercise));
    List<Supplier<Copy>> copies = new ArrayList<>();
    for (HandedFile copy : answer == null ? List.<HandedFile>of() : answer.others()) {
      Exercise own = exerciseFor(name, copy);
      Future<Double> points = marking.startCopy(copy, score, own, limitsOf(own));
      copies.add(() -> new Copy(copy, Cancellation.await(points)));
    }
    boolean isStarter = file != null && assignment.isStarter(file);
    return () ->
        new Work(
            pupil,
            link,
            name,
            exercise.maxPoints(),
            file,
            isStarter,
            Cancellation.await(score),
            copies.stream().map(Supplier::get).toList());
  }

  private Exercise exerciseFor(String name, @Nullable HandedFile file) {
    Language language = file == null ? null : file.language().orElse(null);
    return exercises.apply(new ProgramName(name, language));
  }

  private PreviewLimits limitsOf(Exercise exercise) {
    return limits.apply(exercise.target().path()).withholding(report::holds);
  }

  /** Excel reads a CSV file as UTF-8 only if it starts with a byte-order mark. */
  private String gradeBook(List<Pupil> pupils) {
    StringBuilder csv = new StringBuilder("\uFEFF");
    csv.append(row("pupil", assignment.targets().keySet().stream(), "total"));
    for (Pupil pupil : pupils) {
      csv.append(row(pupil.name(), pupil.work().stream().map(Work::points), pupil.total()));
    }
    return csv.toString();
  }

  private static String row(String first, Stream<String> middle, String last) {
    return Spreadsheet.row(
        Stream.of(Stream.of(first), middle, Stream.of(last)).flatMap(cells -> cells).toList());
  }
}

package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.app.cli.terminal.Glyphs;
import linework.base.command.Refusal;
import linework.features.classroom.Assignment;
import linework.features.classroom.ClassGrading;
import linework.features.classroom.ReportFolder;
import linework.features.compare.Exercise;
import linework.features.compare.ExerciseFolder;
import linework.features.compare.ProgramName;
import linework.features.compare.TargetFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code linework grade}: makes a grade book and pages of what a class has handed in. */
@Command(
    name = "grade",
    description = "Grade a class: write its points, an overview, and a page for each pupil.")
final class GradeClassCommand extends GradingCommand {
  @Parameters(
      paramLabel = "SUBMISSIONS",
      description =
          "A folder or a zip, with a folder for each pupil, or as Moodle, Canvas, Google Classroom or GitHub Classroom gives it.")
  private String submissions = "";

  @Option(
      names = "--exercises",
      paramLabel = "FOLDER",
      required = true,
      description = "Your exercises, with their targets and cases.")
  private String exercises = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The folder for grades.csv, index.html and the pupils' pages.")
  private String output = "";

  @Override
  int run(Console console) {
    if (output.matches("(?is).*\\.(csv|xlsx?|html|zip)")
        && !Files.isDirectory(console.path(output))) {
      throw Refusal.because(
          "`--output` names a folder, which gets grades.csv and the pages; try `-o grades`");
    }
    try {
      Path handedIn = console.path(submissions).toRealPath();
      Targets targets = new Targets(console, null, exercises, file -> load(file, console));
      Path teachers = console.path(exercises).toRealPath();
      ExerciseFolder folder = targets.serving(teachers);
      requireApart(handedIn, teachers, folder, console.path(output));
      folder.targets().keySet().forEach(name -> targets.teachers(new ProgramName(name, null)));
      boolean liesAmongData = !teachers.startsWith(handedIn);
      try (ReportFolder report = new ReportFolder(console.path(output), output)) {
        new ClassGrading(
                Assignment.of(folder),
                targets::teachers,
                target ->
                    limitsFor(target)
                        .withholding(file -> liesAmongData && file.startsWith(handedIn)),
                report,
                line -> console.print(Glyphs.harmless(line) + "\n"),
                note -> console.note(Glyphs.harmless(note)))
            .grade(console.path(submissions), teachers);
      }
    } catch (IOException e) {
      throw FileErrors.cannot("grade " + submissions, e);
    }
    console.print(
        "Wrote "
            + ReportFolder.GRADES
            + ", "
            + ReportFolder.INDEX
            + " and the pupils' pages to "
            + output
            + ".\n");
    return ExitStatus.SUCCESS;
  }

  /** A pupil's file must not be taken for a target, nor a page for a pupil's file. */
  private void requireApart(Path handedIn, Path teachers, ExerciseFolder folder, Path out)
      throws IOException {
    boolean liesInside = handedIn.startsWith(teachers);
    for (Path target : folder.targets().values()) {
      if (liesInside && target.toRealPath().startsWith(handedIn)) {
        throw Refusal.because(
            submissions
                + " holds a target of `--exercises`; keep your exercises apart from the pupils' work");
      }
    }
    if (Files.exists(out)
        && (handedIn.equals(out.toRealPath())
            || handedIn.startsWith(out.toRealPath().resolve(ReportFolder.PUPILS)))) {
      throw Refusal.because(
          "the pages would be written among the pupils' work; choose another `--output`");
    }
  }

  private Exercise load(TargetFile file, Console console) {
    file.precedenceNote().ifPresent(console::note);
    return load(file, List.of(), null);
  }
}

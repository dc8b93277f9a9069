package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.base.source.Phrases;
import linework.features.compare.Course;
import linework.features.compare.Handout;
import linework.features.compare.TeacherFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code linework exercises}: copies the course, or a teacher's exercises, into a folder. */
@Command(
    name = "exercises",
    description = "Copy a course of exercises into a folder, overwriting nothing.")
final class ExercisesCommand extends TextCommand {
  @Parameters(paramLabel = "FOLDER", description = "It is made if it does not exist.")
  private String folder = "";

  @Option(
      names = "--from",
      paramLabel = "FOLDER",
      description =
          "Your own exercises, of which pupils get the starters, the cases that are not hidden, and recorded targets.")
  private @Nullable String from;

  @Override
  int run(Console console) {
    try {
      Path out = console.path(folder);
      Handout handout = from == null ? Course.handoutFor(out) : handoutOf(from, out, console);
      Handout.Copied copied = handout.withDevContainer().copyTo(out);
      String kept = copied.kept() == 0 ? "" : ", and kept the " + copied.kept() + " already there";
      console.print(
          "Wrote " + Phrases.count(copied.written(), "file") + " to " + folder + kept + ".\n");
    } catch (FileAlreadyExistsException notAFolder) {
      throw Refusal.because("cannot write into " + folder + ": it is not a folder");
    } catch (IOException e) {
      throw FileErrors.cannot("write into " + folder, e);
    }
    console.hint(
        "open the first with `linework preview`, and see how far you are with `linework compare "
            + folder
            + "`");
    return ExitStatus.SUCCESS;
  }

  private static Handout handoutOf(String from, Path out, Console console) {
    try {
      return new TeacherFolder(console.path(from).normalize(), from, console.encoding())
          .handout(out, console::note);
    } catch (IOException e) {
      throw FileErrors.cannot("read " + from, e);
    }
  }
}

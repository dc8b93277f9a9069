package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.base.source.Phrases;
import linework.features.compare.Course;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code linework exercises}: copies the course into a folder. */
@Command(
    name = "exercises",
    description = "Copy a course of exercises into a folder, overwriting nothing.")
final class ExercisesCommand extends Subcommand {
  @Parameters(paramLabel = "FOLDER", description = "It is made if it does not exist.")
  private String folder = "";

  @Override
  int run(Console console) {
    try {
      Course.Copied copied = Course.copyTo(console.path(folder));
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
}

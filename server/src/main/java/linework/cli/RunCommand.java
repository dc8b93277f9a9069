package linework.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import linework.engine.Outcome;
import linework.export.Export;
import linework.export.ExportException;
import linework.export.Format;
import linework.export.Options;
import linework.export.Size;
import linework.ir.Program;
import linework.run.Deadline;
import linework.runtime.Settings;
import linework.scene.Picture;
import linework.scene.Scene;
import linework.scene.Stage;

/**
 * {@code linework run}: runs a program for its text, and for its files if its language saves any.
 */
final class RunCommand implements Command {

  @Override
  public Usage usage() {
    return new Usage("run", "FILE", "Run a program on standard input and output.", RunFlags.all());
  }

  @Override
  public int run(Arguments arguments, Console console) throws Refusal, ExportException {
    Settings settings = RunFlags.settings(arguments, Settings.COMMAND_LINE);
    Deadline deadline = RunFlags.deadline(arguments);
    SourceFile file = SourceFile.read(arguments.file(), console);
    Program program = file.program(console);
    if (program == null) {
      return Status.ERRORS;
    }
    Report report = file.report(console);
    Stage.PictureFiles files = program.stage().pictureFiles();
    if (files == null) {
      return ConsoleHost.status(
          new ConsoleHost(console, report, new UnseenCanvas(console, file))
              .run(program, settings, deadline));
    }
    BoundedRecorder recorder = BoundedRecorder.whole(program.stage(), settings.limits());
    Outcome outcome = new ConsoleHost(console, report, recorder).run(program, settings, deadline);
    savePictures(recorder.scene(), files, file, console);
    return ConsoleHost.status(outcome);
  }

  /** A later picture replaces a file of its name, so only the last for each name is written. */
  private static void savePictures(
      Scene scene, Stage.PictureFiles files, SourceFile file, Console console)
      throws Refusal, ExportException {
    List<Picture> pictures = scene.pictures();
    Map<String, Integer> lastByName = new LinkedHashMap<>();
    for (int i = 0; i < pictures.size(); i++) {
      Picture picture = pictures.get(i);
      if (!picture.name().isEmpty()) {
        lastByName.put(files.name(picture, file.stem()), i);
      }
    }
    for (Map.Entry<String, Integer> saved : lastByName.entrySet()) {
      OutputFile target = OutputFile.named(saved.getKey(), console);
      Format format = Format.ofFile(saved.getKey()).orElseThrow();
      try (ProgressBar bar = new ProgressBar(console, target.name())) {
        Export.save(
            scene,
            format,
            Options.DEFAULT
                .withSize(new Size(files.pixels(), files.pixels()))
                .withPicture(saved.getValue())
                .withProgress(bar),
            target.path());
      } catch (IOException e) {
        throw target.unwritable(e);
      }
      console.hint("wrote " + target.name());
    }
  }
}

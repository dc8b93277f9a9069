package linework.cli.command;

import java.io.IOException;
import linework.cli.terminal.Console;
import linework.cli.terminal.DiscardingCanvas;
import linework.cli.terminal.ProgressBar;
import linework.engine.Outcome;
import linework.export.Export;
import linework.export.ExportException;
import linework.export.Format;
import linework.export.Options;
import linework.export.Size;
import linework.ir.Program;
import linework.run.BoundedRecorder;
import linework.run.PictureChoice;
import linework.run.Runner;
import linework.runtime.Settings;
import linework.scene.Scene;
import linework.scene.Stage;

/**
 * {@code linework run}: runs a program for its text, and for its files if its language saves any.
 */
final class RunCommand implements Subcommand {

  @Override
  public Usage usage() {
    return new Usage("run", "FILE", "Run a program on standard input and output.", RunFlags.all());
  }

  @Override
  public int run(ParsedArguments arguments, Console console) throws ExportException {
    RunFlags flags = RunFlags.of(arguments, Settings.COMMAND_LINE);
    SourceFile file = SourceFile.read(arguments.file(), console);
    Program program = file.program(console);
    if (program == null) {
      return ExitStatus.ERRORS;
    }
    Runner runner = flags.runner(program, file.printer(console));
    Stage.PictureFiles files = program.stage().pictureFiles();
    if (files == null) {
      return ExitStatus.of(
          runner.run(flags.settings(), new DiscardingCanvas(console, file.stem())));
    }
    BoundedRecorder recorder = BoundedRecorder.whole(program.stage(), flags.settings().limits());
    Outcome outcome = runner.run(flags.settings().keepingFractals(), recorder);
    savePictures(recorder.scene(), files, file, console);
    return ExitStatus.of(outcome);
  }

  private static void savePictures(
      Scene scene, Stage.PictureFiles files, SourceFile file, Console console)
      throws ExportException {
    for (var saved : PictureChoice.saved(scene.pictures(), files, file.stem()).entrySet()) {
      OutputFile target = OutputFile.named(saved.getKey(), console);
      Format format = Format.ofFile(target.name()).orElseThrow();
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

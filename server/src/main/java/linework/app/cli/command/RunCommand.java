package linework.app.cli.command;

import java.io.IOException;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.DiscardingCanvas;
import linework.app.cli.terminal.ProgressBar;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Settings;
import linework.compiler.ir.Program;
import linework.drawing.export.Export;
import linework.drawing.export.ExportException;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.Size;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.features.render.PictureChoice;
import linework.run.BoundedRecorder;
import linework.run.Runner;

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

package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.DiscardingCanvas;
import linework.app.cli.terminal.FileErrors;
import linework.app.cli.terminal.ProgressBar;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Settings;
import linework.base.command.Refusal;
import linework.base.source.Phrases;
import linework.compiler.ir.Program;
import linework.drawing.export.Export;
import linework.drawing.export.ExportException;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.Size;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.features.render.Edition;
import linework.features.render.SavedPictures;
import linework.run.BoundedRecorder;
import linework.run.Run;
import linework.run.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * {@code linework run}: runs a program for its text, and for its files if its language saves any.
 */
@Command(name = "run", description = "Run a program on standard input and output.")
final class RunCommand extends TextCommand {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  @Parameters(index = "0", paramLabel = "FILE", description = "The program.")
  private String name = "";

  @Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      description = "Files to read in turn, in place of standard input, which is -.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private final EditionFlags editions = new EditionFlags();
  @Mixin private final RunFlags flags = new RunFlags();

  @Override
  int run(Console console) throws ExportException {
    Edition edition = editions.one("`run`");
    SourceFile file = SourceFile.read(name, console);
    checkInputs(file, console);
    Program program = file.program(console);
    if (program == null) {
      return ExitStatus.ERRORS;
    }
    editions.noteUnusedSeed(file.analysis().model().usesRandom(), file.title(), console);
    Run run = edition.applyTo(Run.of(file.analysis(), flags.settings(Settings.COMMAND_LINE)));
    Settings settings = run.settings();
    Runner runner = flags.runner(file.printer(console), inputs);
    Stage.PictureFiles files = program.stage().pictureFiles();
    if (files == null) {
      return ExitStatus.of(runner.run(run, new DiscardingCanvas(console, file.stem())));
    }
    BoundedRecorder recorder = BoundedRecorder.whole(program.stage(), settings.limits());
    Outcome outcome = runner.run(run.withSettings(settings.keepingFractals()), recorder);
    savePictures(recorder.scene(), files, file, console);
    return ExitStatus.of(outcome);
  }

  /** A wrong name shows before the program writes anything. No file is opened: it may be a pipe. */
  private void checkInputs(SourceFile file, Console console) {
    if (!inputs.isEmpty() && file.language().stage().medium() != Stage.Medium.TEXT) {
      throw Refusal.because(
          "a "
              + file.language().name()
              + " program reads no input, so `run` takes one file, but also got "
              + Phrases.all(inputs)
              + "; put a name with spaces in quotes");
    }
    Batch.requireOneStandardInput(inputs);
    for (String input : inputs) {
      if (input.equals(Console.STANDARD_STREAM)) {
        continue;
      }
      Path path = console.path(input);
      if (Files.isDirectory(path)) {
        throw Refusal.because("cannot read " + input + ": it is a folder");
      }
      try {
        path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
        if (Files.isRegularFile(STANDARD_OUTPUT) && Files.isSameFile(path, STANDARD_OUTPUT)) {
          throw Refusal.because(
              "cannot read " + input + ": it is also the output, so it would never end");
        }
      } catch (IOException e) {
        throw FileErrors.cannot("read " + input, e);
      }
    }
  }

  private static void savePictures(
      Scene scene, Stage.PictureFiles files, SourceFile file, Console console)
      throws ExportException {
    SavedPictures pictures = SavedPictures.of(scene.pictures(), files, file.stem());
    if (pictures.leftOut() > 0) {
      console.note(
          "%s got no file, because a run saves at most %s with a number in the name; `render` with `--picture` saves any one"
              .formatted(
                  Phrases.count(pictures.leftOut(), "picture"), SavedPictures.MOST_NUMBERED));
    }
    for (var saved : pictures.files().entrySet()) {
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

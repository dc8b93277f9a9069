package linework.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import linework.cli.terminal.Console;
import linework.cli.terminal.ProgressBar;
import linework.command.Refusal;
import linework.engine.Outcome;
import linework.export.ExportException;
import linework.export.Format;
import linework.export.Options;
import linework.files.AtomicFile;
import linework.ir.Program;
import linework.run.Rendering;
import linework.run.Runner;
import linework.runtime.Limit;
import linework.runtime.Settings;
import linework.scene.Stage;
import linework.source.Phrases;

/** {@code linework render}: runs a program and writes its drawing, as far as it got. */
final class RenderCommand implements Subcommand {
  private static final Flag OUTPUT =
      new Flag(
          "-o",
          "--output",
          "OUT",
          "The file to write. Its extension chooses the format: svg, png, bmp, gif, trace or obj.");

  private static final Flag PICTURE =
      new Flag(
          "--picture",
          "PICTURE",
          "Which picture to write, by its name or its number from 1. The default is the last.");

  /** {@code run} may print for ever. This has to end to write its file, so it limits output. */
  private static final Settings DEFAULTS = Settings.COMMAND_LINE.withLimit(Limit.OUTPUT, 32L << 20);

  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>(List.of(OUTPUT, PICTURE));
    flags.addAll(RenderFlags.ALL);
    flags.addAll(RunFlags.all());
    return new Usage(
        "render", "FILE -o OUT", "Run a program and write its drawing to a file.", flags);
  }

  @Override
  public int run(ParsedArguments arguments, Console console) throws ExportException {
    String name = arguments.file();
    OutputFile target = OutputFile.named(arguments.required(OUTPUT), console);
    Format format = formatOf(target);
    SourceFile file = SourceFile.read(name, console);
    Stage stage = file.language().stage();
    if (stage.medium() == Stage.Medium.TEXT) {
      throw Refusal.because(
          "a "
              + file.language().name()
              + " program writes text and draws nothing; use `linework run`");
    }
    ProgressBar bar = new ProgressBar(console, target.name());
    Options options = RenderFlags.options(arguments, stage).withProgress(bar);
    RunFlags flags = RunFlags.of(arguments, DEFAULTS);
    Rendering rendering =
        new Rendering(stage, format, options, arguments.text(PICTURE), flags.duration());
    rendering.check();
    Program program = file.program(console);
    if (program == null) {
      return ExitStatus.ERRORS;
    }
    Runner runner = flags.runner(program, file.printer(console));
    Rendering.Result result;
    try (bar;
        AtomicFile draft = target.draft()) {
      result = rendering.write(runner, flags.settings(), draft.output());
      draft.publish();
    } catch (IOException e) {
      throw target.unwritable(e);
    }
    result
        .whyBlank(program, flags.settings())
        .ifPresent(reason -> file.printer(console).note(reason.span(), reason.message()));
    showNotes(rendering, result, target, console);
    return ExitStatus.of(result.outcome());
  }

  private static void showNotes(
      Rendering rendering, Rendering.Result result, OutputFile target, Console console) {
    if (result.leftOut() != null) {
      console.note(result.leftOut() + "; choose another with `--picture`");
    } else if (result.blank() && result.outcome().failure() == null) {
      console.note("the program drew nothing, so " + target.name() + " is blank");
    }
    boolean askedForCut = rendering.duration() != null || rendering.options().time() != null;
    if (result.outcome().ending() == Outcome.Ending.CUT && !askedForCut) {
      console.note(
          "the animation was cut after "
              + rendering.cutAfter()
              + " ms; choose another length with `--duration MS`");
    }
    console.hint("wrote " + target.name());
  }

  private static Format formatOf(OutputFile target) {
    return Format.ofFile(target.name())
        .orElseThrow(
            () ->
                Refusal.because(
                    "cannot tell which format "
                        + target.name()
                        + " is; its name must end in "
                        + Phrases.either(
                            Arrays.stream(Format.values())
                                .map(format -> "." + format.id())
                                .toList())));
  }
}

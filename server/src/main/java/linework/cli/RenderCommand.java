package linework.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import linework.engine.Outcome;
import linework.export.Export;
import linework.export.ExportException;
import linework.export.Format;
import linework.export.Options;
import linework.ir.Program;
import linework.run.Deadline;
import linework.runtime.Limit;
import linework.runtime.Settings;
import linework.scene.Stage;
import linework.source.Phrases;

/** {@code linework render}: runs a program and writes its drawing, as far as it got. */
final class RenderCommand implements Command {
  private static final Flag OUTPUT =
      new Flag(
          "-o",
          "--output",
          "OUT",
          "The file to write. Its extension chooses the format: svg, png, bmp, gif, trace or obj.");

  /** Unlike {@code run}, this is of use only once it ends, so it stops endless printing too. */
  private static final Settings DEFAULTS = Settings.COMMAND_LINE.withLimit(Limit.OUTPUT, 32L << 20);

  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>(List.of(OUTPUT, PictureChoice.FLAG));
    flags.addAll(RenderFlags.ALL);
    flags.addAll(RunFlags.all());
    return new Usage(
        "render", "FILE -o OUT", "Run a program and write its drawing to a file.", flags);
  }

  @Override
  public int run(Arguments arguments, Console console) throws Refusal, ExportException {
    String name = arguments.file();
    OutputFile target = OutputFile.named(arguments.required(OUTPUT), console);
    Format format = formatOf(target);
    SourceFile file = SourceFile.read(name, console);
    Stage stage = file.language().stage();
    if (stage.medium() == Stage.Medium.TEXT) {
      throw new Refusal(
          "a "
              + file.language().name()
              + " program writes text and draws nothing; use `linework run`");
    }
    Options options = RenderFlags.options(arguments, stage);
    Export.check(stage, format, options);
    Settings settings = RunFlags.settings(arguments, DEFAULTS);
    Deadline deadline = RunFlags.deadline(arguments);
    boolean cutUnasked = !arguments.has(RunFlags.DURATION) && options.time() == null;
    if (!arguments.has(RunFlags.DURATION)) {
      settings = settings.withDuration(Export.defaultDuration(stage, options));
    }
    Program program = file.program(console);
    if (program == null) {
      return Status.ERRORS;
    }

    Outcome outcome =
        new Rendering(console, file, program, settings, deadline, target)
            .write(format, options, arguments.text(PictureChoice.FLAG));
    if (cutUnasked && outcome.ending() == Outcome.Ending.CUT) {
      console.note(
          "the animation was cut after "
              + settings.duration()
              + " ms; choose another length with `--duration MS`");
    }
    console.hint("wrote " + target.name());
    return ConsoleHost.status(outcome);
  }

  private static Format formatOf(OutputFile target) throws Refusal {
    return Format.ofFile(target.name())
        .orElseThrow(
            () ->
                new Refusal(
                    "cannot tell which format "
                        + target.name()
                        + " is; its name must end in "
                        + Phrases.either(
                            Arrays.stream(Format.values())
                                .map(format -> "." + format.id())
                                .toList())));
  }
}

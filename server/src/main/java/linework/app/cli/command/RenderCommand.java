package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.ProgressBar;
import linework.backend.runtime.Ending;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import linework.base.command.Refusal;
import linework.base.files.AtomicFile;
import linework.base.source.Phrases;
import linework.compiler.languages.Languages;
import linework.drawing.export.ExportException;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.PlotCost;
import linework.drawing.scene.Stage;
import linework.features.render.Rendering;
import linework.run.Run;
import linework.run.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code linework render}: runs a program and writes its drawing, as far as it got. */
@Command(
    name = "render",
    customSynopsis = "linework render [OPTIONS] FILE -o OUT",
    description = "Run a program and write its drawing to a file.")
final class RenderCommand extends TextCommand {
  /** {@code run} may print for ever. This has to end to write its file, so it limits output. */
  private static final Settings DEFAULTS = Settings.COMMAND_LINE.withLimit(Limit.OUTPUT, 32L << 20);

  @Parameters(paramLabel = "FILE", description = "The program.")
  private String name = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write, or - for standard output.")
  private String out = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "svg, png, bmp, gif, trace or obj. The default is OUT's extension.")
  private @Nullable Format chosen;

  @Option(
      names = "--picture",
      paramLabel = "PICTURE",
      description =
          "Which picture to write, by its name or its number from 1. The default is the last.")
  private @Nullable String picture;

  @Mixin private final LanguageOption language = new LanguageOption();

  @Mixin private final RenderFlags looks = new RenderFlags();
  @Mixin private final RunFlags flags = new RunFlags();

  @Override
  int run(Console console) throws ExportException {
    boolean piped = out.equals(Console.STANDARD_STREAM);
    String title = piped ? "the output" : out;
    Format format = format();
    SourceFile file = language.read(name, console);
    Stage stage = file.language().stage();
    if (stage.medium() == Stage.Medium.TEXT) {
      throw Refusal.because(
          "a "
              + file.language().name()
              + " program writes text and draws nothing; use `linework run`");
    }
    ProgressBar bar = new ProgressBar(console, title);
    Options options = looks.options(stage).withProgress(bar);
    Settings settings = flags.settings(DEFAULTS);
    Rendering rendering = new Rendering(stage, format, options, picture, flags.duration());
    rendering.check();
    if (file.program(console) == null) {
      return ExitStatus.ERRORS;
    }
    Run run = Run.of(file.analysis(), settings);
    Rendering.Result result;
    try (bar) {
      if (piped) {
        Runner runner = flags.runner(file.printer(console.printingToErr()), List.of());
        result = rendering.write(run, runner, console.out());
      } else {
        Runner runner = flags.runner(file.printer(console), List.of());
        result = save(rendering, run, runner, console);
      }
    } catch (IOException e) {
      Console.refuseUnlessClosedPipe(e);
      return ExitStatus.SUCCESS;
    }
    result
        .whyBlank()
        .ifPresent(reason -> file.printer(console).note(reason.span(), reason.message()));
    showNotes(rendering, result, title, console);
    if (!piped) {
      console.hint("wrote " + out);
    }
    return ExitStatus.of(result.outcome());
  }

  private Rendering.Result save(Rendering rendering, Run run, Runner runner, Console console)
      throws ExportException {
    OutputFile target = OutputFile.named(out, console);
    try (AtomicFile draft = target.draft()) {
      Rendering.Result result = rendering.write(run, runner, draft.output());
      if (result.blank() && result.outcome().failure() != null && Files.exists(target.path())) {
        console.note("nothing was drawn, so " + target.name() + " is left as it was");
      } else {
        draft.publish();
      }
      return result;
    } catch (IOException e) {
      throw target.unwritable(e);
    }
  }

  private static void showNotes(
      Rendering rendering, Rendering.Result result, String title, Console console) {
    if (result.leftOut() != null) {
      console.note(result.leftOut() + "; choose another with `--picture`");
    } else if (result.blank() && result.outcome().failure() == null) {
      console.note("the program drew nothing, so " + title + " is blank");
    }
    boolean askedForCut = rendering.duration() != null || rendering.options().time() != null;
    if (result.outcome().ending() == Ending.CUT && !askedForCut) {
      console.note(
          "the animation was cut after "
              + rendering.cutAfter()
              + " ms; choose another length with `--duration MS`");
    }
    PlotCost cost = result.cost();
    if (cost != null) {
      console.note(cost.summary());
    }
  }

  private Format format() {
    Format named = Format.ofFile(out).orElse(null);
    if (chosen == null && named == null) {
      List<String> ids = Arrays.stream(Format.values()).map(Format::id).toList();
      throw Refusal.because(
          out.equals(Console.STANDARD_STREAM)
              ? "`-o -` needs `--format FORMAT`, where FORMAT is " + Phrases.either(ids)
              : "cannot tell which format "
                  + out
                  + " is; its name must end in "
                  + Phrases.either(ids.stream().map(id -> "." + id).toList()));
    }
    if (chosen != null && named != chosen && (named != null || Languages.ofFile(out).isPresent())) {
      throw Refusal.because(
          out + " is no name for `--format " + chosen.id() + "`; end it in ." + chosen.id());
    }
    return chosen != null ? chosen : Objects.requireNonNull(named);
  }
}

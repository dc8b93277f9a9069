package linework.app.cli.command;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import linework.app.cli.terminal.Console;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import linework.base.command.Refusal;
import linework.base.source.Phrases;
import linework.compiler.languages.Languages;
import linework.drawing.export.ExportException;
import linework.drawing.export.Format;
import linework.drawing.scene.Stage;
import linework.features.compare.TargetFile;
import linework.features.render.Edition;
import linework.features.render.Rendering;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code linework render}: runs a program and writes its drawing, as far as it got. */
@Command(
    name = "render",
    customSynopsis = "linework render [OPTIONS] FILE -o OUT",
    description = "Run a program and write its drawing, or a page, to a file.")
final class RenderCommand extends TextCommand {
  /** {@code run} may print for ever. This has to end to write its file, so it limits output. */
  private static final Settings DEFAULTS = Settings.COMMAND_LINE.withLimit(Limit.OUTPUT, 32L << 20);

  @Parameters(
      paramLabel = "FILE",
      description = "A program, a .trace, or Markdown with pictures in it.")
  private String name = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description =
          "The file to write, or - for standard output. {seed} and {NAME} in it are filled in.")
  private String out = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "svg, png, bmp, gif, trace, obj or html. The default is OUT's extension.")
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
  @Mixin private final EditionFlags editions = new EditionFlags();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  int run(Console console) throws ExportException {
    Format format = format();
    boolean namesLanguage = spec.commandLine().getParseResult().hasMatchedOption("--language");
    if (!namesLanguage && MarkdownRender.isMarkdown(name)) {
      return renderMarkdown(format, console);
    }
    if (!namesLanguage && TargetFile.endsIn(console.path(name), TargetFile.TRACE)) {
      return renderTrace(format, console);
    }
    return renderProgram(format, console);
  }

  private int renderProgram(Format format, Console console) throws ExportException {
    List<Edition> all = editions.all();
    ProgramRender.noteUnfilled(all.get(0), out, console);
    ProgramRender.requireOwnFiles(all, out, format);
    SourceFile file = language.read(name, console);
    Stage stage = file.language().stage();
    if (stage.medium() == Stage.Medium.TEXT && format != Format.HTML) {
      throw Refusal.because(
          "a "
              + file.language().name()
              + " program writes text and draws nothing; use `linework run`, or make a page with `-o "
              + file.stem()
              + ".html`");
    }
    Rendering rendering = rendering(stage, format);
    if (file.program(console) == null) {
      return ExitStatus.ERRORS;
    }
    editions.noteUnusedSeed(file.analysis().model().usesRandom(), file.title(), console);
    return new ProgramRender(file, rendering, flags, flags.settings(DEFAULTS))
        .write(all, out, console);
  }

  private int renderTrace(Format format, Console console) throws ExportException {
    refuseOptions(
        "a trace, which is already drawn", List.of("--seed", "--set", "--duration")::contains);
    long mostStrokes = flags.settings(DEFAULTS).limits().get(Limit.STROKES);
    TraceRender trace = TraceRender.read(name, Math.toIntExact(mostStrokes), console);
    return trace.write(rendering(trace.scene().stage(), format), new RenderedFile(out, console));
  }

  private int renderMarkdown(Format format, Console console) throws ExportException {
    if (format != Format.HTML) {
      throw Refusal.because("Markdown can only become a page; end the name in .html");
    }
    CommandSpec ofLooks = spec.mixins().get("looks");
    refuseOptions(
        "Markdown",
        option ->
            List.of("--set", "--picture").contains(option)
                || Objects.requireNonNull(ofLooks).findOption(option) != null);
    Settings settings = flags.settings(DEFAULTS).withSeed(editions.one("Markdown").seed());
    MarkdownRender markdown = new MarkdownRender(name, flags, settings, console);
    int status = markdown.write(new RenderedFile(out, console));
    editions.noteUnusedSeed(markdown.usesRandom(), name, console);
    return status;
  }

  private Rendering rendering(Stage stage, Format format) throws ExportException {
    Rendering rendering =
        new Rendering(stage, format, looks.options(stage), picture, flags.duration());
    rendering.check();
    return rendering;
  }

  /** Refuses an option that would otherwise be ignored in silence. */
  private void refuseOptions(String input, Predicate<String> isUseless) {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (isUseless.test(option.longestName())) {
        throw Refusal.because(
            "`" + option.longestName() + "` is for a program, and not for " + input);
      }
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
                  + Phrases.either(ids.stream().map(id -> "." + id).toList())
                  + (out.matches("(?is).*\\.pdf")
                      ? "; for a PDF, print the .html in a browser"
                      : ""));
    }
    boolean isSource =
        Languages.ofFile(out).isPresent()
            || MarkdownRender.isMarkdown(out)
            || TargetFile.isTarget(out);
    if (chosen != null && named != chosen && (named != null || isSource)) {
      throw Refusal.because(
          out + " is no name for `--format " + chosen.id() + "`; end it in ." + chosen.id());
    }
    return chosen != null ? chosen : Objects.requireNonNull(named);
  }
}

package linework.features.markdown;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import linework.backend.runtime.Settings;
import linework.base.source.Source;
import linework.base.threads.Cancellation;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.compiler.model.Model;
import linework.drawing.export.ExportException;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.features.page.CodeListing;
import linework.features.page.Exhibit;
import linework.features.page.Html;
import linework.features.render.Edition;
import linework.features.render.PageRendering;
import linework.features.render.Rendering;
import linework.features.render.SandboxRunner;
import linework.run.Deadline;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/** A fenced block of code in one of the languages, such as <code>```firefly picture</code>. */
public record Fence(Language language, Mode mode, String code) {
  /** What the words after the language ask for. */
  public enum Mode {
    CODE,
    PICTURE,
    PICTURE_ONLY;

    static Mode of(String info) {
      List<String> words = words(info);
      return words.contains("picture-only")
          ? PICTURE_ONLY
          : words.contains("picture") ? PICTURE : CODE;
    }
  }

  /**
   * What stands in the fence's place.
   *
   * @param result null if the program did not run
   */
  public record Shown(Html html, boolean hasErrors, Rendering.@Nullable Result result) {}

  /** Empty unless the info string starts with a language's id or extension. */
  public static Optional<Fence> of(String info, String code) {
    String name = words(info).get(0);
    return Languages.all().stream()
        .filter(language -> language.id().equals(name) || language.extension().equals("." + name))
        .findFirst()
        .map(language -> new Fence(language, Mode.of(info), code));
  }

  /** What is mistyped in an info string that is meant to ask for a picture. */
  public static Optional<String> mistakeIn(String info) {
    if (of(info, "").isEmpty()) {
      return Optional.of("a fence has a picture only if it starts with " + Languages.anyId())
          .filter(any -> Mode.of(info) != Mode.CODE);
    }
    return words(info).stream()
        .filter(word -> word.matches("(?!picture(-only)?$)(pi[ct].*|-?only)"))
        .findFirst()
        .map(word -> "a fence takes `picture` or `picture-only`, and not `" + word + "`");
  }

  private static List<String> words(String info) {
    return List.of(info.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
  }

  /**
   * Checks the code, and runs it in a sandbox. A program with an error is shown with its code in
   * any mode. Interrupting the thread stops the work.
   *
   * @param runs gives the run its limits and its seed
   */
  public Shown show(Function<Analysis, Run> runs, Deadline deadline) throws ExportException {
    Analysis analysis = language.analyze(new Source(code));
    Model model = analysis.model();
    if (mode == Mode.CODE) {
      return new Shown(CodeListing.of(model, Set.of()), /* hasErrors= */ false, null);
    }
    if (analysis.program() == null) {
      return new Shown(Exhibit.ofErrors(analysis.errors()).beside(model), true, null);
    }
    Run run = runs.apply(analysis);
    SandboxRunner runner = new SandboxRunner(deadline);
    PageRendering.Shown shown =
        new PageRendering(renderingOf(run, model))
            .show(run, runner, runner::printed, mode == Mode.PICTURE ? model.source() : null);
    Exhibit exhibit = shown.exhibit();
    boolean withCode = mode == Mode.PICTURE || !exhibit.errors().isEmpty();
    return new Shown(
        withCode ? exhibit.beside(model) : exhibit.alone(model.source()), false, shown.result());
  }

  private Rendering renderingOf(Run run, Model model) {
    Settings settings = run.settings();
    Options options =
        Options.DEFAULT
            .withRecipe(new Edition(settings.seed(), Map.of()).recipe(model))
            .withProgress(fraction -> Cancellation.check());
    Long duration = settings.duration() == Settings.ENDLESS ? null : settings.duration();
    return new Rendering(language.stage(), Format.HTML, options, null, duration);
  }
}

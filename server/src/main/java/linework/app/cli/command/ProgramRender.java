package linework.app.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.ProgressBar;
import linework.backend.runtime.Settings;
import linework.base.command.Refusal;
import linework.base.source.Phrases;
import linework.compiler.model.Model;
import linework.drawing.export.ExportException;
import linework.drawing.export.Format;
import linework.drawing.export.Progress;
import linework.drawing.scene.Stage;
import linework.features.page.Exhibit;
import linework.features.render.Edition;
import linework.features.render.EditionsPage;
import linework.features.render.PageRendering;
import linework.features.render.Rendering;
import linework.run.OutputBuffer;
import linework.run.Run;
import linework.run.Runner;

/** Renders a program that has no errors: each of its editions, into the file that OUT names. */
record ProgramRender(SourceFile file, Rendering rendering, RunFlags flags, Settings settings) {
  private static final Pattern FIELD = Pattern.compile("\\{[\\w ]+}");

  /** One edition, ready to run. */
  private record Job(Edition edition, Run run, String out) {}

  /**
   * Refuses a pattern that would give two editions one file, unless that is a page.
   *
   * @param out the pattern of the files' names
   */
  static void requireOwnFiles(List<Edition> editions, String out, Format format) {
    if (format == Format.HTML
        || editions.stream().map(each -> each.fileName(out)).distinct().count()
            == editions.size()) {
      return;
    }
    Edition first = editions.get(0);
    Stream<String> varied =
        Stream.concat(
            Stream.of("seed")
                .filter(it -> editions.stream().anyMatch(e -> e.seed() != first.seed())),
            first.values().keySet().stream()
                .filter(
                    name ->
                        editions.stream().map(e -> e.values().get(name)).distinct().count() > 1));
    List<String> fields = varied.map(name -> "{" + name + "}").toList();
    if (fields.stream().allMatch(out::contains)) {
      throw Refusal.because(
          "two drawings would get the same name, because their numbers run together; put a `_` between "
              + Phrases.all(fields));
    }
    throw Refusal.because(
        "these options make %s drawings, and each needs a name of its own; put %s into the name, as in `-o \"drawing-%s.%s\"`, or end it in .html for one page of them all"
            .formatted(
                editions.size(), Phrases.all(fields), String.join("-", fields), format.id()));
  }

  /** Says so if the pattern has a field, such as <code>{sead}</code>, that nothing fills in. */
  static void noteUnfilled(Edition edition, String out, Console console) {
    Matcher field = FIELD.matcher(edition.fileName(out));
    if (field.find()) {
      console.note(
          field.group() + " is not filled in; only {seed} is, and each name that `--set` has");
    }
  }

  /** Gives the worst exit status. A wrong name or value is refused before anything is written. */
  int write(List<Edition> editions, String out, Console console) throws ExportException {
    Run written = Run.of(file.analysis(), settings);
    List<Job> jobs =
        editions.stream().map(it -> new Job(it, it.applyTo(written), it.fileName(out))).toList();
    if (jobs.size() == 1) {
      RenderedFile target = new RenderedFile(jobs.get(0).out, console);
      return writeFile(jobs.get(0), target, new ProgressBar(console, target.title()));
    }
    // Text programs share the input and may write the same files, so they take turns.
    EditionBatch batch =
        new EditionBatch(console, out, rendering.stage().medium() == Stage.Medium.TEXT);
    if (jobs.stream().map(Job::out).distinct().count() < jobs.size()) {
      return writeWalls(jobs, batch, console);
    }
    List<Integer> statuses =
        batch.run(
            jobs,
            Job::out,
            (job, own) ->
                writeFile(job, new RenderedFile(job.out, own), new ProgressBar(own, job.out)));
    console.hint("wrote " + Phrases.count(jobs.size(), "file"));
    return statuses.stream().reduce(ExitStatus.SUCCESS, Math::max);
  }

  private int writeFile(Job job, RenderedFile target, ProgressBar bar) throws ExportException {
    Rendering own = renderingOf(job, bar);
    Console console = target.console();
    return target.write(
        own,
        out -> {
          Rendering.Result result;
          try (bar) {
            result = render(job.run, own, target, out);
          }
          explainBlank(result, console);
          return result;
        });
  }

  private Rendering.Result render(Run run, Rendering own, RenderedFile target, OutputStream out)
      throws IOException, ExportException {
    Console console = target.console();
    if (own.format() != Format.HTML) {
      return own.write(run, runner(target.isPiped() ? console.printingToErr() : console), out);
    }
    OutputBuffer printed = new OutputBuffer();
    Runner runner = runner(console.printingTo(printed));
    return new PageRendering(own).write(file.ownName(), run, runner, printed::text, out);
  }

  /** Writes a page for each name, with all the editions that have it. */
  private int writeWalls(List<Job> jobs, EditionBatch batch, Console console)
      throws ExportException {
    List<PageRendering.Shown> shown =
        batch.run(jobs, job -> job.edition.flags(model()), this::showSmall);
    Map<String, Map<Edition, Exhibit>> pages = new LinkedHashMap<>();
    for (int i = 0; i < jobs.size(); i++) {
      pages
          .computeIfAbsent(jobs.get(i).out, name -> new LinkedHashMap<>())
          .put(jobs.get(i).edition, shown.get(i).exhibit());
    }
    pages.forEach(
        (name, wall) ->
            new RenderedFile(name, console).write(EditionsPage.of(file.ownName(), model(), wall)));
    return shown.stream().mapToInt(it -> ExitStatus.of(it.result().outcome())).max().orElseThrow();
  }

  private PageRendering.Shown showSmall(Job job, Console console) throws ExportException {
    Rendering own = renderingOf(job, new ProgressBar(console, job.out));
    OutputBuffer printed = new OutputBuffer();
    PageRendering.Shown shown =
        new PageRendering(own)
            .showSmall(job.run, runner(console.printingTo(printed)), printed::text);
    explainBlank(shown.result(), console);
    RenderedFile.showNotes(own, shown.result(), "its place on the page", console);
    return shown;
  }

  private Rendering renderingOf(Job job, Progress progress) {
    return rendering.withOptions(
        rendering
            .options()
            .withRecipe(rendering.recipe(job.edition, model()))
            .withProgress(progress));
  }

  private void explainBlank(Rendering.Result result, Console console) {
    result.whyBlank().ifPresent(why -> file.printer(console).note(why.span(), why.message()));
  }

  private Runner runner(Console console) {
    return flags.runner(file.printer(console), List.of());
  }

  private Model model() {
    return file.analysis().model();
  }
}

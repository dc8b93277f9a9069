package linework.features.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import linework.backend.runtime.Ending;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.command.Whole;
import linework.base.command.Within;
import linework.base.source.Diagnostic;
import linework.base.source.Digits;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.base.threads.Cancellation;
import linework.compiler.languages.Languages;
import linework.drawing.export.ExportException;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.Paper;
import linework.drawing.export.PlotCost;
import linework.drawing.export.Progress;
import linework.drawing.export.Size;
import linework.drawing.scene.Stage;
import linework.drawing.view.View;
import linework.features.compare.Case;
import linework.features.compare.TargetFile;
import linework.features.preview.session.VersionedText;
import linework.features.render.Edition;
import linework.features.render.PageRendering;
import linework.features.render.Rendering;
import linework.features.render.SandboxRunner;
import linework.run.PreviewLimits;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A document's drawing as a file: the answer to {@code linework.render}.
 *
 * @param content text, or an image in base64
 * @param warning why it is blank or is not all of the drawing, if so
 * @param plot what it costs, if it is a plot on paper
 */
public record ExportedFile(
    String format, String content, @Nullable String warning, @Nullable Plot plot) {
  /** The answer is one message, which both ends hold in memory several times over. */
  private static final int MOST_BYTES = 64 << 20;

  /** The command's argument, as docs/protocol.md describes it. */
  public record Argument(
      String format,
      @Default("") String file,
      @Default("0") @Whole long seed,
      @Default("") String input,
      @Within(min = 0) @Nullable Integer caseIndex,
      @Within(min = 0) @Nullable Integer picture,
      @Within(min = 0) @Nullable Long time,
      @Within(min = 0) @Nullable Long duration,
      @Default("{}") View view,
      @Nullable Pixels size,
      @Within(min = 0.01, max = 1000) @Nullable Double strokeWidth,
      @Default("false") boolean transparent,
      @Default("canvas") String fit,
      @Nullable String paper,
      @Nullable String orientation,
      @Nullable Double margin,
      @Whole @Within(min = 1, max = Paper.MOST_PENS) @Nullable Integer pens) {}

  /** A {@link PlotCost}, with the words that the command line has for it. */
  public record Plot(int pens, int lifts, double drawn, double travelled, String summary) {
    static Plot of(PlotCost cost) {
      return new Plot(cost.pens(), cost.lifts(), cost.drawn(), cost.travelled(), cost.summary());
    }
  }

  public record Pixels(@Within(min = 0) int width, @Within(min = 0) int height) {}

  /**
   * Interrupting the thread stops the work, with a {@link CancellationException}.
   *
   * @param name the document's, which heads a page
   * @param chosen the seed, the input and any changes of the run
   */
  public static ExportedFile of(
      VersionedText text, String name, PreviewLimits limits, Argument given, Case chosen) {
    requireOwnName(given.file(), given.format());
    Listener listener = new Listener();
    Rendering rendering = rendering(text.language().stage(), given, listener);
    try {
      rendering.check();
      if (text.program() == null) {
        throw Refusal.because(
            "The program has errors, so there is nothing to export. "
                + sentence(text.firstError().orElseThrow(), text));
      }
      Run run = chosen.applyTo(Run.of(text.analysis(), limits), text.language());
      Options options = rendering.options().withRecipe(recipeOf(rendering, chosen, text));
      return render(text, name, rendering.withOptions(options), run, given.file(), listener.notes);
    } catch (ExportException | IOException e) {
      throw Refusal.because("The drawing cannot be exported: " + e.getMessage() + ".");
    }
  }

  private static String recipeOf(Rendering rendering, Case chosen, VersionedText text) {
    Map<String, BigDecimal> values = new TreeMap<>();
    chosen.set().forEach((name, value) -> values.put(name, Digits.decimal(value)));
    String recipe = rendering.recipe(new Edition(chosen.seed(), values), text.analysis().model());
    return chosen.call() == null ? recipe : (recipe + " (the call " + chosen.call() + ")").strip();
  }

  private static ExportedFile render(
      VersionedText text,
      String name,
      Rendering rendering,
      Run run,
      String file,
      List<String> notes)
      throws IOException, ExportException {
    SandboxRunner runner = new SandboxRunner(run.limits().deadline());
    BoundedOutput out = new BoundedOutput();
    Rendering.Result result =
        rendering.format() == Format.HTML
            ? new PageRendering(rendering).write(name, run, runner, runner::printed, out)
            : rendering.write(run, runner, out);
    if (TargetFile.isTargetTrace(file)) {
      requireTarget(result, text);
    }

    List<String> warnings = warningsOf(result, rendering, text);
    runner.notes().forEach(note -> warnings.add(sentence(note.message())));
    notes.forEach(note -> warnings.add(sentence(note)));
    String content =
        rendering.format().isText()
            ? out.bytes.toString(UTF_8)
            : Base64.getEncoder().encodeToString(out.bytes.toByteArray());
    PlotCost cost = result.cost();
    return new ExportedFile(
        rendering.format().id(),
        content,
        warnings.isEmpty() ? null : String.join(" ", warnings),
        cost == null ? null : Plot.of(cost));
  }

  private static void requireOwnName(String file, String format) {
    boolean isSource = Languages.ofFile(file).isPresent() || TargetFile.isTarget(file);
    if (isSource && !Format.ofFile(file).equals(Format.withId(format))) {
      throw Refusal.because(
          "That is the name of a program or a target, so nothing was saved. End it in .%s."
              .formatted(format));
    }
  }

  /** A target trace would replace a good one, or count in place of a target program. */
  private static void requireTarget(Rendering.Result result, VersionedText text) {
    Diagnostic failure = result.outcome().failure();
    if (failure != null) {
      throw Refusal.because("No target was saved. " + sentence(failure, text));
    }
    if (!result.showsInk()) {
      throw Refusal.because("Nothing is drawn, so there is no target to save.");
    }
  }

  /** A sentence for each way in which the run has left the file blank, or not whole. */
  private static List<String> warningsOf(
      Rendering.Result result, Rendering rendering, VersionedText text) {
    List<String> warnings = new ArrayList<>();
    Optional<Note> whyBlank = result.whyBlank();
    Diagnostic failure = result.outcome().failure();
    if (failure != null) {
      warnings.add("The drawing ends early. " + sentence(failure, text));
    } else if (whyBlank.isPresent()) {
      warnings.add(
          "The drawing is blank. "
              + sentence(whyBlank.get().span(), whyBlank.get().message(), text));
    } else if (result.blank()) {
      warnings.add("The drawing is blank, because " + rendering.whatIsMissing() + ".");
    }
    if (result.outcome().ending() == Ending.CUT && rendering.options().time() == null) {
      warnings.add("The animation was cut after " + rendering.cutAfter() + " ms.");
    }
    if (result.leftOut() != null) {
      warnings.add(sentence(result.leftOut()));
    }
    return warnings;
  }

  private static Rendering rendering(Stage stage, Argument given, Progress progress) {
    Format format = format(stage, given.format());
    Refusal.require(List.of("canvas", "ink").contains(given.fit()), "fit", "canvas or ink");
    Pixels size = given.size();
    Options options =
        Options.DEFAULT
            .withPicture(given.picture())
            // A paused viewer sends its time whichever format is chosen, but only a still has one.
            .withTime(format.holdsEveryFrame() ? null : given.time())
            .withCamera(given.view().camera())
            .withSize(size == null ? null : new Size(size.width(), size.height()))
            .withFitsInk(given.fit().equals("ink"))
            .withPaper(paper(given))
            .withStrokeWidth(given.strokeWidth())
            .withBackground(given.transparent() ? Options.TRANSPARENT : Options.WHITE)
            .withProgress(progress);
    return new Rendering(stage, format, options, null, given.duration());
  }

  private static @Nullable Paper paper(Argument given) {
    String name = given.paper();
    if (name == null) {
      if (given.orientation() != null || given.margin() != null || given.pens() != null) {
        throw Refusal.ofArgument("paper", "given with `orientation`, `margin` or `pens`");
      }
      return null;
    }
    String way = Objects.requireNonNullElse(given.orientation(), "auto");
    return new Paper(
        Paper.Sheet.parse(name).orElseThrow(() -> Refusal.ofArgument("paper", Paper.Sheet.CHOICES)),
        Arrays.stream(Paper.Orientation.values())
            .filter(orientation -> orientation.name().equalsIgnoreCase(way))
            .findFirst()
            .orElseThrow(() -> Refusal.ofArgument("orientation", "auto, landscape or portrait")),
        Objects.requireNonNullElse(given.margin(), Paper.DEFAULT_MARGIN),
        Objects.requireNonNullElse(given.pens(), Paper.DEFAULT_PENS));
  }

  private static Format format(Stage stage, String id) {
    List<Format> offered = Format.offeredBy(stage);
    if (stage.medium() == Stage.Medium.TEXT && !id.equalsIgnoreCase(Format.HTML.id())) {
      throw Refusal.because("This program makes text, so there is no drawing to export.");
    }
    String ids = String.join(", ", offered.stream().map(Format::id).toList());
    return Format.withId(id)
        .filter(offered::contains)
        .orElseThrow(() -> Refusal.ofArgument("format", "one of " + ids));
  }

  private static String sentence(String note) {
    return Character.toUpperCase(note.charAt(0)) + note.substring(1) + ".";
  }

  private static String sentence(Diagnostic problem, VersionedText text) {
    return sentence(problem.span(), problem.message(), text);
  }

  private static String sentence(Span span, String message, VersionedText text) {
    return "Line " + text.source().lineNumber(span.start()) + ": " + message + ".";
  }

  /** Stops an export whose thread is interrupted, and keeps what it has to say. */
  private static final class Listener implements Progress {
    final List<String> notes = new ArrayList<>();

    @Override
    public void reached(double fraction) {
      Cancellation.check();
    }

    @Override
    public void note(String message) {
      notes.add(message);
    }
  }

  /** Keeps a file in memory, and fails as soon as it is too big to send. */
  private static final class BoundedOutput extends OutputStream {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] more, int offset, int length) throws IOException {
      if (bytes.size() + length > MOST_BYTES) {
        throw new IOException(
            "the file would be over "
                + (MOST_BYTES >> 20)
                + " MB, too big to export from an editor; try a smaller drawing, or a png");
      }
      bytes.write(more, offset, length);
    }
  }
}

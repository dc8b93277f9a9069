package linework.features.preview;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Position;
import linework.base.source.Span;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.features.preview.session.Editor;
import linework.features.preview.session.EventLoop;
import linework.features.preview.session.Scheduler;
import linework.features.preview.session.VersionedText;
import linework.run.PreviewLimits;
import linework.run.replay.coverage.CoverageReport;

/** A document with a preview, in an editor that does as it is told. Arguments are loose JSON. */
public final class Previewed implements Editor, AutoCloseable {
  public static final String SQUARE =
      """
      side = 0.5
      side on [1, 0]
      side on [0, 1]
      side on [-1, 0]
      side on [0, -1]
      """;

  /** A dot that moves one step to the right every 100 ms, for ever. */
  public static final String WALKER =
      """
      int main() {
        int x;
        while (1) { draw([lineXY(x, 0, x, 10)]); print(x); pause(100); clear(); x++; }
      }
      """;

  public volatile PreviewLimits limits =
      new PreviewLimits(Path.of(""), List.of(), 60, PreviewLimits.DEFAULT_LINES);
  public volatile Optional<Path> file = Optional.empty();
  public volatile List<Diagnostic> reported = List.of();
  public volatile CoverageReport coverage = CoverageReport.NONE;
  public volatile Runnable onRead = () -> {};
  private volatile VersionedText text;
  private final Preview preview;

  public Previewed(String languageId, String code) {
    this(languageId, code, EventLoop::postAfter);
  }

  public Previewed(String languageId, String code, Scheduler scheduler) {
    Language language = Languages.withId(languageId).orElseThrow();
    text = VersionedText.of(1, language, code);
    preview = new Preview(this, scheduler);
  }

  public static String dragon(String main) {
    return """
        gram dragon = { alphabet: [F, G, l, r], init: 'F', rules: {
          'F' -> 'F l G',
          'G' -> 'F r G',
          'F' -> move(1), 'G' -> move(1), 'l' -> lturn(90), 'r' -> rturn(90) } }
        main() { %s }
        """
        .formatted(main);
  }

  public void type(String old, String replacement) {
    text = VersionedText.of(text.version() + 1, text.language(), code().replace(old, replacement));
    preview.changed();
  }

  public String code() {
    return text.source().text();
  }

  /** The scene once its run has ended or rests, however slow this computer is. */
  public JsonObject scene(String arguments) {
    JsonObject scene = firstScene(arguments);
    return scene.get("revision").getAsString().isEmpty() ? scene(arguments) : scene;
  }

  public JsonObject firstScene(String arguments) {
    return ask("linework.preview", arguments).getAsJsonObject();
  }

  public JsonElement ask(String command, String arguments) {
    return preview.execute(
        command, JsonParser.parseString("{" + arguments + "}").getAsJsonObject());
  }

  /** Asks for a scene without waiting for it. */
  public CompletableFuture<JsonElement> later(String arguments) {
    return CompletableFuture.supplyAsync(
        () -> ask("linework.preview", arguments), work -> new Thread(work).start());
  }

  /** Puts the cursor at the start of some code. */
  public void pointAt(String code) {
    Position at = text.source().position(code().indexOf(code));
    ask(
        "linework.preview.cursor",
        "position: {line: %d, character: %d}".formatted(at.line(), at.column()));
  }

  /** The value at a path such as {@code drawing.frames.0.time}, as text; null if there is none. */
  public static String at(JsonElement json, String path) {
    JsonElement value = json;
    for (String step : path.split("\\.", -1)) {
      value =
          value instanceof JsonArray array
              ? array.get(Integer.parseInt(step))
              : value.getAsJsonObject().get(step);
      if (value == null) {
        return null;
      }
    }
    return value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }

  public static double number(JsonElement json, String path) {
    return Double.parseDouble(at(json, path));
  }

  public static void eventually(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      if (tries > 3000) {
        throw new AssertionError("it never happened");
      }
      Thread.sleep(20);
    }
  }

  @Override
  public VersionedText text() {
    onRead.run();
    return text;
  }

  @Override
  public PreviewLimits limits() {
    return limits;
  }

  @Override
  public Optional<Path> file() {
    return file;
  }

  @Override
  public void report(VersionedText ran, List<Diagnostic> failures) {
    reported = failures;
  }

  @Override
  public void showCoverage(VersionedText ran, CoverageReport report) {
    coverage = report;
  }

  @Override
  public boolean select(VersionedText shown, Span span, boolean takeFocus) {
    return false;
  }

  @Override
  public boolean apply(VersionedText shown, String label, List<Edit> edits) {
    type(code(), Edit.apply(code(), edits));
    return true;
  }

  @Override
  public void close() {
    preview.close();
  }
}

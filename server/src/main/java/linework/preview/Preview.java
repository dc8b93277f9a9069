package linework.preview;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.command.Refusal;
import linework.preview.Request.Trial;
import linework.preview.picture.AutoFit;
import linework.preview.picture.LiveFrame;
import linework.scene.Stage;
import linework.source.Position;
import linework.source.Source;
import linework.source.Span;
import linework.view.Camera.Target;
import linework.view.View;
import org.jspecify.annotations.Nullable;

/** The preview of one document: the commands that its viewers send, from any thread. */
public final class Preview {
  /** A viewer asks again at once, so it is shown an unfinished run sooner than a script is. */
  private static final long VIEWER_PATIENCE = 500;

  private static final long SCRIPT_PATIENCE = 1500;
  private static final int MOST_WATCHES = 8;

  private static final JsonSerializer<Double> FINITE =
      (value, type, context) ->
          new JsonPrimitive(
              value.isNaN() ? 0 : Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value)));
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeAdapter(double.class, FINITE)
          .registerTypeAdapter(Double.class, FINITE)
          .create();

  private final Editor editor;
  private final Signal signal = new Signal();
  private final Cursor cursor;
  private final Map<String, Watch> watches = new HashMap<>();

  public Preview(Editor editor) {
    this.editor = editor;
    this.cursor = new Cursor(editor.text().source());
  }

  /**
   * Carries out one of the commands of docs/protocol.md, which may take until the next edit.
   *
   * @throws Refusal if it cannot be done
   */
  public JsonElement execute(String command, JsonObject argument) throws InterruptedException {
    Arguments given = new Arguments(argument);
    Object result =
        switch (command) {
          case "linework.preview" -> scene(given);
          case "linework.preview.pick" -> pick(given);
          case "linework.preview.inspect" -> inspect(given);
          case "linework.preview.cursor" -> moveCursor(given);
          case "linework.preview.select" -> select(given);
          case "linework.preview.slide" -> slide(given);
          case "linework.preview.source" -> editor.text().source().text();
          case "linework.preview.close" -> close(given.string("watcher").orElse(null));
          case "linework.render" -> ExportedFile.of(editor.text(), editor.allowance(), argument);
          default -> throw Refusal.ofArgument("command", "one of the preview's");
        };
    return GSON.toJsonTree(result);
  }

  /** The text or the allowance has changed. */
  public void changed() {
    cursor.edited(editor.text().source());
    signal.raise();
  }

  /** The cursor seems to be at this offset, in an editor that does not say. */
  public void guessCursor(int offset) {
    cursor.guess(offset);
    signal.raise();
  }

  /** Stops every run. */
  public void close() {
    close(null);
  }

  private @Nullable Answer scene(Arguments given) throws InterruptedException {
    Request request = Request.of(given);
    String watcher = given.string("watcher").orElse("");
    return watch(watcher)
        .answer(
            request,
            given.string("after").orElse(null),
            given.amount("turn").orElse(0L),
            watcher.isEmpty() ? SCRIPT_PATIENCE : VIEWER_PATIENCE);
  }

  private @Nullable Stroke pick(Arguments given) {
    Request request = Request.of(given);
    double x = Arguments.required("x", given::number);
    double y = Arguments.required("y", given::number);
    LiveRun run = runOf(given);
    if (run == null) {
      return null;
    }
    Stage stage = run.recipe.text().language().stage();
    LiveCanvas.Recording recording = run.recording();
    LiveFrame frame = recording.from(request.time()).get(0);
    View view = request.view().on(stage);
    Target target =
        view.target() != null
            ? view.target()
            : AutoFit.of(stage, view, recording.announced() ? recording.frames() : List.of(frame));
    return Stroke.near(frame.upTo(request.upTo()), view, target, x, y, placesOf(run));
  }

  private @Nullable Inspection inspect(Arguments given) throws InterruptedException {
    int index = Arguments.required("stroke", given::index);
    LiveRun run = runOf(given);
    if (run == null) {
      return null;
    }
    LiveFrame frame = run.recording().from(given.amount("time").orElse(null)).get(0);
    return index < frame.count() ? Inspection.of(run, frame, index, placesOf(run)) : null;
  }

  private boolean moveCursor(Arguments given) {
    Source source = editor.text().source();
    cursor.edited(source);
    cursor.moveTo(
        given.object("position").map(position -> offset(position, source)).orElse(Cursor.NOWHERE));
    signal.raise();
    return true;
  }

  private boolean select(Arguments given) {
    VersionedText text = editor.text();
    Arguments range = Arguments.required("range", given::object);
    Span start = Span.at(offset(Arguments.required("start", range::object), text.source()));
    Span end = Span.at(offset(Arguments.required("end", range::object), text.source()));
    return editor.select(text, start.to(end), given.flag("takeFocus"));
  }

  private boolean slide(Arguments given) {
    Trial trial = Trial.of(given);
    VersionedText text = editor.text();
    return trial.version() == text.version()
        && editor.apply(text, "Move a slider", Slider.edit(text, trial.slider(), trial.value()));
  }

  /** Ends one viewer's watch, or with no name all of them. */
  private synchronized boolean close(@Nullable String watcher) {
    watches.forEach(
        (name, watch) -> {
          if (watcher == null || watcher.equals(name)) {
            watch.close();
          }
        });
    return watches.values().removeIf(Watch::isClosed);
  }

  private synchronized Watch watch(String name) {
    if (!watches.containsKey(name) && watches.size() >= MOST_WATCHES) {
      watches.values().stream()
          .max(Comparator.comparingDouble(Watch::idleSeconds))
          .ifPresent(Watch::close);
    }
    watches.values().removeIf(Watch::isClosed);
    Watch watch = watches.computeIfAbsent(name, unused -> new Watch(editor, signal, cursor));
    watch.hear();
    Watchdog.lookAfter(watch);
    return watch;
  }

  private synchronized @Nullable LiveRun runOf(Arguments given) {
    Watch watch = watches.get(given.string("watcher").orElse(""));
    return watch == null ? null : watch.run();
  }

  private Places placesOf(LiveRun run) {
    return new Places(run.recipe.text(), editor.text());
  }

  private static int offset(Arguments position, Source source) {
    return source.offset(
        new Position(
            Arguments.required("line", position::index),
            Arguments.required("character", position::index)));
  }
}

package linework.features.preview;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.List;
import linework.base.command.ArgumentBinder;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.features.preview.SpanMapper.Position;
import linework.features.preview.SpanMapper.Range;
import linework.features.preview.session.Editor;
import linework.features.preview.session.EventLoop;
import linework.features.preview.session.PreviewActor;
import linework.features.preview.session.SceneRequest;
import linework.features.preview.session.Scheduler;
import linework.features.preview.session.Slider;
import linework.features.preview.session.VersionedText;
import org.jspecify.annotations.Nullable;

/**
 * The preview of one document: the commands of docs/protocol.md that its viewers send, through an
 * editor or from a browser. A command works on the thread that sent it.
 */
public final class Preview {
  public static final String START = "linework.preview.start";

  private static final List<Command<?>> TABLE =
      List.of(
          new Command<>(
              "linework.preview",
              SceneRequest.class,
              (preview, request) -> preview.runs.scene(request)),
          new Command<>(
              "linework.preview.pick",
              StrokeCommands.Pick.class,
              (preview, pick) -> preview.strokes.pick(pick)),
          new Command<>(
              "linework.preview.inspect",
              StrokeCommands.Inspect.class,
              (preview, asked) -> preview.strokes.inspect(asked)),
          new Command<>("linework.preview.cursor", MoveCursor.class, Preview::moveCursor),
          new Command<>("linework.preview.select", Select.class, Preview::select),
          new Command<>(
              "linework.preview.slide",
              Slider.Setting.class,
              (preview, setting) -> preview.edits.slide(setting)),
          new Command<>(
              "linework.preview.handles",
              DragCommands.Handles.class,
              (preview, asked) -> preview.drags.handles(asked)),
          new Command<>(
              "linework.preview.drag",
              DragCommands.Drag.class,
              (preview, drag) -> preview.drags.drag(drag)),
          new Command<>(
              "linework.preview.drop",
              DragCommands.Drop.class,
              (preview, drop) -> preview.drags.drop(drop)),
          new Command<>(
              START, EditCommands.Start.class, (preview, start) -> preview.edits.start(start)),
          new Command<>(
              "linework.preview.fix",
              EditCommands.ApplyFix.class,
              (preview, asked) -> preview.edits.fix(asked)),
          new Command<>(
              "linework.preview.undo", None.class, (preview, none) -> preview.history.undo()),
          new Command<>(
              "linework.preview.redo", None.class, (preview, none) -> preview.history.redo()),
          new Command<>(
              "linework.preview.history", None.class, (preview, none) -> preview.history.steps()),
          new Command<>(
              "linework.preview.inputFile",
              None.class,
              (preview, none) -> preview.runs.inputFile()),
          new Command<>(
              "linework.preview.case",
              RunCommands.ChosenCase.class,
              (preview, given) -> preview.runs.caseRun(given)),
          new Command<>(
              "linework.preview.source",
              None.class,
              (preview, none) -> preview.editor.text().source().text()),
          new Command<>(
              "linework.preview.saveTarget",
              SavedTarget.Argument.class,
              (preview, given) -> SavedTarget.save(preview.editor, given)),
          new Command<>(
              "linework.preview.restoreTarget",
              RestoreCommands.Argument.class,
              (preview, given) -> preview.restores.target(given)),
          new Command<>(
              "linework.preview.restoreProgram",
              RestoreCommands.Argument.class,
              (preview, given) -> preview.restores.program(given)),
          new Command<>(
              "linework.preview.close",
              Close.class,
              (preview, close) -> preview.actor.close(close.watcher)),
          new Command<>(
              "linework.render",
              ExportedFile.Argument.class,
              (preview, request) -> preview.runs.render(request)));

  /** The names of the commands. */
  public static final List<String> COMMANDS = TABLE.stream().map(Command::name).toList();

  /** JSON has no NaN and no infinity, but a program's coordinates may. */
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
  private final PreviewActor actor;
  private final EditHistory history;
  private final DragCommands drags;
  private final RestoreCommands restores;
  private final RunCommands runs;
  private final StrokeCommands strokes;
  private final EditCommands edits;

  private record Command<A extends Record>(String name, Class<A> argument, Handler<A> handler) {
    @Nullable Object run(Preview preview, JsonObject json) {
      return handler.run(preview, ArgumentBinder.bind(json, argument));
    }
  }

  private interface Handler<A> {
    @Nullable Object run(Preview preview, A argument);
  }

  record MoveCursor(@Nullable Position position) {}

  record Select(Range range, @Default("false") boolean takeFocus) {}

  record Close(@Nullable String watcher) {}

  record None() {}

  public Preview(Editor editor) {
    this(editor, EventLoop::postAfter);
  }

  Preview(Editor editor, Scheduler scheduler) {
    this.editor = editor;
    this.actor = new PreviewActor(editor, scheduler);
    this.history = new EditHistory(editor);
    this.drags = new DragCommands(editor, actor, history);
    this.restores = new RestoreCommands(editor, history);
    this.runs = new RunCommands(editor, actor, restores);
    this.strokes = new StrokeCommands(editor, actor);
    this.edits = new EditCommands(editor, actor, history);
  }

  /**
   * Carries out one of the {@link #COMMANDS}, which may take until the next edit.
   *
   * @throws Refusal if it cannot be done
   */
  public JsonElement execute(String name, JsonObject argument) {
    for (Command<?> command : TABLE) {
      if (command.name.equals(name)) {
        return GSON.toJsonTree(command.run(this, argument));
      }
    }
    throw Refusal.ofArgument("command", "one of the preview's");
  }

  /** The text or the limits have changed. */
  public void changed() {
    actor.changed();
  }

  /** The cursor seems to be at this offset, in an editor that does not say. */
  public void guessCursor(int offset) {
    actor.guessCursor(offset);
  }

  /** Stops every run, without waiting. */
  public void close() {
    actor.closeSoon();
  }

  private boolean moveCursor(MoveCursor move) {
    actor.moveCursor(move.position == null ? null : move.position.inSource());
    return true;
  }

  private boolean select(Select select) {
    VersionedText text = editor.text();
    return editor.select(text, select.range.spanIn(text.source()), select.takeFocus);
  }
}

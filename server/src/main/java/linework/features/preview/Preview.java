package linework.features.preview;

import static linework.base.command.ArgumentBinder.bind;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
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

  record MoveCursor(@Nullable Position position) {}

  record Select(Range range, @Default("false") boolean takeFocus) {}

  record Close(@Nullable String watcher) {}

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
   * Carries out one of the {@link PreviewRequest}s, which may take until the next edit.
   *
   * @throws Refusal if it cannot be done
   */
  public JsonElement execute(String name, JsonObject argument) {
    return GSON.toJsonTree(run(PreviewRequest.withId(name), argument));
  }

  private @Nullable Object run(PreviewRequest command, JsonObject json) {
    return switch (command) {
      case SCENE -> runs.scene(bind(json, SceneRequest.class));
      case PICK -> strokes.pick(bind(json, StrokeCommands.Pick.class));
      case INSPECT -> strokes.inspect(bind(json, StrokeCommands.Inspect.class));
      case CURSOR -> moveCursor(bind(json, MoveCursor.class));
      case SELECT -> select(bind(json, Select.class));
      case SLIDE -> edits.slide(bind(json, Slider.Setting.class));
      case HANDLES -> drags.handles(bind(json, DragCommands.Handles.class));
      case DRAG -> drags.drag(bind(json, DragCommands.Drag.class));
      case DROP -> drags.drop(bind(json, DragCommands.Drop.class));
      case START -> edits.start(bind(json, EditCommands.Start.class));
      case FIX -> edits.fix(bind(json, EditCommands.ApplyFix.class));
      case UNDO -> history.undo();
      case REDO -> history.redo();
      case HISTORY -> history.steps();
      case INPUT_FILE -> runs.inputFile();
      case CASE -> runs.caseRun(bind(json, RunCommands.ChosenCase.class));
      case SOURCE -> editor.text().source().text();
      case SAVE_TARGET -> SavedTarget.save(editor, bind(json, SavedTarget.Argument.class));
      case RESTORE_TARGET -> restores.target(bind(json, RestoreCommands.Argument.class));
      case RESTORE_PROGRAM -> restores.program(bind(json, RestoreCommands.Argument.class));
      case CLOSE -> actor.close(bind(json, Close.class).watcher);
      case RENDER -> runs.render(bind(json, ExportedFile.Argument.class));
    };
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

package linework.features.preview;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import linework.base.command.ArgumentBinder;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.command.Within;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.View;
import linework.features.compare.Case;
import linework.features.compare.Exercise;
import linework.features.compare.InputFile;
import linework.features.preview.SpanMapper.Position;
import linework.features.preview.SpanMapper.Range;
import linework.features.preview.picture.LiveFrame;
import linework.features.preview.session.Editor;
import linework.features.preview.session.EventLoop;
import linework.features.preview.session.LiveRun;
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
          new Command<>("linework.preview", SceneRequest.class, Preview::scene),
          new Command<>("linework.preview.pick", Pick.class, Preview::pick),
          new Command<>("linework.preview.inspect", Inspect.class, Preview::inspect),
          new Command<>("linework.preview.cursor", MoveCursor.class, Preview::moveCursor),
          new Command<>("linework.preview.select", Select.class, Preview::select),
          new Command<>("linework.preview.slide", Slider.Setting.class, Preview::slide),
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
          new Command<>(START, Start.class, Preview::start),
          new Command<>("linework.preview.fix", ApplyFix.class, Preview::fix),
          new Command<>(
              "linework.preview.undo", None.class, (preview, none) -> preview.history.undo()),
          new Command<>(
              "linework.preview.redo", None.class, (preview, none) -> preview.history.redo()),
          new Command<>(
              "linework.preview.history", None.class, (preview, none) -> preview.history.steps()),
          new Command<>(
              "linework.preview.inputFile", None.class, (preview, none) -> preview.inputFile()),
          new Command<>(
              "linework.preview.case",
              ChosenCase.class,
              (preview, given) -> preview.caseAt(given.caseIndex).map(CaseRun::of).orElse(null)),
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
          new Command<>("linework.render", ExportedFile.Argument.class, Preview::render));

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

  private record Command<A extends Record>(String name, Class<A> argument, Handler<A> handler) {
    @Nullable Object run(Preview preview, JsonObject json) {
      return handler.run(preview, ArgumentBinder.bind(json, argument));
    }
  }

  private interface Handler<A> {
    @Nullable Object run(Preview preview, A argument);
  }

  record Pick(
      @Nullable Double x,
      @Nullable Double y,
      @Within(min = 0) @Nullable Integer offset,
      @Default("0") @Within(min = 0) int output,
      @Default("{}") View view,
      @Within(min = 0) @Nullable Long time,
      @Nullable BigInteger upTo,
      @Default("") String watcher) {}

  record Inspect(
      BigInteger stroke, @Within(min = 0) @Nullable Long time, @Default("") String watcher) {}

  record MoveCursor(@Nullable Position position) {}

  record Select(Range range, @Default("false") boolean takeFocus) {}

  record Close(@Nullable String watcher) {}

  record Start(int version) {}

  record ApplyFix(int version, @Default("") String watcher) {}

  record None() {}

  record ChosenCase(@Within(min = 0) int caseIndex) {}

  /** A case as the fields of a debugger's launch. JavaScript would round a large seed. */
  private record CaseRun(
      String seed, String input, Map<String, Double> set, @Nullable String call) {
    static CaseRun of(Case chosen) {
      return new CaseRun(
          Long.toString(chosen.seed()), chosen.input().text(), chosen.set(), chosen.call());
    }
  }

  /** What the files beside the program give its run: a case, and an input. */
  private record Given(@Nullable Case chosen, @Nullable InputFile file) {
    SceneRequest appliedTo(SceneRequest request) {
      if (chosen == null) {
        return request.withRun(
            request.seed(), InputFile.choose(request.input(), file), request.changes());
      }
      // A viewer that follows a debugger asks for the debugger's run, which may be of another case.
      return request.upToClear() != null
          ? request
          : request.withRun(chosen.seed(), chosen.input().text(), chosen.changes());
    }
  }

  public Preview(Editor editor) {
    this(editor, EventLoop::postAfter);
  }

  Preview(Editor editor, Scheduler scheduler) {
    this.editor = editor;
    this.actor = new PreviewActor(editor, scheduler);
    this.history = new EditHistory(editor);
    this.drags = new DragCommands(editor, actor, history);
    this.restores = new RestoreCommands(editor, history);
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

  private @Nullable SceneReply scene(SceneRequest request) {
    Given given = given(request);
    boolean isExercise = restores.isExercise();
    SceneReply reply =
        actor.scene(
            given.appliedTo(request),
            scene -> new SceneReply(scene, request, given.file, given.chosen != null, isExercise));
    // The request may have waited long for news, and the files may have changed meanwhile.
    boolean waited = reply != null && request.after() != null;
    return waited && !given.equals(given(request)) ? scene(request.withoutWaiting()) : reply;
  }

  private Given given(SceneRequest request) {
    Case chosen = caseAt(request.caseIndex()).orElse(null);
    if (chosen == null) {
      return new Given(null, inputFile());
    }
    Case.Input input = chosen.input();
    return new Given(
        chosen, input.name().isEmpty() ? null : new InputFile(input.name(), input.text(), null));
  }

  private Optional<Case> caseAt(@Nullable Integer index) {
    return index == null
        ? Optional.empty()
        : editor.file().flatMap(file -> Exercise.caseOf(file, index, editor.limits()));
  }

  private @Nullable InputFile inputFile() {
    Stage stage = editor.text().language().stage();
    return editor
        .file()
        .map(
            file ->
                InputFile.beside(file, stage, editor.limits()::open, editor.limits().encoding()))
        .orElse(null);
  }

  private @Nullable Stroke pick(Pick pick) {
    LiveRun.Snapshot run = actor.runOf(pick.watcher).orElse(null);
    if (pick.offset != null) {
      return run == null ? null : Stroke.ofText(run, pick.output, pick.offset, spansOf(run));
    }
    if (pick.x == null || pick.y == null) {
      throw Refusal.ofArgument(pick.x == null ? "x" : "y", "given");
    }
    if (run == null) {
      return null;
    }
    Stage stage = run.live().inputs.text().language().stage();
    LiveFrame frame = run.recording().from(pick.time).get(0);
    View view = pick.view.on(stage);
    Target target =
        view.target() != null
            ? view.target()
            : run.recording().fit(stage, view, frame, actor.alsoFitted(pick.watcher));
    return Stroke.near(frame, frame.atMost(pick.upTo), view, target, pick.x, pick.y, spansOf(run));
  }

  private @Nullable Inspection inspect(Inspect inspect) {
    LiveRun.Snapshot run = actor.runOf(inspect.watcher).orElse(null);
    if (run == null) {
      return null;
    }
    if (inspect.stroke.compareTo(BigInteger.valueOf(run.writes())) < 0) {
      return Inspection.ofWrite(run.live(), inspect.stroke.longValue(), spansOf(run));
    }
    LiveFrame frame = run.recording().from(inspect.time).get(0);
    return inspect.stroke.compareTo(frame.strokeCount()) < 0
        ? Inspection.of(run.live(), frame, inspect.stroke, spansOf(run))
        : null;
  }

  private boolean moveCursor(MoveCursor move) {
    actor.moveCursor(move.position == null ? null : move.position.inSource());
    return true;
  }

  private boolean select(Select select) {
    VersionedText text = editor.text();
    return editor.select(text, select.range.spanIn(text.source()), select.takeFocus);
  }

  private boolean slide(Slider.Setting setting) {
    VersionedText text = editor.text();
    if (setting.version() != text.version()) {
      return false;
    }
    List<Edit> edits = List.of(Slider.edit(text, setting));
    Optional<Diagnostic> error =
        VersionedText.of(text.version(), text.language(), Edit.apply(text.source().text(), edits))
            .firstError();
    if (error.isPresent() && text.firstError().isEmpty()) {
      String name = Slider.allOf(text).get(setting.slider()).name();
      throw Refusal.because("`" + name + "` was not changed: " + error.get().message() + ".");
    }
    return history.apply(text, "Move a slider", edits);
  }

  private boolean fix(ApplyFix asked) {
    VersionedText text = editor.text();
    return asked.version == text.version()
        && actor
            .fixOf(asked.watcher, text)
            .filter(fix -> history.apply(text, "Apply the fix", fix.cause().edits()))
            .isPresent();
  }

  private boolean start(Start start) {
    VersionedText text = editor.text();
    Optional<Edit> edit =
        Starter.offeredTo(text).map(program -> new Edit(text.source().whole(), program));
    return start.version == text.version()
        && edit.isPresent()
        && history.apply(text, "Start with a small program", List.of(edit.get()));
  }

  private ExportedFile render(ExportedFile.Argument request) {
    String name = editor.file().map(file -> String.valueOf(file.getFileName())).orElse("Untitled");
    Case chosen = caseAt(request.caseIndex()).orElseGet(() -> ownRun(request));
    return ExportedFile.of(editor.text(), name, editor.limits(), request, chosen);
  }

  private Case ownRun(ExportedFile.Argument request) {
    String input = InputFile.require(request.input(), inputFile());
    return Case.plain(request.seed(), new Case.Input("", input));
  }

  private SpanMapper spansOf(LiveRun.Snapshot run) {
    return new SpanMapper(run.live().inputs.text(), editor.text());
  }
}

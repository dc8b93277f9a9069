package linework.features.preview;

import java.math.BigInteger;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.command.Within;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.View;
import linework.features.preview.picture.LiveFrame;
import linework.features.preview.session.Editor;
import linework.features.preview.session.LiveRun;
import linework.features.preview.session.PreviewActor;
import org.jspecify.annotations.Nullable;

/** The commands that ask about one stroke or write of a viewer's run. */
final class StrokeCommands {
  private final Editor editor;
  private final PreviewActor actor;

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

  StrokeCommands(Editor editor, PreviewActor actor) {
    this.editor = editor;
    this.actor = actor;
  }

  @Nullable Stroke pick(Pick pick) {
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

  @Nullable Inspection inspect(Inspect inspect) {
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

  private SpanMapper spansOf(LiveRun.Snapshot run) {
    return new SpanMapper(run.live().inputs.text(), editor.text());
  }
}

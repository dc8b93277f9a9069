package linework.features.preview;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.command.Within;
import linework.base.source.Edit;
import linework.drawing.scene.Vector;
import linework.features.drag.DraggedStroke;
import linework.features.drag.Immovable;
import linework.features.drag.Influence;
import linework.features.drag.Literal;
import linework.features.drag.Sight;
import linework.features.drag.StrokeAddress;
import linework.features.preview.session.Editor;
import linework.features.preview.session.LiveRun;
import linework.features.preview.session.PreviewActor;
import linework.features.preview.session.Trial;
import linework.features.preview.session.VersionedText;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/** The commands {@code handles}, {@code drag} and {@code drop}. docs/protocol.md has each field. */
final class DragCommands {
  private final Editor editor;
  private final PreviewActor actor;
  private final EditHistory history;

  /** The last stroke that was asked about, so that each step of a drag need not study it again. */
  private @Nullable Studied studied;

  private record Studied(
      VersionedText text, StrokeAddress address, PreviewLimits limits, DraggedStroke stroke) {}

  /** The fields that say which stroke is meant. */
  private interface AboutStroke {
    BigInteger stroke();

    @Nullable Long time();

    String watcher();

    @Nullable Integer version();
  }

  record Coordinates(double x, double y, @Default("0") double z) {
    Vector vector() {
      return new Vector(x, y, z);
    }
  }

  record Handles(
      BigInteger stroke,
      @Nullable Coordinates sight,
      @Within(min = 0) @Nullable Long time,
      @Default("") String watcher,
      @Nullable Integer version)
      implements AboutStroke {}

  record Drag(
      BigInteger stroke,
      @Within(min = 0) int point,
      Coordinates to,
      @Default("[]") List<Integer> numbers,
      @Default("false") boolean changeOver,
      @Within(min = 0) @Nullable Double precision,
      @Nullable Coordinates sight,
      @Default("false") boolean continues,
      @Within(min = 0) @Nullable Long time,
      @Default("") String watcher,
      @Nullable Integer version)
      implements AboutStroke {
    Drag {
      if (numbers.size() > 2) {
        throw Refusal.ofArgument("numbers", "at most two ids");
      }
    }
  }

  record Drop(
      BigInteger stroke,
      List<Trial.Value> values,
      @Within(min = 0) @Nullable Long time,
      @Default("") String watcher,
      Integer version)
      implements AboutStroke {}

  private record Unmoved(@Nullable String reason) {}

  private record Handle(
      Vector point, List<Candidate> numbers, List<Integer> chosen, @Nullable String reason) {}

  private record Candidate(int id, boolean coarse, SpanMapper.Excerpt source) {
    static Candidate of(Influence number, SpanMapper spans) {
      Literal literal = number.literal();
      return new Candidate(literal.id(), number.coarse(), spans.excerpt(literal.span()));
    }
  }

  private record HandlesReply(int version, List<Handle> handles) {}

  private record TextEdit(SpanMapper.Range range, String newText) {}

  private record DragReply(
      int version,
      List<TextEdit> edits,
      Vector reached,
      List<Vector> points,
      List<Trial.Value> values,
      @Nullable String note) {}

  DragCommands(Editor editor, PreviewActor actor, EditHistory history) {
    this.editor = editor;
    this.actor = actor;
    this.history = history;
  }

  synchronized Record handles(Handles asked) {
    VersionedText text = editor.text();
    try {
      DraggedStroke stroke = study(asked, text);
      Sight sight = sight(stroke, null, asked.sight);
      SpanMapper spans = new SpanMapper(text, text);
      List<Handle> handles = new ArrayList<>();
      for (int point = 0; point < stroke.pointCount(); point++) {
        DraggedStroke.Handle found = stroke.handle(point, sight);
        handles.add(
            new Handle(
                found.point(),
                found.numbers().stream().map(number -> Candidate.of(number, spans)).toList(),
                found.chosen(),
                found.reason()));
      }
      return new HandlesReply(text.version(), handles);
    } catch (Immovable fixed) {
      return new Unmoved(fixed.getMessage());
    }
  }

  synchronized Record drag(Drag drag) {
    VersionedText text = editor.text();
    try {
      DraggedStroke stroke = study(drag, text);
      if (drag.point >= stroke.pointCount()) {
        throw Refusal.ofArgument("point", "from 0 to " + (stroke.pointCount() - 1));
      }
      Sight sight = sight(stroke, drag.precision, drag.sight);
      var numbers =
          new DraggedStroke.Numbers(drag.numbers, !drag.numbers.isEmpty() && !drag.changeOver);
      DraggedStroke.Step step =
          stroke.drag(drag.point, drag.to.vector(), numbers, sight, drag.continues);
      DraggedStroke.Change change = step.change();
      requireUnchanged(editor.text().equals(text));
      SpanMapper spans = new SpanMapper(text, text);
      return new DragReply(
          text.version(),
          change.edits().stream()
              .map(edit -> new TextEdit(spans.range(edit.span()), edit.text()))
              .toList(),
          change.points().get(drag.point),
          change.points(),
          change.values().entrySet().stream()
              .map(each -> new Trial.Value(each.getKey().id(), each.getValue()))
              .sorted(Comparator.comparingInt(Trial.Value::number))
              .toList(),
          step.note());
    } catch (Immovable fixed) {
      return new Unmoved(fixed.getMessage());
    }
  }

  synchronized boolean drop(Drop drop) {
    VersionedText text = editor.text();
    try {
      DraggedStroke stroke = study(drop, text);
      List<Edit> edits = stroke.change(Trial.resolve(drop.values, stroke.literals())).edits();
      return !edits.isEmpty() && history.apply(text, "Drag a point", edits);
    } catch (Immovable fixed) {
      return false;
    }
  }

  private DraggedStroke study(AboutStroke asked, VersionedText text) throws Immovable {
    Integer version = asked.version();
    requireUnchanged(version == null || version == text.version());
    if (text.program() == null) {
      throw new Immovable("Nothing can be dragged while the code has errors.");
    }
    StrokeAddress address = addressOf(asked);
    PreviewLimits limits = editor.limits();
    Studied last = studied;
    if (last == null
        || !last.text.equals(text)
        || !last.address.equals(address)
        || !last.limits.equals(limits)) {
      last =
          new Studied(
              text,
              address,
              limits,
              new DraggedStroke(text.language(), text.analysis(), address, limits));
      studied = last;
    }
    return last.stroke;
  }

  /** The watcher's last run has the seed, the picture and, where no time is given, the frame. */
  private StrokeAddress addressOf(AboutStroke asked) throws Immovable {
    LiveRun.Snapshot run = actor.runOf(asked.watcher()).orElse(null);
    Long time = asked.time();
    // Only a fractal that is too deep to drag has a larger index, and the trials say so.
    int index = asked.stroke().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    if (run == null) {
      return new StrokeAddress(0, 0, time, index);
    }
    if (run.live().inputs.changed() != null) {
      throw new Immovable("This case changes the program. To drag a point, choose “Your own run”.");
    }
    if (time == null && run.recording().isAnimated()) {
      time = run.recording().from(null).get(0).time();
    }
    return new StrokeAddress(run.live().inputs.seed(), run.live().picture, time, index);
  }

  private static Sight sight(
      DraggedStroke stroke, @Nullable Double precision, @Nullable Coordinates direction) {
    return new Sight(
        precision == null || precision == 0 ? stroke.usualPrecision() : precision,
        direction == null ? Vector.ZERO : direction.vector());
  }

  private static void requireUnchanged(boolean unchanged) throws Immovable {
    if (!unchanged) {
      throw new Immovable("The code was edited meanwhile, so the drag is dropped.");
    }
  }
}

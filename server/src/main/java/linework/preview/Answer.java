package linework.preview;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import linework.engine.Outcome;
import linework.export.Format;
import linework.preview.LiveCanvas.Recording;
import linework.preview.Places.Problem;
import linework.preview.picture.AutoFit;
import linework.preview.picture.Drawing;
import linework.preview.picture.LiveFrame;
import linework.runtime.Pose;
import linework.scene.Stage;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.view.Camera.Target;
import linework.view.View;
import org.jspecify.annotations.Nullable;

/** The scene that {@code linework.preview} gives. docs/protocol.md explains each field. */
@SuppressWarnings("UnusedVariable") // Gson reads the fields.
final class Answer {

  /** An animation's output is sent again with each batch of frames, so only its end is. */
  private static final int PLAYING_OUTPUT = 20_000;

  private final int version;
  private final String revision;
  private final String medium;
  private final Stage.@Nullable Box home;
  private final boolean framed;
  private final boolean axes;
  private final List<String> formats;
  private final boolean stale;
  private @Nullable Problem error;
  private List<Slider> sliders = List.of();

  private long run;
  private String state = "none";
  private boolean complete;
  private double milliseconds;
  private int exitStatus;
  private boolean random;
  private @Nullable Problem failure;
  private List<Note> notes = List.of();
  private String output = "";
  private List<File> files = List.of();

  private List<String> pictures = List.of();
  private int picture;
  private int strokeCount;

  private Target fit;
  private @Nullable Animation animation;
  private @Nullable Drawing drawing;
  private boolean lit;
  private @Nullable Pose pose;

  private record Note(String message, Places.Range range) {}

  private record File(String name, String text) {}

  private record Animation(@Nullable Long end, boolean loops) {}

  /** The answer for a document that has not run. */
  Answer(VersionedText text, Request request, String revision) {
    Stage stage = text.language().stage();
    this.version = text.version();
    this.revision = revision;
    this.medium = stage.medium().name().toLowerCase(Locale.ROOT);
    this.home = stage.home();
    this.framed = stage.framed();
    this.axes = stage.axes();
    this.formats = Format.offeredBy(stage).stream().map(Format::id).toList();
    this.stale = text.program() == null;
    this.fit = AutoFit.ofHome(stage, request.view().on(stage));
    text.firstError().ifPresent(first -> error = new Places(text, text).problem(first));
  }

  /**
   * Adds what a run has made.
   *
   * @param good the last version with no errors
   */
  Answer with(
      LiveRun live,
      VersionedText good,
      Places places,
      Request request,
      @Nullable LitStrokes litStrokes) {
    Outcome outcome = live.outcome();
    Recording recording = live.canvas.recording(outcome != null);
    List<LiveFrame> batch = Drawing.batch(recording.from(request.time()));
    LiveFrame last = batch.get(batch.size() - 1);
    boolean playing =
        request.time() != null
            && !recording.announced()
            && recording.isAnimated()
            && (outcome == null || !last.equals(recording.last()));

    sliders = Slider.allOf(good);
    random = good.analysis().model().usesRandom();
    describe(live, outcome, places);
    complete &= !playing;
    long printed = playing ? last.printed() : live.output.length();
    output = live.output.textUpTo(printed);
    if (playing) {
      output = output.substring(Math.max(0, output.length() - PLAYING_OUTPUT));
    }

    Stage stage = good.language().stage();
    if (stage.medium() != Stage.Medium.TEXT) {
      lit = litStrokes != null && litStrokes.isDone() && !litStrokes.isEmpty();
      draw(
          stage,
          recording,
          batch,
          request,
          frame -> lit && litStrokes != null ? litStrokes.in(frame) : new BitSet(),
          printed);
      pictures = recording.pictures();
      picture = live.recipe.picture();
      if (recording.isAnimated()) {
        animation =
            new Animation(outcome == null ? null : recording.last().end(), recording.announced());
      } else if (outcome != null && pictures.isEmpty()) {
        // Each named picture starts afresh, so there nothing carries on from where the last ended.
        pose = outcome.pose();
      }
    }
    return this;
  }

  private void describe(LiveRun live, @Nullable Outcome outcome, Places places) {
    run = live.id;
    milliseconds = live.milliseconds();
    notes =
        live.sandbox.notes().stream()
            .map(note -> new Note(note.message(), places.range(note.span())))
            .toList();
    files =
        live.sandbox.written().stream()
            .map(file -> new File(file.name(), file.content().text()))
            .toList();
    if (outcome == null) {
      state = live.canvas.isReadyFor(1) ? "playing" : "running";
      return;
    }
    Diagnostic failed = outcome.failure();
    failure = failed == null ? null : places.problem(failed);
    exitStatus = outcome.status();
    boolean cut = failed == null ? outcome.shrunk() : failed.code() == Code.LIMIT;
    state = cut ? "cut" : failed == null ? "done" : "failed";
    complete = !cut;
  }

  private void draw(
      Stage stage,
      Recording recording,
      List<LiveFrame> batch,
      Request request,
      Function<LiveFrame, BitSet> litStrokes,
      long printed) {
    LiveFrame frame = batch.get(0);
    View view = request.view().on(stage);
    strokeCount = frame.count();

    fit = AutoFit.of(stage, view, recording.announced() ? recording.frames() : List.of(frame));
    Target target = view.target() == null ? fit : view.target();
    drawing =
        frame.count() <= Drawing.MOST_STROKES
            ? Drawing.whole(stage, batch, fit, litStrokes, printed)
            : Drawing.seen(stage, frame, request.upTo(), view, target, litStrokes.apply(frame));
  }
}

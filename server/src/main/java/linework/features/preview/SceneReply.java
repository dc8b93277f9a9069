package linework.features.preview;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Pose;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Note;
import linework.drawing.export.Format;
import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.View;
import linework.features.compare.InputFile;
import linework.features.preview.SpanMapper.Problem;
import linework.features.preview.picture.AutoFit;
import linework.features.preview.picture.Drawing;
import linework.features.preview.picture.LiveFrame;
import linework.features.preview.session.Comparison;
import linework.features.preview.session.Findings;
import linework.features.preview.session.LitStrokes;
import linework.features.preview.session.LiveCanvas.Recording;
import linework.features.preview.session.LiveRun;
import linework.features.preview.session.SceneRequest;
import linework.features.preview.session.SceneSnapshot;
import linework.features.preview.session.Slider;
import linework.features.preview.session.VersionedText;
import linework.run.replay.pattern.PatternReport;
import org.jspecify.annotations.Nullable;

/** The scene that {@code linework.preview} gives. docs/protocol.md explains each field. */
@SuppressWarnings("UnusedVariable") // Gson reads the fields.
final class SceneReply {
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
  private final @Nullable String starter;
  private final @Nullable ComparisonReply comparison;
  private final boolean inCase;
  private final boolean exercise;
  private final @Nullable ShownInput inputFile;
  private @Nullable Problem error;
  private List<Slider> sliders = List.of();

  private List<Integer> overridden = List.of();
  private long run;
  private String state = "none";
  private boolean complete;
  private double milliseconds;
  private int exitStatus;
  private boolean random;
  private @Nullable Problem failure;
  private final List<ShownNote> notes = new ArrayList<>();
  private String output = "";
  private List<File> files = List.of();

  private List<String> pictures = List.of();
  private int picture;
  private BigInteger strokeCount = BigInteger.ZERO;

  private Target fit;
  private @Nullable Animation animation;
  private @Nullable Drawing drawing;
  private boolean lit;
  private boolean searching;
  private long writeCount;
  private List<String> litText = List.of();
  private @Nullable PatternReport pattern;
  private @Nullable Pose pose;

  private record ShownNote(
      String message, SpanMapper.Range range, @Nullable Boolean blank, @Nullable Boolean quiet) {}

  private record File(String name, String text) {}

  /** An input file is sent with each scene, so a long one goes without its text. */
  private record ShownInput(String name, @Nullable String text, @Nullable String problem) {
    static ShownInput of(InputFile file) {
      boolean isShort = file.text().length() <= 1 << 20;
      return new ShownInput(file.name(), isShort ? file.text() : null, file.problem());
    }
  }

  private record Animation(@Nullable Long end, boolean loops) {}

  SceneReply(
      SceneSnapshot scene,
      SceneRequest request,
      @Nullable InputFile input,
      boolean inCase,
      boolean exercise) {
    VersionedText text = scene.text();
    Stage stage = text.language().stage();
    this.version = text.version();
    this.revision = scene.revision();
    this.medium = stage.medium().name().toLowerCase(Locale.ROOT);
    this.home = stage.home();
    this.framed = stage.framed();
    this.axes = stage.axes();
    this.formats = Format.offeredBy(stage).stream().map(Format::id).toList();
    this.stale = text.program() == null;
    this.comparison =
        scene.comparison() == null ? null : new ComparisonReply(scene.comparison(), text);
    this.inCase = inCase;
    this.exercise = exercise;
    this.inputFile = input == null ? null : ShownInput.of(input);
    // The offer would hide the target.
    this.starter = comparison == null ? Starter.offeredTo(text).orElse(null) : null;
    this.fit = AutoFit.of(stage, request.view().on(stage), Comparison.framesOf(scene.comparison()));
    text.firstError().ifPresent(first -> error = new SpanMapper(text, text).problem(first));
    if (scene.run() != null) {
      addRun(scene, scene.run(), request);
    }
  }

  private void addRun(SceneSnapshot scene, LiveRun.Snapshot shown, SceneRequest request) {
    LiveRun live = shown.live();
    Outcome outcome = shown.outcome();
    Recording recording = shown.recording();
    VersionedText good = scene.lastGood();
    List<LiveFrame> batch = Drawing.batch(recording.from(request.time()));
    LiveFrame last = batch.get(batch.size() - 1);
    boolean playing =
        request.time() != null
            && !recording.announced()
            && recording.isAnimated()
            && (outcome == null || !last.equals(recording.last()));

    sliders = Slider.allOf(good);
    if (live.inputs.changed() != null) {
      List<String> names = sliders.stream().map(Slider::name).toList();
      overridden = request.set().keySet().stream().map(names::indexOf).filter(i -> i >= 0).toList();
    }
    random = good.analysis().model().usesRandom();
    SpanMapper spans = new SpanMapper(live.inputs.text(), scene.text());
    describe(shown, spans);
    addNotes(scene, live, spans);
    complete &= !playing;
    long printed = playing ? last.printed() : live.output().length();
    output = live.output().textUpTo(printed);
    if (playing) {
      output = output.substring(Math.max(0, output.length() - PLAYING_OUTPUT));
    }

    light(scene.lit());
    Stage stage = good.language().stage();
    if (stage.medium() != Stage.Medium.TEXT) {
      draw(stage, recording, batch, request, scene, printed);
      pictures = recording.pictures();
      picture = live.picture;
      if (recording.isAnimated()) {
        animation =
            new Animation(outcome == null ? null : recording.last().end(), recording.announced());
      } else if (outcome != null && stage.walker() != Stage.Walker.TURTLE) {
        // A turtle starts afresh with each picture, so nothing carries on from where it was left.
        pose = outcome.pose();
      }
    }
  }

  private void addNotes(SceneSnapshot scene, LiveRun live, SpanMapper spans) {
    Note blank = scene.whyBlank();
    // The reason is about the last good text, and need not be true of the text with errors.
    if (blank != null && starter == null && !stale) {
      notes.add(new ShownNote(blank.message(), spans.range(blank.span()), true, null));
    }
    for (Note note : live.sandbox.notes()) {
      notes.add(new ShownNote(note.message(), spans.range(note.span()), null, null));
    }
    Findings noted = scene.noted();
    if (noted != null) {
      SpanMapper earlier = new SpanMapper(noted.text(), scene.text());
      for (Note note : noted.notes()) {
        notes.add(new ShownNote(note.message(), earlier.range(note.span()), null, true));
      }
    }
  }

  private void describe(LiveRun.Snapshot shown, SpanMapper spans) {
    LiveRun live = shown.live();
    Outcome outcome = shown.outcome();
    run = live.id;
    milliseconds = shown.milliseconds();
    writeCount = shown.writes();

    files =
        live.sandbox.written().stream()
            .map(file -> new File(file.name(), file.content().text()))
            .toList();
    if (outcome == null) {
      state = shown.playing() ? "playing" : "running";
      return;
    }
    Diagnostic failed = outcome.failure();
    failure = failed == null ? null : spans.problem(failed);
    exitStatus = outcome.status();
    boolean cut = failed == null ? outcome.shrunk() : failed.code() == Code.LIMIT;
    state = cut ? "cut" : failed == null ? "done" : "failed";
    complete = !cut;
  }

  private void light(LitStrokes found) {
    lit = !found.isEmpty();
    searching = found.equals(LitStrokes.PENDING);
    litText =
        found.text.stream()
            .map(bits -> Base64.getEncoder().encodeToString(bits.toByteArray()))
            .toList();
    pattern = found.pattern;
  }

  private void draw(
      Stage stage,
      Recording recording,
      List<LiveFrame> batch,
      SceneRequest request,
      SceneSnapshot scene,
      long printed) {
    LitStrokes litStrokes = scene.lit();
    LiveFrame frame = batch.get(0);
    View view = request.view().on(stage);
    strokeCount = frame.strokeCount();

    fit = recording.fit(stage, view, frame, Comparison.framesOf(scene.comparison()));
    Target target = view.target() == null ? fit : view.target();
    BigInteger upTo = frame.atMost(request.upTo());
    Fractal fractal = frame.fractal();
    if (fractal != null) {
      Fractal litLines = litStrokes.linesIn(frame, fractal).orElse(null);
      lit |= litLines != null;
      drawing = Drawing.seen(frame, fractal, upTo, view, target, litLines);
      return;
    }
    drawing =
        frame.count() <= Drawing.MOST_STROKES
            ? Drawing.whole(stage, batch, fit, litStrokes::in, printed)
            : Drawing.seen(stage, frame, upTo.intValue(), view, target, litStrokes.in(frame));
  }
}

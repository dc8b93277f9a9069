package linework.backend.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import linework.backend.jvm.assembly.Assembly;
import linework.backend.runtime.Context;
import linework.backend.runtime.Host;
import linework.backend.runtime.Settings;
import linework.backend.runtime.World;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.ir.Program;
import linework.compiler.languages.Languages;
import linework.drawing.scene.Canvas;
import linework.drawing.scene.Stage;

/** Runs a snippet, and keeps what it did. Of a long drawing it keeps the first events. */
public class Recording implements Host, Canvas {
  private static final int MOST_EVENTS = 5_000;

  final List<String> events = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /** The code that drew each stroke. */
  final List<String> drawers = new ArrayList<>();

  long strokes;
  Outcome outcome;

  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final String text;
  private final Program program;

  Recording(String language, String text) {
    this.text = text;
    this.program = program(language, text);
  }

  public static Program program(String language, String text) {
    return analysis(language, text).program();
  }

  /** That of a text which must have no errors. */
  public static Analysis analysis(String language, String text) {
    Analysis analysis = Languages.withId(language).orElseThrow().analyze(new Source(text));
    assertThat(
            analysis.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(error -> error.message() + " at " + slice(text, error.span())))
        .isEmpty();
    return analysis;
  }

  static Recording run(String language, String text) {
    return run(language, text, Settings.COMMAND_LINE);
  }

  static Recording run(String language, String text, Settings settings) {
    Recording recording = new Recording(language, text);
    return recording.await(recording.start(settings, Assembly.METHOD_SIZE));
  }

  /** A run below the level of {@link linework.run.Run}, where the size of methods can be chosen. */
  record Started(Context context, CompletableFuture<Outcome> outcome) {
    void cancel() {
      context.cancel();
    }
  }

  Started start(Settings settings, int methodSize) {
    World world = World.of(new Context(this, settings));
    return new Started(
        world.context(),
        RunThread.start(settings, () -> Execution.run(program, world, null, methodSize)));
  }

  Recording await(Started run) {
    try {
      outcome = run.outcome().copy().orTimeout(2, TimeUnit.MINUTES).join();
      return this;
    } finally {
      run.cancel();
    }
  }

  /** What a program that must not have failed printed. */
  String printed() {
    assertThat(outcome.failure()).isNull();
    return output.toString(UTF_8);
  }

  /** The failure as "code at `source`: message; help". */
  String failure() {
    Diagnostic failure = outcome.failure();
    assertThat(failure).isNotNull();
    return failure.code().id()
        + " at `"
        + slice(text, failure.span())
        + "`: "
        + failure.message()
        + "; "
        + failure.help();
  }

  /** All that can be seen of the run. */
  List<Object> everything() {
    return List.of(output.toString(UTF_8), events, drawers, strokes, outcome);
  }

  public static String slice(String text, Span span) {
    return text.substring(span.start(), span.end());
  }

  void stroke(long place, Object... numbers) {
    strokes++;
    if (events.size() < MOST_EVENTS) {
      events.add(List.of(numbers).toString());
      drawers.add(slice(text, Span.ofPlace(place)));
    }
  }

  private void event(String event) {
    if (events.size() < MOST_EVENTS) {
      events.add(event);
    }
  }

  @Override
  public void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    if (program.stage().medium() == Stage.Medium.SPACE) {
      stroke(place, x1, y1, z1, x2, y2, z2, rgb);
    } else {
      stroke(place, x1, y1, x2, y2);
    }
  }

  @Override
  public void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, int rgb, long place) {
    stroke(place, x1, y1, x2, y2, x3, y3, x4, y4);
  }

  @Override
  public void pause(long milliseconds) {
    event("pause " + milliseconds);
  }

  @Override
  public void clear() {
    event("clear");
  }

  @Override
  public void picture(String name, boolean animated) {
    event("picture " + name);
  }

  @Override
  public Canvas canvas() {
    return this;
  }

  @Override
  public InputStream input() {
    return InputStream.nullInputStream();
  }

  @Override
  public OutputStream output() {
    return output;
  }

  @Override
  public InputStream openForReading(String file) throws IOException {
    throw new IOException("no files");
  }

  @Override
  public OutputStream openForWriting(String file) throws IOException {
    throw new IOException("no files");
  }

  @Override
  public void note(Span span, String message) {
    notes.add(message);
  }
}

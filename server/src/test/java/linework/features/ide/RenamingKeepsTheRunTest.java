package linework.features.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Host;
import linework.backend.runtime.Settings;
import linework.base.command.Refusal;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Checked;
import linework.compiler.model.Symbol;
import linework.compiler.syntax.Samples.Sample;
import linework.drawing.scene.Canvas;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Scene;
import linework.run.Deadline;
import linework.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RenamingKeepsTheRunTest {
  private static final String FRESH = "aFreshName";
  private static final String INPUT = "12 + 3\nThe cat,  the hat\n";

  /**
   * Each symbol gets a fresh name, which must be allowed, and then its neighbour's, which may be.
   */
  @ParameterizedTest
  @MethodSource("linework.compiler.syntax.Samples#examples")
  void renamingAnySymbolLeavesTheRunTheSame(Sample example) {
    Checked file = Snippet.check(example.language(), new Source(example.text()));
    List<Object> original = run(example, example.text());
    assertThat(original)
        .as("it draws or prints")
        .isNotEqualTo(List.of(original.get(0), original.get(1), "", List.of(), 0L));
    String neighbour = "main";
    for (Symbol symbol : file.model().symbols()) {
      if (symbol.origin() == Symbol.Origin.PROGRAM && !symbol.name().matches("main|\\$.*")) {
        String renamed = rename(example, file, symbol, FRESH);
        assertThat(renamed).contains(FRESH);
        assertThat(run(example, renamed)).as(renamed).isEqualTo(original);
        try {
          renamed = rename(example, file, symbol, neighbour);
          assertThat(run(example, renamed)).as(renamed).isEqualTo(original);
        } catch (Refusal refusal) {
          assertThat(refusal.getMessage()).startsWith("Renaming `" + symbol.name());
        }
        neighbour = symbol.name();
      }
    }
  }

  private static String rename(Sample example, Checked file, Symbol symbol, String name) {
    return Edit.apply(
        example.text(),
        Rename.at(
            file,
            symbol.site().name().start(),
            name,
            source -> Snippet.check(example.language(), source)));
  }

  /** How the run ended, what it printed, and a digest of what it drew. */
  static List<Object> run(Sample example, String text) {
    Recorder recorder = new Recorder(example.language().stage());
    World world =
        new World(
            recorder,
            new ByteArrayInputStream(INPUT.getBytes(UTF_8)),
            new ByteArrayOutputStream(),
            new ArrayList<>());
    Outcome outcome =
        Run.of(example.language().analyze(new Source(text)), Settings.COMMAND_LINE)
            .withDuration(200)
            .start(world, Deadline.NONE)
            .await();
    Scene scene = recorder.scene();
    long digest = scene.strokeCount();
    for (int stroke = 0; stroke < scene.strokeCount(); stroke++) {
      for (int point = 0; point < scene.pointCount(); point++) {
        digest = 31 * digest + Double.hashCode(scene.x(stroke, point));
        digest = 31 * digest + Double.hashCode(scene.y(stroke, point));
        digest = 31 * digest + Double.hashCode(scene.z(stroke, point)) + scene.color(stroke);
      }
    }
    return List.of(
        outcome.ending(), outcome.status(), world.output.toString(UTF_8), world.notes, digest);
  }

  private record World(
      Canvas canvas, InputStream input, ByteArrayOutputStream output, List<String> notes)
      implements Host {
    @Override
    public InputStream openForReading(String file) throws IOException {
      throw new IOException("no files");
    }

    @Override
    public OutputStream openForWriting(String file) {
      return output;
    }

    @Override
    public void note(Span span, String message) {
      notes.add(message);
    }
  }
}

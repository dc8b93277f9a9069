package linework.features.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import linework.drawing.export.Trace;
import linework.drawing.scene.Scene;

/** Any bytes are refused with a reason, or are a drawing that can be written and compared. */
public final class TraceFuzzing {
  private static final GradingRules RULES = new GradingRules(null, 20);
  private static final byte[] CORNER = "line 0 0 1 0\nline 1 0 1 1\n".getBytes(UTF_8);

  /** Whether to leave out no step, as when a finding is tried again. */
  private static boolean thorough;

  private TraceFuzzing() {}

  public static void fuzzerInitialize(String[] arguments) {
    thorough = arguments.length > 1;
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Scene scene;
    try {
      scene = read(bytes);
    } catch (IOException refused) {
      assertThat(refused.getMessage())
          .containsAnyOf(" is damaged: ", "--encoding", "rich text", "too many to compare");
      return;
    }
    byte[] written = write(scene);
    // No program names a picture with a zero byte, for which its trace may be refused.
    if (new String(written, UTF_8).indexOf(0) < 0) {
      assertThat(write(read(written))).isEqualTo(written);
    }
    if (scene.strokeCount() > 0 && (Arrays.hashCode(bytes) % 16 == 0 || thorough)) {
      DrawingGrader grader = new DrawingGrader(Animation.ofTrace(scene), RULES);
      assertThat(grader.grade(scene).result()).isEqualTo(Grade.Result.MATCH);
      assertThat(grader.grade(read(CORNER)).percent()).isBetween(0, 100);
      assertThat(new DrawingGrader(Animation.ofTrace(read(CORNER)), RULES).grade(scene).percent())
          .isBetween(0, 100);
    }
  }

  private static Scene read(byte[] bytes) throws IOException {
    return TraceReader.read(new ByteArrayInputStream(bytes), UTF_8, RULES.mostStrokes());
  }

  private static byte[] write(Scene scene) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Trace trace = new Trace(scene.stage(), bytes);
    scene.replay(trace);
    trace.flush();
    return bytes.toByteArray();
  }
}

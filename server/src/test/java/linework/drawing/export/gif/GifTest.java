package linework.drawing.export.gif;

import static linework.drawing.export.Decoding.BLACK;
import static linework.drawing.export.Decoding.WHITE;
import static linework.drawing.export.Decoding.inked;
import static linework.drawing.export.Sketches.SMALL;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import linework.drawing.export.Decoding;
import linework.drawing.export.Decoding.Animation;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.Progress;
import linework.drawing.export.Size;
import linework.drawing.export.Sketches;
import linework.drawing.raster.Inks;
import linework.drawing.raster.PixelBox;
import linework.drawing.scene.Recorder;
import linework.drawing.view.Camera;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GifTest {
  private static final Options BOLD = Options.DEFAULT.withStrokeWidth(4.0);

  @Test
  void eachPauseIsAFrameThatReplacesTheLast() throws Exception {
    var gif = gif(posts(100, 250, 20), BOLD);
    assertThat(gif.loops()).isTrue();
    assertThat(gif.delays()).containsExactly(10, 25, 2);
    assertThat(gif.frames())
        .extracting(Decoding::inked)
        .containsExactly(
            new Rectangle(8, 8, 4, 84), new Rectangle(18, 8, 4, 84), new Rectangle(28, 8, 4, 84));
  }

  @Test
  void shortFramesAreMergedWithoutLosingTime() throws Exception {
    assertThat(gif(posts(16, 16, 16, 16, 16, 16, 16, 16, 16, 16), BOLD).delays())
        .allMatch(delay -> delay >= 2)
        .satisfies(
            delays -> assertThat(delays.stream().mapToInt(delay -> delay).sum()).isEqualTo(16));
    assertThat(gif(posts(0, 1), BOLD).delays()).containsExactly(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {Options.WHITE, Options.TRANSPARENT})
  void aPauseTooLongForOneDelayRepeatsItsFrame(int background) throws Exception {
    var gif = gif(posts(655_350, 655_360, 2_000_000), BOLD.withBackground(background));

    assertThat(gif.delays())
        .containsExactly(65_535, 32_768, 32_768, 50_000, 50_000, 50_000, 50_000);
    assertThat(gif.frames())
        .extracting(frame -> frame.getRGB(20, 50) == BLACK)
        .containsExactly(false, true, true, false, false, false, false);
  }

  @Test
  void aPauseWithNoEndLastsADayAndSaysSo() throws Exception {
    List<String> notes = new ArrayList<>();
    Progress heard =
        new Progress() {
          @Override
          public void reached(double fraction) {}

          @Override
          public void note(String message) {
            notes.add(message);
          }
        };

    var delays = gif(posts(Long.MAX_VALUE), BOLD.withProgress(heard)).delays();

    assertThat(delays.stream().mapToInt(delay -> delay).sum()).isEqualTo(8_640_000);
    assertThat(notes).singleElement().asString().contains("a day at most");
  }

  @ParameterizedTest
  @ValueSource(ints = {Options.WHITE, Options.TRANSPARENT})
  void anImageOfOnlyTheChangesShowsWhatTheWholeFrameWould(int background) throws Exception {
    Recorder screen = new Recorder(Sketches.SCREEN);
    var random = new Random(1);
    for (int frame = 0; frame < 12; frame++) {
      long[] at = random.longs(4, 0, 100).toArray();
      screen.curve(at[0], at[1], 50, 50, 60, 40, at[2], at[3], frame % 2 * 0xFF0000, 0);
      screen.curve(at[1], at[0], 50, 50, 60, 40, at[3], at[2], (frame + 1) % 2 * 0xFF0000, 0);
      screen.pause(100);
      if (frame % 5 == 4) {
        screen.clear();
      }
    }
    Options options = BOLD.withBackground(background);

    var frames = gif(screen, options).frames();

    assertThat(frames).hasSize(12);
    for (int frame = 0; frame < 12; frame++) {
      var whole = gif(screen, options.withTime(100L * frame)).frames().get(0);
      assertThat(frames.get(frame).getRGB(0, 0, 200, 100, null, 0, 200))
          .isEqualTo(whole.getRGB(0, 0, 200, 100, null, 0, 200));
    }
  }

  @Test
  void theLongestOfMergedFramesIsShown() throws Exception {
    assertThat(gif(posts(14, 6), BOLD).frames())
        .extracting(frame -> inked(frame).x)
        .containsExactly(8);
  }

  @Test
  void strokesStayUntilTheyAreClearedAndTheEndIsHeld() throws Exception {
    Recorder screen = new Recorder(Sketches.SCREEN);
    screen.pause(30);
    screen.pause(30);
    Sketches.straight(screen, 10, 10, 10, 90);
    screen.pause(40);
    Sketches.straight(screen, 50, 10, 50, 90);
    var gif = gif(screen, BOLD);
    assertThat(gif.delays()).containsExactly(3, 3, 4, 100);
    assertThat(gif.frames())
        .extracting(frame -> frame.getRGB(10, 50))
        .containsExactly(WHITE, WHITE, BLACK, BLACK);
    assertThat(gif.frames())
        .extracting(frame -> frame.getRGB(50, 50))
        .containsExactly(WHITE, WHITE, WHITE, BLACK);
  }

  @Test
  void transparentFramesLeaveNoTrail() throws Exception {
    var last = gif(posts(50, 50), BOLD.withBackground(Options.TRANSPARENT)).frames().get(1);
    assertThat(last.getRGB(10, 50) >>> 24).isZero();
    assertThat(last.getRGB(20, 50)).isEqualTo(BLACK);
  }

  @Test
  void aThinDotBetweenPixelsShowsOnNothing() throws Exception {
    Options thin = Options.DEFAULT.withStrokeWidth(0.5).withBackground(Options.TRANSPARENT);
    var frame = gif(Sketches.path(0, 0, 0, 0), thin.withSize(new Size(100, 100))).frames().get(0);
    assertThat(frame.getRGB(50, 50)).isEqualTo(BLACK);
  }

  @Test
  void allFramesHaveOneScale() throws Exception {
    Recorder growing = Sketches.path(0, 0, 1, 0);
    growing.pause(500);
    growing.clear();
    growing.line(0, 0, 0, 2, 0, 0, 0, 0);
    growing.pause(500);
    assertThat(gif(growing, SMALL).frames())
        .extracting(frame -> inked(frame).width)
        .containsExactly(48, 92);
  }

  @Test
  void aDrawingInSpaceTurnsOnceInItsOwnColours() throws Exception {
    Recorder arm = new Recorder(Sketches.SPACE);
    arm.line(-1, 0, 0, 0, 0, 0, 0x0078FF, 0);
    arm.line(0, 0, 0, 1, 0, 0, 0xFF8800, 0);
    var frames = gif(arm, SMALL.withCamera(Camera.FRONT)).frames();
    assertThat(frames).hasSize(90);
    assertThat(frames.get(0).getRGB(20, 50)).isEqualTo(0xFF0078FF);
    assertThat(frames.get(45).getRGB(20, 50)).isEqualTo(0xFFFF8800);
    assertThat(inked(frames.get(15)).width).isEqualTo(48);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.5",
    "1, 700, 0",
    "1, 700, 0.001",
    "1, 300, 1",
    "63, 700, 0.02",
    "63, 300, 1"
  })
  void compressionLosesNothing(int inks, int side, double inkedShare) throws Exception {
    Recorder colors = new Recorder(Sketches.SPACE);
    for (int rgb = 0; rgb < inks; rgb++) {
      colors.line(0, 0, 0, 0, 0, 0, rgb, 0);
    }
    var scene = colors.scene();
    var palette =
        new Palette(Inks.of(scene, scene.pictures().get(0).frames(), inks), Options.WHITE);
    var random = new Random(side);
    byte[] pixels = new byte[side * side];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) (random.nextDouble() < inkedShare ? random.nextInt(palette.size()) : 0);
    }
    var out = new ByteArrayOutputStream();
    var encoder = new GifEncoder(palette);
    out.write(encoder.header(new Size(side, side)));
    out.write(
        encoder.image(
            new PixelBox(0, 0, side, side),
            pixels,
            0,
            /* seeThrough= */ false,
            /* erased= */ false));
    out.write(GifEncoder.TRAILER);

    int[] read =
        Decoding.image(out.toByteArray()).getRaster().getPixels(0, 0, side, side, (int[]) null);
    assertThat(read)
        .isEqualTo(IntStream.range(0, pixels.length).map(i -> pixels[i] & 255).toArray());
  }

  /** A post that moves 10 to the right after each pause. */
  private static Recorder posts(long... pauses) {
    Recorder screen = new Recorder(Sketches.SCREEN);
    for (int i = 0; i < pauses.length; i++) {
      Sketches.straight(screen, 10L * i + 10, 10, 10L * i + 10, 90);
      screen.pause(pauses[i]);
      screen.clear();
    }
    return screen;
  }

  private static Animation gif(Recorder recorder, Options options) throws Exception {
    return Decoding.gif(Sketches.bytes(recorder, Format.GIF, options));
  }
}

package linework.drawing.export;

import static linework.drawing.export.Decoding.BLACK;
import static linework.drawing.export.Decoding.WHITE;
import static linework.drawing.export.Decoding.image;
import static linework.drawing.export.Decoding.inked;
import static linework.drawing.export.Sketches.SMALL;
import static linework.drawing.export.Sketches.bytes;
import static linework.drawing.export.Sketches.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import linework.drawing.scene.Recorder;
import linework.drawing.view.Camera;
import linework.drawing.view.Camera.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitmapTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;

  @ParameterizedTest
  @EnumSource(names = {"PNG", "BMP", "GIF"})
  void aDrawingIsFittedWithYUpward(Format format) throws Exception {
    var image = image(bytes(path(0, 1, 0, 0, 1, 0), format, SMALL.withSize(new Size(150, 100))));
    assertThat(image.getWidth()).isEqualTo(150);
    assertThat(image.getHeight()).isEqualTo(100);
    assertThat(inked(image)).isEqualTo(new Rectangle(29, 4, 92, 92));
    assertThat(image.getRGB(31, 50)).isEqualTo(BLACK);
    assertThat(image.getRGB(75, 94)).isEqualTo(BLACK);
    assertThat(image.getRGB(75, 6)).isEqualTo(WHITE);
  }

  @Test
  void edgesAreSmooth() throws Exception {
    assertThat(png(path(0, 0, 1, 0), SMALL.withStrokeWidth(3.0)).getRGB(50, 48))
        .isEqualTo(0xFF7F7F7F);
  }

  @Test
  void manyShortStrokesLookLikeOneLongOne() throws Exception {
    Recorder pieces = path();
    for (int i = 0; i < 1024; i++) {
      pieces.line(4 * i, i, 0, 4 * i + 4, i + 1, 0, 0, 0);
    }
    assertThat(bytes(pieces, Format.BMP, SMALL))
        .isEqualTo(bytes(path(0, 0, 4096, 1024), Format.BMP, SMALL));
  }

  @Test
  void aNewLineAfterManyRepeatsIsDrawn() throws Exception {
    Recorder again = path();
    for (int i = 0; i < 20_000; i++) {
      again.line(0, 1, 0, 0, 0, 0, 0, 0);
    }
    again.line(0, 0, 0, 1, 0, 0, 0, 0);
    assertThat(bytes(again, Format.BMP, SMALL))
        .isEqualTo(bytes(path(0, 1, 0, 0, 1, 0), Format.BMP, SMALL));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e30, Double.MAX_VALUE})
  void theDrawingsSizeMakesNoDifference(double far) throws Exception {
    assertThat(inked(png(path(-far, far / 2, far, -far / 2), SMALL)))
        .isEqualTo(new Rectangle(4, 26, 92, 48));
  }

  @Test
  void nothingIsBlankAndAPointIsADot() throws Exception {
    assertThat(inked(png(path(), SMALL)).isEmpty()).isTrue();
    assertThat(inked(png(path(7, 7, 7, 7), SMALL))).isEqualTo(new Rectangle(48, 48, 4, 4));
  }

  @Test
  void backgroundsAreColouredOrTransparent() throws Exception {
    var clear = png(path(0, 0, 1, 0), SMALL.withBackground(Options.TRANSPARENT));
    assertThat(clear.getRGB(0, 0) >>> 24).isZero();
    assertThat(clear.getRGB(50, 50)).isEqualTo(BLACK);
    var red = png(path(0, 0, 1, 0), SMALL.withBackground(RED));
    assertThat(red.getRGB(0, 0)).isEqualTo(RED);
    assertThat(red.getRGB(50, 50)).isEqualTo(BLACK);
  }

  @Test
  void blackInkTurnsWhiteWhereItWouldNotShow() throws Exception {
    assertThat(png(path(0, 0, 1, 0), SMALL.withBackground(0xFF101820)).getRGB(50, 50))
        .isEqualTo(WHITE);
  }

  @Test
  void aStagesFrameIsShownExactly() throws Exception {
    Recorder screen = new Recorder(Sketches.SCREEN);
    screen.curve(20, 10, 20, 90, 180, 90, 180, 10, 0, 0);
    Sketches.straight(screen, Long.MIN_VALUE, 5, Long.MAX_VALUE, 5);
    var image = png(screen, Options.DEFAULT.withStrokeWidth(4.0));
    assertThat(inked(image)).isEqualTo(new Rectangle(0, 28, 200, 69));
    assertThat(image.getRGB(100, 30)).isEqualTo(BLACK);
    assertThat(image.getRGB(100, 60)).isEqualTo(WHITE);
  }

  @Test
  void whatIsOutsideTheFrameStaysOutOfAWiderImage() throws Exception {
    Recorder screen = new Recorder(Sketches.SCREEN);
    Sketches.straight(screen, -500, 50, 500, 50);
    assertThat(inked(png(screen, SMALL.withSize(new Size(400, 100)))))
        .isEqualTo(new Rectangle(98, 48, 204, 4));
  }

  @Test
  void nearerStrokesHideFartherOnes() throws Exception {
    Recorder cross = new Recorder(Sketches.SPACE);
    cross.line(-1, 0, 1, 1, 0, 1, 0xFF0000, 0);
    cross.line(0, -1, 0, 0, 1, 0, 0x0000FF, 0);
    assertThat(png(cross, SMALL.withCamera(Camera.TOP)).getRGB(50, 50)).isEqualTo(RED);
    assertThat(
            png(cross, SMALL.withCamera(new Camera(0, -90, /* perspective= */ false, null)))
                .getRGB(50, 50))
        .isEqualTo(BLUE);
  }

  @ParameterizedTest
  @EnumSource(names = {"PNG", "BMP", "GIF"})
  void aHiddenStrokeLeavesNoSeamAlongANearOne(Format format) throws Exception {
    Recorder layers = new Recorder(Sketches.SPACE);
    // A purple in the palette lets a GIF show a blend of the other two inks.
    layers.line(0, 0, -2, 0, 0, -2, 0x600090, 0);
    layers.line(-1, 0, -1, 1, 0, -1, 0xFF0000, 0);
    layers.line(-0.3, -1, 1, 0.3, 1, 1, 0x0000FF, 0);
    layers.line(-1, 0, 0, 1, 0, 0, 0x0000FF, 0);
    Options above = SMALL.withCamera(Camera.TOP).withTime(0L).withStrokeWidth(20.0);
    var image = image(bytes(layers, format, above));
    assertThat(image.getRGB(20, 42, 60, 16, null, 0, 60)).containsOnly(BLUE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 10})
  void strokesThatRecedeInSmallStepsStayBehindTheFirst(double width) throws Exception {
    Recorder pile = new Recorder(Sketches.SPACE);
    for (int i = 0; i < 1000; i++) {
      pile.line(-1, 0, -i / 1000.0, 1, 0, -i / 1000.0, i < 100 ? 0x0000FF : 0xFF0000, 0);
    }
    Options above = SMALL.withCamera(Camera.TOP).withSize(new Size(101, 101));
    assertThat(png(pile, above.withStrokeWidth(width)).getRGB(50, 50)).isEqualTo(BLUE);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 30, 44, 60, 100, 200, 315})
  void aThinStrokeHasAboutItsLengthInInk(int degrees) throws Exception {
    double x = 40 * Math.cos(Math.toRadians(degrees));
    double y = 40 * Math.sin(Math.toRadians(degrees));
    Camera above = new Camera(0, 90, /* perspective= */ false, new Target(0, 0.3, 0, 100));
    var image = png(path(-x, -y, x, y), SMALL.withCamera(above).withStrokeWidth(1.0));
    int[] pixels = image.getRGB(0, 0, 100, 100, null, 0, 100);
    double ink = Arrays.stream(pixels).map(rgb -> 255 - (rgb & 255)).sum() / 255.0;
    assertThat(ink).isCloseTo(80, withinPercentage(10));
  }

  @Test
  void standardViewsLookAlongTheAxes() throws Exception {
    Recorder alongY = new Recorder(Sketches.SPACE);
    alongY.line(0, 0, 0, 0, 1, 0, 0, 0);
    assertThat(inked(png(alongY, SMALL.withCamera(Camera.TOP))))
        .isEqualTo(new Rectangle(48, 4, 4, 92));
    assertThat(inked(png(alongY, SMALL.withCamera(Camera.SIDE))))
        .isEqualTo(new Rectangle(4, 48, 92, 4));
    assertThat(inked(png(alongY, SMALL.withCamera(Camera.FRONT))))
        .isEqualTo(new Rectangle(48, 48, 4, 4));
  }

  @Test
  void aCamerasTargetSetsTheMiddleAndTheZoom() throws Exception {
    Recorder post = new Recorder(Sketches.SPACE);
    post.line(5, 0, 0, 5, 0, 2, 0, 0);
    post.line(0, -1000, 0, 9, -1000, 9, 0, 0);
    Camera camera = new Camera(0, 0, /* perspective= */ true, new Target(3, 0, 0, 10));
    assertThat(inked(png(post, SMALL.withCamera(camera)))).isEqualTo(new Rectangle(68, 28, 4, 24));
  }

  private static BufferedImage png(Recorder recorder, Options options) throws Exception {
    return image(bytes(recorder, Format.PNG, options));
  }
}

package linework.features.compare;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import linework.base.source.BadByte;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.base.source.TextFile;
import linework.base.source.TextReader;
import linework.drawing.color.Rgb;
import linework.drawing.scene.Canvas;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Stage.Medium;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link linework.drawing.export.Trace} writes. A stroke's place is its line, from 0.
 */
public final class TraceReader {
  /** The trace has more strokes than its reader may keep. */
  public static final class TooManyStrokesException extends IOException {
    private static final long serialVersionUID = 1;

    private TooManyStrokesException(int most) {
      super("it has over " + Phrases.number(most) + " strokes, too many to compare here");
    }
  }

  private static final int LONGEST_QUOTE = 30;

  private final int mostStrokes;

  /** The first stroke tells the medium. The events before it wait until then. */
  private final List<Consumer<Canvas>> waiting = new ArrayList<>();

  private @Nullable Recorder recorder;
  private Medium medium = Medium.LINES;
  private int line;

  private TraceReader(int mostStrokes) {
    this.mostStrokes = mostStrokes;
  }

  /** Reads a whole trace. The message of a failure can follow "cannot read FILE: ". */
  public static Scene read(InputStream bytes, Charset encoding, int mostStrokes)
      throws IOException {
    TextReader input = TextReader.of(bytes, encoding);
    BufferedReader lines = new BufferedReader(input.decoded());
    TraceReader reader = new TraceReader(mostStrokes);
    for (String text = lines.readLine(); text != null; text = lines.readLine()) {
      if (reader.line == 0) {
        TextFile.requirePlain(text);
      }
      if (!TextReader.repaired(text).equals(text)) {
        throw new IOException(new BadByte(input.charset(), reader.line + 1L).reason());
      }
      reader.take(text);
      reader.line++;
    }
    return reader.canvasFor(reader.medium).scene();
  }

  private void take(String text) throws IOException {
    // Besides blanks: a byte order mark, and the Ctrl+Z with which `copy` ends a file.
    StringTokenizer tokens = new StringTokenizer(text, " \t\u00A0\uFEFF\u001A");
    if (!tokens.hasMoreTokens()) {
      return;
    }
    String event = tokens.nextToken();
    List<String> values = new ArrayList<>();
    while (tokens.hasMoreTokens()) {
      values.add(tokens.nextToken());
    }
    switch (event) {
      case "line" -> line(values);
      case "curve" -> curve(values);
      case "pause" -> pause(values);
      case "clear" -> {
        require(values.isEmpty(), "`clear` takes nothing");
        between(Canvas::clear);
      }
      case "picture" -> between(canvas -> canvas.picture(String.join(" ", values), false));
      default ->
          throw damaged(quoted(event) + " is not `line`, `curve`, `pause`, `clear` or `picture`");
    }
  }

  private void line(List<String> values) throws IOException {
    require(
        values.size() == 4 || values.size() == 5 || values.size() == 7,
        "`line` takes 4 numbers and perhaps a colour, or 6 and a colour");
    boolean spatial = values.size() == 7;
    double[] at = new double[spatial ? 6 : 4];
    for (int i = 0; i < at.length; i++) {
      at[i] = number(values.get(i));
    }
    int rgb = colorAt(values, at.length);
    long place = Span.at(line).place();
    if (spatial) {
      canvasForStroke(Medium.SPACE).line(at[0], at[1], at[2], at[3], at[4], at[5], rgb, place);
    } else {
      canvasForStroke(Medium.LINES).line(at[0], at[1], 0, at[2], at[3], 0, rgb, place);
    }
  }

  private void curve(List<String> values) throws IOException {
    require(
        values.size() == 8 || values.size() == 9,
        "`curve` takes 8 whole numbers and perhaps a colour");
    long[] at = new long[8];
    for (int i = 0; i < at.length; i++) {
      at[i] = whole(values.get(i));
    }
    int rgb = colorAt(values, at.length);
    canvasForStroke(Medium.CURVES)
        .curve(at[0], at[1], at[2], at[3], at[4], at[5], at[6], at[7], rgb, Span.at(line).place());
  }

  private void pause(List<String> values) throws IOException {
    long milliseconds = values.size() == 1 ? whole(values.get(0)) : -1;
    require(milliseconds >= 0, "`pause` takes one whole number of 0 or more");
    between(canvas -> canvas.pause(milliseconds));
  }

  private void between(Consumer<Canvas> event) {
    if (recorder == null) {
      waiting.add(event);
    } else {
      event.accept(recorder);
    }
  }

  private Canvas canvasForStroke(Medium kind) throws IOException {
    Recorder canvas = canvasFor(kind);
    require(kind == medium, "it is another kind of stroke than those above it");
    if (canvas.strokeCount() >= mostStrokes) {
      throw new TooManyStrokesException(mostStrokes);
    }
    return canvas;
  }

  private Recorder canvasFor(Medium kind) {
    if (recorder == null) {
      medium = kind;
      recorder = new Recorder(new Stage(kind));
      waiting.forEach(this::between);
    }
    return recorder;
  }

  private double number(String word) throws IOException {
    try {
      // Java would also take `1f` and `1d`.
      if ("fFdD".indexOf(word.charAt(word.length() - 1)) < 0) {
        return Double.parseDouble(word);
      }
    } catch (NumberFormatException notANumber) {
      // It is refused below.
    }
    throw damaged(quoted(word) + " is not a number");
  }

  private long whole(String word) throws IOException {
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException notWhole) {
      throw damaged(quoted(word) + " is not a whole number");
    }
  }

  /** A stroke that ends before the index is black. */
  private int colorAt(List<String> values, int index) throws IOException {
    if (index == values.size()) {
      return Rgb.BLACK;
    }
    String word = values.get(index);
    if (word.length() != 7
        || word.charAt(0) != '#'
        || !word.chars().skip(1).allMatch(HexFormat::isHexDigit)) {
      throw damaged(quoted(word) + " is not a colour such as `#ff8000`");
    }
    return HexFormat.fromHexDigits(word, 1, 7);
  }

  private void require(boolean sound, String otherwise) throws IOException {
    if (!sound) {
      throw damaged(otherwise);
    }
  }

  private IOException damaged(String why) {
    return new IOException("line " + (line + 1) + " is damaged: " + why);
  }

  private static String quoted(String word) {
    return "`" + Phrases.shortened(word, LONGEST_QUOTE) + "`";
  }
}

package linework.backend.runtime.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import linework.backend.runtime.Context;
import linework.backend.runtime.Host;
import linework.base.source.BadByte;
import linework.base.source.Span;
import org.jspecify.annotations.Nullable;

/** What one run reads: standard input, or a file that the program has opened. */
public final class RunInput {
  private static final Text STDIN = Text.of("stdin");

  /** The start of the program, which is blamed for a failure that none of its reads caused. */
  private static final long NO_PLACE = Span.at(0).place();

  private final Context context;

  /** Flushed before a read that may wait, so that a prompt shows. */
  private final RunOutput output;

  /** The names of the inputs whose bad byte has been noted. */
  private final Set<String> notedBadByte = new HashSet<>();

  /** The {@linkplain Host#inputFiles input files} that are still to be read. */
  private final Iterator<String> laterFiles;

  private String standardFile = "-";
  private LineReader standardInput;
  private LineReader input;
  private Text inputFile = STDIN;
  private long progress;
  private Streams.@Nullable Observer observer;

  RunInput(Context context, RunOutput output) {
    this.context = context;
    this.output = output;
    this.laterFiles = context.host().inputFiles().iterator();
    this.standardInput =
        standardReader(
            laterFiles.hasNext() ? InputStream.nullInputStream() : context.host().input());
    this.input = standardInput;
  }

  public Text readLine(long place) {
    try {
      if (atEnd(place)) {
        return Text.EMPTY;
      }
      progress++;
      Text line = input.readLine(place);
      if (observer != null) {
        observer.read(
            inputFile.equals(STDIN) ? null : inputFile.toString(), input.linesRead(), line);
      }
      BadByte bad = input.badByte();
      if (bad != null && notedBadByte.add(inputName())) {
        output.flush();
        context.host().badByte(Span.ofPlace(place), bad.note(inputName()));
      }
      return line;
    } catch (IOException e) {
      throw Streams.failure(context, "cannot read " + inputName(), e, place);
    }
  }

  public boolean endOfInput(long place) {
    try {
      return atEnd(place);
    } catch (IOException e) {
      throw Streams.failure(context, "cannot read " + inputName(), e, place);
    }
  }

  void observe(Streams.Observer ofLines) {
    observer = ofLines;
  }

  /** Grows with each line read. */
  long progress() {
    return progress;
  }

  /** Opens the input afresh, and reads up to where the input of another run is. */
  void imitate(RunInput other) {
    try {
      closeInput();
      standardInput = standardReader(context.host().input());
      standardInput.catchUpWith(other.standardInput, NO_PLACE);
      input = standardInput;
      open(other.inputFile);
      input.catchUpWith(other.input, NO_PLACE);
    } catch (IOException e) {
      throw Streams.failure(context, "cannot read " + other.inputName(), e, NO_PLACE);
    }
  }

  void open(Text file) throws IOException {
    closeInput();
    if (!file.equals(STDIN)) {
      // What the program wrote itself is UTF-8, whatever its other files are in.
      Charset encoding = output.hasWritten(file) ? UTF_8 : context.host().fileEncoding();
      InputStream stream = context.host().openForReading(file.toString());
      input = new LineReader(stream, encoding, context, output::flush);
    }
    inputFile = file;
  }

  /** Closes the files that were read. */
  void close() {
    try {
      closeInput();
      closeStandardFile();
    } catch (IOException e) {
      throw Streams.failure(context, "cannot read " + inputName(), e, NO_PLACE);
    }
  }

  /** Goes on to the next input file at the end of one, so each has its own mark and line ends. */
  private boolean atEnd(long place) throws IOException {
    while (input.atEnd(place)) {
      if (input != standardInput || !laterFiles.hasNext()) {
        return true;
      }
      closeStandardFile();
      standardFile = laterFiles.next();
      Host host = context.host();
      standardInput =
          standardReader(
              standardFile.equals("-") ? host.input() : host.openForReading(standardFile));
      input = standardInput;
    }
    return false;
  }

  private void closeStandardFile() throws IOException {
    if (!standardFile.equals("-")) {
      standardInput.close();
    }
  }

  private LineReader standardReader(InputStream stream) {
    return new LineReader(stream, context.host().inputEncoding(), context, output::flush);
  }

  private String inputName() {
    if (!inputFile.equals(STDIN)) {
      return inputFile.quoted();
    }
    return standardFile.equals("-") ? "the input" : "`" + standardFile + "`";
  }

  private void closeInput() throws IOException {
    LineReader old = input;
    input = standardInput;
    if (old != standardInput) {
      old.close();
    }
  }
}

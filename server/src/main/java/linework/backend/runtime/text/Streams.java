package linework.backend.runtime.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import linework.backend.runtime.Context;
import linework.backend.runtime.Failure;
import linework.backend.runtime.Host;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Stop;
import linework.base.source.BadByte;
import linework.base.source.Code;
import linework.base.source.IoErrors;
import linework.base.source.Phrases;
import linework.base.source.Span;
import org.jspecify.annotations.Nullable;

/** The input and the output of one run, each of which is a standard stream or a file. */
public final class Streams implements AutoCloseable {
  private static final Text NEWLINE = Text.of("\n");
  private static final Text STDIN = Text.of("stdin");

  private final Context context;
  private final Notes notes;
  private final BufferedOutput standardOutput;

  // The names of the files that the program has written to, and of those whose bad byte has been
  // noted.
  private final Set<Text> written = new HashSet<>();
  private final Set<String> notedBadByte = new HashSet<>();

  /** The {@linkplain Host#inputFiles input files} that are still to be read. */
  private final Iterator<String> laterFiles;

  private String standardFile = "-";
  private LineReader standardInput;
  private LineReader input;
  private BufferedOutput output;
  private Text inputFile = STDIN;
  private String outputName = "the output";
  private long bytesAllowed;
  private long progress;
  private long writes;
  private @Nullable Observer observer;

  /** The last write, which is blamed when the buffer cannot be emptied later. */
  private long writePlace;

  /** Hears of each line and each write in a replay. */
  public interface Observer {
    /** The file is null for standard input, and its lines count from 1. */
    void read(@Nullable String file, long number, Text line);

    /** The text has reached one of the host's streams. */
    void wrote(OutputStream to, Text text, long place);
  }

  public Streams(Context context) {
    this.context = context;
    this.notes = new Notes(context, this::flush);
    this.bytesAllowed = context.limits().get(Limit.OUTPUT);
    this.laterFiles = context.host().inputFiles().iterator();
    this.standardInput =
        standardReader(
            laterFiles.hasNext() ? InputStream.nullInputStream() : context.host().input());
    this.standardOutput = new BufferedOutput(context.host().output());
    this.input = standardInput;
    this.output = standardOutput;
  }

  public void observe(Observer ofStreams) {
    observer = ofStreams;
  }

  /** How many writes the program has made, empty ones too. */
  public long writes() {
    return writes;
  }

  /** How much the program has written, to the output and to files. */
  public long bytesWritten() {
    return context.limits().get(Limit.OUTPUT) - bytesAllowed;
  }

  public void write(Text text, long place) {
    writePlace = place;
    progress += text.size();
    bytesAllowed -= text.size();
    if (bytesAllowed < 0) {
      throw context
          .limits()
          .exceeded(
              Limit.OUTPUT,
              "the program writes more than "
                  + Phrases.size(context.limits().get(Limit.OUTPUT))
                  + " of text",
              "look for a loop that writes and never ends",
              place);
    }
    try {
      output.write(text);
    } catch (IOException e) {
      stopWriting(e);
    }
    writes++;
    if (observer != null) {
      flush();
      observer.wrote(output.target(), text, place);
    }
  }

  public void print(Text text, long place) {
    write(text, place);
    write(NEWLINE, place);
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
        flush();
        context.host().badByte(Span.ofPlace(place), bad.note(inputName()));
      }
      return line;
    } catch (IOException e) {
      throw failure("cannot read " + inputName(), e, place);
    }
  }

  public boolean endOfInput(long place) {
    try {
      return atEnd(place);
    } catch (IOException e) {
      throw failure("cannot read " + inputName(), e, place);
    }
  }

  public void open(Text way, Text file, long place) {
    flush();
    try {
      switch (way.toString()) {
        case "in" -> readFrom(file);
        case "out" -> writeTo(file);
        default ->
            throw new Failure(
                Code.BAD_ARGUMENT,
                way.quoted() + " is not a way to open a file",
                "use `\"in\"` to read it, or `\"out\"` to write it",
                place);
      }
    } catch (IOException | InvalidPathException e) {
      throw failure("cannot open " + file.quoted(), e, place);
    }
  }

  /** Opens the input afresh, and reads up to where the streams of another run are. */
  public void imitate(Streams other) {
    renewAllowance();
    written.addAll(other.written);
    try {
      closeInput();
      standardInput = standardReader(context.host().input());
      standardInput.catchUpWith(other.standardInput, writePlace);
      input = standardInput;
      readFrom(other.inputFile);
      input.catchUpWith(other.input, writePlace);
    } catch (IOException e) {
      throw failure("cannot read " + other.inputName(), e, writePlace);
    }
  }

  /** Starts the count of output again, so that an animation that prints can play for ever. */
  public void renewAllowance() {
    bytesAllowed = context.limits().get(Limit.OUTPUT);
  }

  /** Grows with each line read and each byte written. */
  public long progress() {
    return progress;
  }

  public void flush() {
    try {
      output.flush();
    } catch (IOException e) {
      stopWriting(e);
    }
  }

  /** Writes what is left, and closes the files that the program opened. */
  @Override
  public void close() {
    try {
      closeInput();
      closeStandardFile();
      closeOutput();
    } catch (IOException e) {
      if (!IoErrors.isClosedPipe(e)) {
        throw failure("cannot write " + outputName, e, writePlace);
      }
    } finally {
      notes.tellCounts();
    }
  }

  Notes notes() {
    return notes;
  }

  private void readFrom(Text file) throws IOException {
    closeInput();
    if (!file.equals(STDIN)) {
      // What the program wrote itself is UTF-8, whatever its other files are in.
      Charset encoding = written.contains(file) ? UTF_8 : context.host().fileEncoding();
      InputStream stream = context.host().openForReading(file.toString());
      input = new LineReader(stream, encoding, context, this::flush);
    }
    inputFile = file;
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
    return new LineReader(stream, context.host().inputEncoding(), context, this::flush);
  }

  private String inputName() {
    if (!inputFile.equals(STDIN)) {
      return inputFile.quoted();
    }
    return standardFile.equals("-") ? "the input" : "`" + standardFile + "`";
  }

  private void writeTo(Text file) throws IOException {
    closeOutput();
    boolean standard = file.toString().equals("stdout");
    output =
        standard
            ? standardOutput
            : new BufferedOutput(context.host().openForWriting(file.toString()));
    written.add(file.compact());
    outputName = standard ? "the output" : file.quoted();
  }

  private void closeInput() throws IOException {
    LineReader old = input;
    input = standardInput;
    if (old != standardInput) {
      old.close();
    }
  }

  private void closeOutput() throws IOException {
    BufferedOutput old = output;
    output = standardOutput;
    if (old == standardOutput) {
      old.flush();
    } else {
      old.close();
    }
  }

  /** A reader that has seen enough, such as {@code head}, ends the program with no error. */
  private void stopWriting(IOException cause) {
    if (IoErrors.isClosedPipe(cause)) {
      throw Stop.cancelled();
    }
    throw failure("cannot write " + outputName, cause, writePlace);
  }

  private Failure failure(String what, Exception cause, long place) {
    context.poll();
    return new Failure(Code.IO, what + ": " + IoErrors.reason(cause), "", place);
  }
}

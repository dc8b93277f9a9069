package linework.backend.runtime.text;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import linework.backend.runtime.Context;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Stop;
import linework.base.source.IoErrors;
import linework.base.source.Phrases;
import org.jspecify.annotations.Nullable;

/** Where one run writes: standard output, or a file that the program has opened. */
public final class RunOutput {
  private static final Text NEWLINE = Text.of("\n");

  private final Context context;
  private final BufferedOutput standardOutput;

  /** The names of the files that the program has written to. */
  private final Set<Text> written = new HashSet<>();

  private BufferedOutput output;
  private String outputName = "the output";
  private long bytesAllowed;
  private long progress;
  private long writes;
  private Streams.@Nullable Observer observer;

  /** The last write, which is blamed when the buffer cannot be emptied later. */
  private long writePlace;

  RunOutput(Context context) {
    this.context = context;
    this.bytesAllowed = context.limits().get(Limit.OUTPUT);
    this.standardOutput = new BufferedOutput(context.host().output());
    this.output = standardOutput;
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

  /** Starts the count of output again, so that an animation that prints can play for ever. */
  public void renewAllowance() {
    bytesAllowed = context.limits().get(Limit.OUTPUT);
  }

  public void flush() {
    try {
      output.flush();
    } catch (IOException e) {
      stopWriting(e);
    }
  }

  void observe(Streams.Observer ofWrites) {
    observer = ofWrites;
  }

  /** Grows with each byte written. */
  long progress() {
    return progress;
  }

  boolean hasWritten(Text file) {
    return written.contains(file);
  }

  void imitate(RunOutput other) {
    renewAllowance();
    written.addAll(other.written);
  }

  void open(Text file) throws IOException {
    closeOutput();
    boolean standard = file.toString().equals("stdout");
    output =
        standard
            ? standardOutput
            : new BufferedOutput(context.host().openForWriting(file.toString()));
    written.add(file.compact());
    outputName = standard ? "the output" : file.quoted();
  }

  /** Writes what is left, and closes any file. */
  void close() {
    try {
      closeOutput();
    } catch (IOException e) {
      if (!IoErrors.isClosedPipe(e)) {
        throw Streams.failure(context, "cannot write " + outputName, e, writePlace);
      }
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
    throw Streams.failure(context, "cannot write " + outputName, cause, writePlace);
  }
}

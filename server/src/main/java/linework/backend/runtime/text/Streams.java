package linework.backend.runtime.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import linework.backend.runtime.Context;
import linework.backend.runtime.Failure;
import linework.base.source.Code;
import linework.base.source.IoErrors;
import org.jspecify.annotations.Nullable;

/** The {@link RunInput} and the {@link RunOutput} of one run, which it opens and closes. */
public final class Streams implements AutoCloseable {
  private final Context context;
  private final RunInput input;
  private final RunOutput output;
  private final Notes notes;

  /** Hears of each line and each write in a replay. */
  public interface Observer {
    /** The file is null for standard input, and its lines count from 1. */
    void read(@Nullable String file, long number, Text line);

    /** The text has reached one of the host's streams. */
    void wrote(OutputStream to, Text text, long place);
  }

  public Streams(Context context) {
    this.context = context;
    this.output = new RunOutput(context);
    this.input = new RunInput(context, output);
    this.notes = new Notes(context, output::flush);
  }

  public RunInput input() {
    return input;
  }

  public RunOutput output() {
    return output;
  }

  public void observe(Observer observer) {
    input.observe(observer);
    output.observe(observer);
  }

  public void open(Text way, Text file, long place) {
    output.flush();
    try {
      switch (way.toString()) {
        case "in" -> input.open(file);
        case "out" -> output.open(file);
        default ->
            throw new Failure(
                Code.BAD_ARGUMENT,
                way.quoted() + " is not a way to open a file",
                "use `\"in\"` to read it, or `\"out\"` to write it",
                place);
      }
    } catch (IOException | InvalidPathException e) {
      throw failure(context, "cannot open " + file.quoted(), e, place);
    }
  }

  /** Takes these streams to where those of another run are. */
  public void imitate(Streams other) {
    output.imitate(other.output);
    input.imitate(other.input);
  }

  /** Grows with each line read and each byte written. */
  public long progress() {
    return input.progress() + output.progress();
  }

  /** Writes what is left, and closes the files that the program opened. */
  @Override
  public void close() {
    try {
      input.close();
      output.close();
    } finally {
      notes.tellCounts();
    }
  }

  Notes notes() {
    return notes;
  }

  /** The error for a stream that failed, unless it failed because the run was cancelled. */
  static Failure failure(Context context, String what, Exception cause, long place) {
    context.poll();
    return new Failure(Code.IO, what + ": " + IoErrors.reason(cause), "", place);
  }
}

package linework.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import linework.engine.Outcome;
import linework.ir.Program;
import linework.run.Deadline;
import linework.run.TimedRun;
import linework.runtime.Host;
import linework.runtime.Settings;
import linework.scene.Canvas;
import linework.source.Span;

/** Gives a program the real standard streams and the real files. */
record ConsoleHost(Console console, Report report, Canvas canvas) implements Host {
  /** Runs the program to its end, and shows the error that stopped it, if one did. */
  Outcome run(Program program, Settings settings, Deadline deadline) {
    Outcome outcome = TimedRun.start(program, this, settings, deadline).outcome().join();
    if (outcome.failure() != null) {
      report.show(List.of(outcome.failure()));
    }
    return outcome;
  }

  static int status(Outcome outcome) {
    return outcome.failure() == null ? outcome.status() : Status.FAILED;
  }

  @Override
  public InputStream input() {
    return console.in();
  }

  @Override
  public OutputStream output() {
    return console.out();
  }

  @Override
  public InputStream openForReading(String file) throws IOException {
    Path path = console.folder().resolve(file);
    if (Files.isDirectory(path)) {
      // The system would open it, and fail only at the first read.
      throw new IOException("it is a folder");
    }
    return Files.newInputStream(path);
  }

  @Override
  public OutputStream openForWriting(String file) throws IOException {
    return Files.newOutputStream(console.folder().resolve(file), CREATE, APPEND);
  }

  @Override
  public void note(Span span, String message) {
    report.note(span, message);
  }
}

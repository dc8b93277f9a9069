package linework.backend.runtime.text;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import linework.backend.runtime.Context;
import linework.backend.runtime.Host;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import linework.base.source.Span;
import linework.drawing.scene.Canvas;

/** A host with standard streams and nothing else. */
record StreamsHost(
    InputStream input, OutputStream output, Charset inputEncoding, List<String> notes)
    implements Host {
  StreamsHost(InputStream input, OutputStream output) {
    this(input, output, StandardCharsets.UTF_8, new ArrayList<>());
  }

  StreamsHost(InputStream input, Charset encoding) {
    this(input, OutputStream.nullOutputStream(), encoding, new ArrayList<>());
  }

  static Context context(long memory) {
    return new StreamsHost(InputStream.nullInputStream(), new ByteArrayOutputStream())
        .withMemory(memory);
  }

  Context withMemory(long bytes) {
    return new Context(this, Settings.COMMAND_LINE.withLimit(Limit.MEMORY, bytes));
  }

  @Override
  public Canvas canvas() {
    throw new AssertionError("text needs no canvas");
  }

  @Override
  public InputStream openForReading(String file) throws NoSuchFileException {
    throw new NoSuchFileException(file);
  }

  @Override
  public OutputStream openForWriting(String file) throws NoSuchFileException {
    throw new NoSuchFileException(file);
  }

  @Override
  public void note(Span span, String message) {
    notes.add(message);
  }
}

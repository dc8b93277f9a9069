package linework.run;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import linework.backend.runtime.Host;
import linework.base.source.Span;
import linework.drawing.scene.Canvas;

/**
 * Gives a program real streams and the real files.
 *
 * @param folder where the names of its files start from
 */
public record RealHost(
    Canvas canvas,
    InputStream input,
    List<String> inputFiles,
    OutputStream output,
    Path folder,
    Charset fileEncoding,
    BiConsumer<Span, String> notes)
    implements Host {
  @Override
  public Charset inputEncoding() {
    return fileEncoding;
  }

  @Override
  public InputStream openForReading(String file) throws IOException {
    Path path = folder.resolve(file);
    if (Files.isDirectory(path)) {
      // The system would open it, and fail only at the first read.
      throw new IOException("it is a folder");
    }
    return Files.newInputStream(path);
  }

  @Override
  public OutputStream openForWriting(String file) throws IOException {
    return Files.newOutputStream(folder.resolve(file), CREATE, APPEND);
  }

  @Override
  public void note(Span span, String message) {
    notes.accept(span, message);
  }
}

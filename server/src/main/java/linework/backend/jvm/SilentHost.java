package linework.backend.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import linework.backend.runtime.Host;
import linework.base.source.Span;
import linework.drawing.scene.Canvas;

/** A host with no input and no files, which keeps no output. */
public record SilentHost(Canvas canvas) implements Host {
  @Override
  public InputStream input() {
    return InputStream.nullInputStream();
  }

  @Override
  public OutputStream output() {
    return OutputStream.nullOutputStream();
  }

  @Override
  public InputStream openForReading(String file) throws IOException {
    throw new IOException("this run has no files");
  }

  @Override
  public OutputStream openForWriting(String file) {
    return OutputStream.nullOutputStream();
  }

  @Override
  public void note(Span span, String message) {}
}

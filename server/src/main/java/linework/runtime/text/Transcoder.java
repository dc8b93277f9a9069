package linework.runtime.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;

/** A stream in some other encoding, as UTF-8. */
final class Transcoder extends InputStream {
  private final Reader reader;
  private final char[] chunk = new char[1 << 14];
  private ByteArrayInputStream converted = new ByteArrayInputStream(new byte[0]);

  Transcoder(InputStream stream, Charset charset) {
    this.reader = new InputStreamReader(stream, charset);
  }

  @Override
  public int read() throws IOException {
    return pending().read();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return pending().read(target, offset, length);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private InputStream pending() throws IOException {
    if (converted.available() == 0) {
      // The reader never ends a chunk between the two halves of a surrogate pair.
      int count = Math.max(0, reader.read(chunk));
      converted = new ByteArrayInputStream(new String(chunk, 0, count).getBytes(UTF_8));
    }
    return converted;
  }
}

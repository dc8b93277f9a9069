package linework.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;

/** Text that a program wrote, as UTF-8. Of an endless text it keeps the end. */
public final class OutputBuffer extends ByteArrayOutputStream {
  private static final int KEPT_BYTES = 2 << 20;

  private final int keptBytes;
  private long characters;

  public OutputBuffer() {
    this(KEPT_BYTES);
  }

  /** A text of up to {@code keptBytes} is kept whole. */
  OutputBuffer(int keptBytes) {
    this.keptBytes = keptBytes;
  }

  @Override
  public synchronized void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] more, int offset, int length) {
    if (count > keptBytes) {
      System.arraycopy(buf, count - keptBytes / 2, buf, 0, keptBytes / 2);
      count = keptBytes / 2;
    }
    super.write(more, offset, length);
    for (int i = offset; i < offset + length; i++) {
      boolean continues = (more[i] & 0xC0) == 0x80;
      boolean startsAPair = (more[i] & 0xF8) == 0xF0;
      characters += continues ? 0 : startsAPair ? 2 : 1;
    }
  }

  /** How many UTF-16 units were ever written. */
  public synchronized long length() {
    return characters;
  }

  /** Whether it holds nothing but spaces, line ends and other control characters. */
  public synchronized boolean isBlank() {
    return IntStream.range(0, count).allMatch(i -> (buf[i] & 0xFF) <= ' ');
  }

  public String text() {
    return textUpTo(Long.MAX_VALUE);
  }

  /** The text as it was when it had that length. */
  public synchronized String textUpTo(long length) {
    String text = toString(UTF_8);
    long later = Math.max(0, characters - length);
    return text.substring(0, (int) Math.max(0, text.length() - later));
  }
}

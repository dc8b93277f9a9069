package linework.drawing.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import linework.base.source.Digits;

/**
 * Buffered UTF-8 output, with numbers that look the same in every locale. A failed write is an
 * {@link UncheckedIOException}, so that it can pass through a canvas.
 */
public final class TextOutput {
  private static final int BLOCK = 1 << 15;
  private static final long[] POWERS_OF_TEN = {1, 10, 100, 1000, 10_000};

  private final OutputStream out;
  private final StringBuilder pending = new StringBuilder();

  public TextOutput(OutputStream out) {
    this.out = out;
  }

  public TextOutput add(char c) {
    pending.append(c);
    return flushIfFull();
  }

  public TextOutput add(String text) {
    pending.append(text);
    return flushIfFull();
  }

  public TextOutput integer(long value) {
    pending.append(value);
    return flushIfFull();
  }

  /** The number {@code units / 10^decimals}, without trailing zeros. */
  public TextOutput decimal(long units, int decimals) {
    long one = POWERS_OF_TEN[decimals];
    pending.append(units < 0 ? "-" : "").append(Math.abs(units) / one);
    if (units % one != 0) {
      // Adding 1 keeps the fraction's leading zeros, and the point then replaces that digit.
      int point = pending.length();
      pending.append(one + Math.abs(units) % one).setCharAt(point, '.');
      while (pending.charAt(pending.length() - 1) == '0') {
        pending.setLength(pending.length() - 1);
      }
    }
    return flushIfFull();
  }

  /** As {@code #rrggbb}. */
  public TextOutput color(int rgb) {
    return add('#').add(HexFormat.of().toHexDigits(rgb, 6));
  }

  public void flush() {
    try {
      out.write(pending.toString().getBytes(UTF_8));
      out.flush();
      pending.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The fewest digits that read back as the number; as a 32-bit float if {@code single}. */
  public static String exact(double value, boolean single) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String digits = single ? Digits.of((float) value) : Digits.of(value);
    return digits.indexOf('E') < 0 ? digits : digits.replace(".0E", "E").replace('E', 'e');
  }

  private TextOutput flushIfFull() {
    if (pending.length() >= BLOCK) {
      flush();
    }
    return this;
  }
}

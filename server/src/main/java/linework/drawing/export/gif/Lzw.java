package linework.drawing.export.gif;

import java.util.Arrays;

/**
 * GIF's compression: each code stands for a string of pixels. After writing a code, the encoder
 * adds that string and the next pixel to its table.
 *
 * <p>A line drawing is nearly all background. ImageIO's encoder looks up every background pixel.
 * This encoder remembers the code for each length of blank, and so crosses a blank in one step.
 */
final class Lzw {
  private static final int MOST_CODE_BITS = 12;
  private static final int CODES = 1 << MOST_CODE_BITS;
  private static final byte[] BLANK = new byte[CODES];

  private final int pixelBits;
  private final int clear;

  /** For a pixel and the code of the string before it, the code of the longer string, or 0. */
  private final short[] longer;

  /** For each code, its index in {@link #longer}, so that the table can be cleared quickly. */
  private final int[] entries = new int[CODES];

  private final short[] blankCodes = new short[CODES];
  private int longestBlank;
  private int next;
  private int codeBits;

  private byte[] output = new byte[1 << 12];
  private int length;
  private int waiting;
  private int waitingBits;

  Lzw(int pixelBits) {
    this.pixelBits = pixelBits;
    clear = 1 << pixelBits;
    longer = new short[CODES << pixelBits];
  }

  byte[] compress(byte[] pixels, int count) {
    length = 0;
    forget();
    put(clear);
    int at = 0;
    while (at < count) {
      at = encodeString(pixels, at, count);
    }
    put(clear + 1);
    if (waitingBits > 0) {
      codeBits = Byte.SIZE - waitingBits;
      put(0);
    }
    return Arrays.copyOf(output, length);
  }

  /** Writes the code of the longest known string that starts here, and gives the string's end. */
  private int encodeString(byte[] pixels, int start, int count) {
    int code = pixels[start] & 255;
    int at = start + 1;
    if (code == 0) {
      int most = Math.min(longestBlank, count - start);
      int differing = Arrays.mismatch(pixels, start, start + most, BLANK, 0, most);
      at = start + (differing < 0 ? most : differing);
      code = blankCodes[at - start];
    }
    int entry = 0;
    for (; at < count; at++) {
      entry = (pixels[at] & 255) << MOST_CODE_BITS | code;
      if (longer[entry] == 0) {
        break;
      }
      code = longer[entry];
    }
    put(code);
    if (next == 1 << codeBits && next < CODES) {
      codeBits++;
    }
    if (at < count) {
      learn(entry);
    }
    return at;
  }

  private void learn(int entry) {
    if (next == CODES) {
      put(clear);
      forget();
      return;
    }
    if (entry == blankCodes[longestBlank]) {
      blankCodes[++longestBlank] = (short) next;
    }
    entries[next] = entry;
    longer[entry] = (short) next++;
  }

  private void forget() {
    for (int code = clear + 2; code < next; code++) {
      longer[entries[code]] = 0;
    }
    next = clear + 2;
    codeBits = pixelBits + 1;
    longestBlank = 1;
  }

  private void put(int code) {
    if (length + 2 > output.length) {
      output = Arrays.copyOf(output, 2 * output.length);
    }
    waiting |= code << waitingBits;
    for (waitingBits += codeBits; waitingBits >= Byte.SIZE; waitingBits -= Byte.SIZE) {
      output[length++] = (byte) waiting;
      waiting >>>= Byte.SIZE;
    }
  }
}

package linework.drawing.export.gif;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import linework.drawing.export.Size;
import linework.drawing.raster.PixelBox;

/** Makes the blocks of a GIF89a file that loops for ever, with one palette for all its images. */
final class GifEncoder {
  static final int TRAILER = 0x3B;

  private static final int EXTENSION = 0x21;
  private static final int IMAGE = 0x2C;
  private static final int APPLICATION = 0xFF;
  private static final int GRAPHIC_CONTROL = 0xF9;

  private static final int HAS_PALETTE_OF_8_BIT_COLORS = 0xF0;
  private static final int KEEP_IMAGE = 1 << 2;
  private static final int ERASE_IMAGE = 2 << 2;
  private static final int HAS_TRANSPARENT_INDEX = 1;
  private static final int LONGEST_BLOCK = 255;

  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final Palette palette;
  private final int bits;
  private final Lzw lzw;

  GifEncoder(Palette palette) {
    this.palette = palette;
    bits = palette.bits();
    lzw = new Lzw(bits);
  }

  byte[] header(Size size) {
    pending.reset();
    pending.writeBytes("GIF89a".getBytes(US_ASCII));
    shorts(size.width(), size.height());
    bytes(HAS_PALETTE_OF_8_BIT_COLORS | (bits - 1), 0, 0);
    for (int index = 0; index < 1 << bits; index++) {
      int rgb = palette.color(index);
      bytes(rgb >> 16, rgb >> 8, rgb);
    }
    bytes(EXTENSION, APPLICATION, 11);
    pending.writeBytes("NETSCAPE2.0".getBytes(US_ASCII));
    // A loop count of 0 means for ever.
    bytes(3, 1, 0, 0, 0);
    return pending.toByteArray();
  }

  /**
   * An image that covers a part of the screen.
   *
   * @param delay the hundredths of a second for which it shows
   * @param seeThrough whether the index 0 leaves the screen's pixel as it is
   * @param erased whether the part is made transparent after the delay
   */
  byte[] image(PixelBox part, byte[] indices, int delay, boolean seeThrough, boolean erased) {
    pending.reset();
    int flags = (erased ? ERASE_IMAGE : KEEP_IMAGE) | (seeThrough ? HAS_TRANSPARENT_INDEX : 0);
    bytes(EXTENSION, GRAPHIC_CONTROL, 4, flags);
    shorts(delay);
    bytes(0, 0, IMAGE);
    shorts(part.left(), part.top(), part.width(), part.height());
    bytes(0, bits);
    byte[] data = lzw.compress(indices, part.width() * part.height());
    for (int at = 0; at < data.length; at += LONGEST_BLOCK) {
      int length = Math.min(LONGEST_BLOCK, data.length - at);
      pending.write(length);
      pending.write(data, at, length);
    }
    bytes(0);
    return pending.toByteArray();
  }

  private void bytes(int... values) {
    for (int value : values) {
      pending.write(value);
    }
  }

  private void shorts(int... values) {
    for (int value : values) {
      bytes(value, value >> 8);
    }
  }
}

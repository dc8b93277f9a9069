package linework.drawing.export.gif;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import linework.drawing.export.Size;
import linework.drawing.raster.PixelBox;

/** The blocks of a GIF89a file that loops for ever, with one palette for all its images. */
final class GifEncoder {
  private static final int EXTENSION = 0x21;
  private static final int IMAGE = 0x2C;
  private static final int TRAILER = 0x3B;
  private static final int APPLICATION = 0xFF;
  private static final int GRAPHIC_CONTROL = 0xF9;

  private static final int HAS_PALETTE_OF_8_BIT_COLORS = 0xF0;
  private static final int KEEP_IMAGE = 1 << 2;
  private static final int ERASE_IMAGE = 2 << 2;
  private static final int HAS_TRANSPARENT_INDEX = 1;
  private static final int LONGEST_BLOCK = 255;

  private final OutputStream out;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final int bits;
  private final int imageFlags;
  private final Lzw lzw;

  GifEncoder(OutputStream out, Size size, Palette palette) {
    this.out = out;
    bits = Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(palette.size() - 1));
    imageFlags = palette.isTransparent() ? ERASE_IMAGE | HAS_TRANSPARENT_INDEX : KEEP_IMAGE;
    lzw = new Lzw(bits);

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
  }

  /** Adds an image that replaces a part of the one before, and shows for hundredths of a second. */
  void add(PixelBox part, byte[] indices, int delay) throws IOException {
    bytes(EXTENSION, GRAPHIC_CONTROL, 4, imageFlags);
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
    pending.writeTo(out);
    pending.reset();
  }

  void end() throws IOException {
    out.write(TRAILER);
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

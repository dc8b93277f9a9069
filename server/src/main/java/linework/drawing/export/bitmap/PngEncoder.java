package linework.drawing.export.bitmap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Options;
import linework.drawing.raster.Raster;

/** A bitmap as a PNG file. With one ink it has a palette of shades, and is much smaller. */
public final class PngEncoder {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final int BITS_PER_SAMPLE = 8;

  // The colour types.
  private static final int RGB = 2;
  private static final int INDEXED = 3;
  private static final int RGBA = 6;

  /** A line drawing is mostly runs of background, which no filter makes shorter. */
  private static final int NO_FILTER = 0;

  /** Quick, and what ImageIO chooses too. */
  private static final int LEVEL = 4;

  private final Bitmap bitmap;
  private final boolean transparent;
  private final DataOutputStream file;

  private PngEncoder(Bitmap bitmap, OutputStream out) {
    this.bitmap = bitmap;
    this.transparent = bitmap.background() == Options.TRANSPARENT;
    this.file = new DataOutputStream(out);
  }

  public static void write(ExportJob job, OutputStream out) throws IOException {
    new PngEncoder(Bitmap.of(job), out).write(job.options().recipe());
  }

  private void write(String recipe) throws IOException {
    file.writeLong(SIGNATURE);
    // The header's last three bytes stay 0: deflated, filtered by row, and not interlaced.
    ByteBuffer header =
        ByteBuffer.allocate(13).putInt(bitmap.raster().width).putInt(bitmap.raster().height);
    header.put((byte) BITS_PER_SAMPLE);
    header.put((byte) (bitmap.raster().hasOneInk() ? INDEXED : transparent ? RGBA : RGB));
    chunk("IHDR", header.array());
    if (bitmap.raster().hasOneInk()) {
      palette();
    }
    if (!recipe.isEmpty()) {
      chunk("tEXt", ("Description\0" + recipe).getBytes(ISO_8859_1));
    }
    chunk("IDAT", deflatedRows());
    chunk("IEND", new byte[0]);
  }

  /** Writes a palette of 256 shades of the one ink, so that a pixel's coverage is its index. */
  private void palette() throws IOException {
    ByteBuffer colors = ByteBuffer.allocate(3 * (Raster.FULL + 1));
    byte[] alphas = new byte[Raster.FULL + 1];
    for (int cover = 0; cover <= Raster.FULL; cover++) {
      int argb = bitmap.shade(0, cover);
      colors.put((byte) (argb >> 16)).put((byte) (argb >> 8)).put((byte) argb);
      alphas[cover] = (byte) (argb >> 24);
    }
    chunk("PLTE", colors.array());
    if (transparent) {
      chunk("tRNS", alphas);
    }
  }

  private byte[] deflatedRows() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(LEVEL);
    int width = bitmap.raster().width;
    byte[] row = new byte[width * (transparent ? 4 : 3)];
    try (OutputStream rows = new DeflaterOutputStream(packed, deflater)) {
      for (int y = 0; y < bitmap.raster().height; y++) {
        rows.write(NO_FILTER);
        if (bitmap.raster().hasOneInk()) {
          rows.write(bitmap.raster().coverage(), y * width, width);
        } else {
          bitmap.copyRow(y, transparent ? Bitmap.RGBA : Bitmap.RGB, row);
          rows.write(row);
        }
      }
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private void chunk(String type, byte[] data) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(type.getBytes(US_ASCII));
    checksum.update(data);
    file.writeInt(data.length);
    file.write(type.getBytes(US_ASCII));
    file.write(data);
    file.writeInt((int) checksum.getValue());
  }
}

package linework.drawing.export.bitmap;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import linework.drawing.export.ExportJob;

/** A bitmap as a BMP file of 24 bits a pixel, with no compression. */
public final class BmpEncoder {
  private static final int FILE_HEADER = 14;
  private static final int INFO_HEADER = 40;
  private static final int HEADERS = FILE_HEADER + INFO_HEADER;

  private BmpEncoder() {}

  public static void write(ExportJob job, OutputStream out) throws IOException {
    Bitmap bitmap = Bitmap.of(job);
    // Rows are padded to a multiple of four bytes, and run from the bottom up.
    byte[] row = new byte[(3 * bitmap.raster().width + 3) / 4 * 4];
    int pixelBytes = row.length * bitmap.raster().height;
    ByteBuffer headers = ByteBuffer.allocate(HEADERS).order(ByteOrder.LITTLE_ENDIAN);
    headers.put((byte) 'B').put((byte) 'M').putInt(HEADERS + pixelBytes).putInt(0).putInt(HEADERS);
    headers.putInt(INFO_HEADER).putInt(bitmap.raster().width).putInt(bitmap.raster().height);
    // One plane, the bits of a pixel, and no compression. The resolution and the palette stay 0.
    headers.putShort((short) 1).putShort((short) 24).putInt(0).putInt(pixelBytes);
    out.write(headers.array());
    for (int y = bitmap.raster().height - 1; y >= 0; y--) {
      bitmap.copyRow(y, Bitmap.BGR, row);
      out.write(row);
    }
  }
}

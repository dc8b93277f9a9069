package linework.export.raster;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import linework.export.ExportJob;
import linework.export.Options;
import linework.export.Size;
import linework.scene.Frame;
import linework.view.Viewport;

/** A still as a PNG or a BMP. */
public final class BitmapWriter {
  private BitmapWriter() {}

  /** The format is "png" or "bmp", as ImageIO names them. */
  public static void write(ExportJob job, String format, OutputStream out) throws IOException {
    Frame frame = job.still();
    Viewport viewport = job.stillViewport();
    Inks inks = Inks.of(job.scene(), frame, 2);
    Raster raster = new Raster(job.size(), job.strokeWidth(viewport, frame), inks);
    job.drawStill(viewport, raster);

    int background = job.options().background();
    BufferedImage image =
        format.equals("png") && inks.count() == 1
            ? shaded(raster, job.size(), background)
            : colored(raster, job.size(), background);
    // ImageIO's own choice of stream would make a temporary file.
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      if (!ImageIO.write(image, format, stream)) {
        throw new IOException("this Java cannot write " + format);
      }
    } catch (IIOException e) {
      // ImageIO's own message hides the reason, such as a full disk.
      throw e.getCause() instanceof IOException reason ? reason : e;
    }
  }

  /** With one ink, each coverage is a shade in a palette, and the file is much smaller. */
  private static BufferedImage shaded(Raster raster, Size size, int background) {
    int[] shades = new int[Raster.FULL + 1];
    Arrays.setAll(shades, cover -> ColorBuffer.onBackground(background, raster.ink(0), cover));
    boolean alpha = background == Options.TRANSPARENT;
    IndexColorModel palette =
        new IndexColorModel(8, shades.length, shades, 0, alpha, -1, DataBuffer.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_BYTE_INDEXED, palette);
    System.arraycopy(raster.coverage(), 0, bytes(image), 0, raster.coverage().length);
    return image;
  }

  private static BufferedImage colored(Raster raster, Size size, int background) {
    boolean alpha = background == Options.TRANSPARENT;
    int type = alpha ? BufferedImage.TYPE_4BYTE_ABGR : BufferedImage.TYPE_3BYTE_BGR;
    BufferedImage image = new BufferedImage(size.width(), size.height(), type);
    byte[] coverage = raster.coverage();
    byte[] bytes = bytes(image);
    int at = 0;
    for (int pixel = 0; pixel < coverage.length; pixel++) {
      int cover = coverage[pixel] & Raster.FULL;
      int argb =
          cover == 0 ? background : ColorBuffer.onBackground(background, raster.ink(pixel), cover);
      if (alpha) {
        bytes[at++] = (byte) (argb >> 24);
      }
      bytes[at++] = (byte) argb;
      bytes[at++] = (byte) (argb >> 8);
      bytes[at++] = (byte) (argb >> 16);
    }
    return image;
  }

  private static byte[] bytes(BufferedImage image) {
    return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
  }
}

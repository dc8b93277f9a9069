package linework.drawing.export.bitmap;

import java.io.IOException;
import java.io.OutputStream;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Size;
import linework.drawing.raster.Inks;
import linework.drawing.raster.Raster;
import linework.drawing.scene.Frame;
import linework.drawing.view.Viewport;

/**
 * A still as a PNG or a BMP. ImageIO is not used: loading it, and its copying of every sample, took
 * longer than all the rest of rendering a small program.
 */
public final class BitmapWriter {
  private BitmapWriter() {}

  public static void writePng(ExportJob job, OutputStream out) throws IOException {
    PngEncoder.write(paint(job), out);
  }

  public static void writeBmp(ExportJob job, OutputStream out) throws IOException {
    BmpEncoder.write(paint(job), out);
  }

  private static Bitmap paint(ExportJob job) {
    Frame frame = job.still();
    Viewport viewport = job.stillViewport();
    Inks inks = Inks.of(job.scene(), frame, 2);
    Size size = job.size();
    Raster raster = new Raster(size.width(), size.height(), job.strokeWidth(viewport, frame), inks);
    job.drawStill(viewport, raster);
    job.noteThinning(raster);
    return new Bitmap(raster, job.options().background());
  }
}

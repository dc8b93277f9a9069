package linework.drawing.export.vector;

import java.io.OutputStream;
import linework.drawing.export.ExportJob;
import linework.drawing.export.ProgressMeter;
import linework.drawing.export.TextOutput;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;

/**
 * Lines in space as Wavefront OBJ, in the program's own coordinates, with a colour for each vertex.
 */
public final class ObjWriter {
  private ObjWriter() {}

  public static void write(ExportJob job, OutputStream out) {
    Scene scene = job.scene();
    Frame frame = job.still();
    ProgressMeter meter = new ProgressMeter(job.options().progress(), frame.strokeCount());
    TextOutput text = new TextOutput(out);
    text.add("# Lines from Linework. z is up, and each vertex is x y z red green blue.\n");
    long vertices = 0;
    for (int stroke = frame.from(); stroke < frame.to(); stroke++) {
      boolean follows =
          stroke > frame.from()
              && scene.followsOn(stroke)
              && scene.color(stroke) == scene.color(stroke - 1);
      for (int point = follows ? 1 : 0; point < 2; point++) {
        vertex(text, scene, stroke, point);
        vertices++;
      }
      text.add("l ").integer(vertices - 1).add(' ').integer(vertices).add('\n');
      meter.advance(1);
    }
    text.flush();
  }

  private static void vertex(TextOutput text, Scene scene, int stroke, int point) {
    text.add("v ").add(TextOutput.exact(scene.x(stroke, point), false));
    text.add(' ').add(TextOutput.exact(scene.y(stroke, point), false));
    text.add(' ').add(TextOutput.exact(scene.z(stroke, point), false));
    for (int shift = 16; shift >= 0; shift -= 8) {
      int channel = (scene.color(stroke) >> shift) & 255;
      text.add(' ').decimal(Math.round(channel * 10_000.0 / 255), 4);
    }
    text.add('\n');
  }
}

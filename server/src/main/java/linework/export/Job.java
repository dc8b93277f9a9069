package linework.export;

import java.util.List;
import linework.scene.Frame;
import linework.scene.Picture;
import linework.scene.Scene;
import linework.scene.Stage;
import linework.view.Camera;

/** A picture that is being exported, with the choices that its options leave open. */
record Job(Scene scene, Picture picture, Options options) {
  private static final Size FITTED = new Size(1000, 1000);
  private static final double MARGIN = 0.04;

  /** The share of an image that a drawing may cover before its strokes get thinner. */
  private static final double INK_SHARE = 0.1;

  /** The one frame that a still shows. */
  Frame still() {
    Long time = options.time();
    return time == null ? picture.still() : picture.at(time);
  }

  /** At this size, unless the user chose one. */
  Job preferring(Size size) {
    return options.size() == null ? new Job(scene, picture, options.withSize(size)) : this;
  }

  Size size() {
    Size chosen = options.size();
    if (chosen != null) {
      return chosen;
    }
    Stage.Box frame = scene.stage().frame();
    return frame == null ? FITTED : new Size((int) frame.width(), (int) frame.height());
  }

  /** A still at a given time has the scale of the whole animation, so that such stills match. */
  View stillView() {
    Frame fitted = options.time() != null && picture.animated() ? whole() : still();
    return views(fitted, List.of(options.camera())).get(0);
  }

  /** Every stroke of every frame. */
  Frame whole() {
    return new Frame(picture.from(), picture.to(), 0, picture.duration());
  }

  /** A view from each camera, all at the one scale at which the frame fits. */
  List<View> views(Frame fitted, List<Camera> cameras) {
    Size size = size();
    Area image = new Area(0, 0, size.width(), size.height());
    Double width = options.strokeWidth();
    double shorter = Math.min(size.width(), size.height());
    double margin = Math.min(MARGIN * shorter + (width == null ? 0 : width / 2), shorter / 3);
    return new Framing(scene, fitted, cameras).onImage(image, margin);
  }

  /** Unless the user chose one: bold for a simple drawing, and down to a pixel for a dense one. */
  double strokeWidth(View view, Frame frame) {
    Double chosen = options.strokeWidth();
    if (chosen != null) {
      return chosen;
    }
    Size size = size();
    double bold = 2 * Math.sqrt(Math.max(size.width(), size.height()) / 1000.0);
    double affordable = INK_SHARE * size.width() * size.height() / view.inkLength(frame);
    return Math.max(1, Math.min(bold, affordable));
  }
}

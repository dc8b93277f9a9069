package linework.drawing.export;

import java.util.List;
import java.util.Objects;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Picture;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.view.Area;
import linework.drawing.view.Camera;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.Fit;
import linework.drawing.view.Pen;
import linework.drawing.view.Ruler;
import linework.drawing.view.StrokeSource;
import linework.drawing.view.Viewport;
import org.jspecify.annotations.Nullable;

/** A picture that is being exported, with the defaults for the options that were not given. */
public record ExportJob(Scene scene, Picture picture, Options options) {
  /** The milliseconds for which an animation shows what was drawn after its last pause. */
  public static final int FINAL_HOLD = 1000;

  private static final Size FITTED = new Size(1000, 1000);

  /** The share of the shorter side that is kept free around a fitted drawing. */
  private static final double MARGIN = 0.04;

  /** Strokes this many pixels outside a stage's frame stay whole, for those who edit the SVG. */
  private static final double GUARD_BAND = 10_000;

  /** The share of an image that a drawing may cover before its strokes get thinner. */
  private static final double INK_SHARE = 0.1;

  /** The job for the picture that the options choose. */
  public static ExportJob of(Scene scene, Options options) throws ExportException {
    List<Picture> pictures = scene.pictures();
    int index = Objects.requireNonNullElse(options.picture(), pictures.size() - 1);
    if (index < 0 || index >= pictures.size()) {
      throw new ExportException("there is no such picture: the program makes " + pictures.size());
    }
    return new ExportJob(scene, pictures.get(index), options);
  }

  /** The same job, with each stroke in a colour that shows on the background. */
  public ExportJob onBackground() {
    return new ExportJob(scene.recolored(Colors.shownOn(options.background())), picture, options);
  }

  /** The one frame that a still shows. */
  public Frame still() {
    Long time = options.time();
    return time == null ? picture.still() : picture.at(time);
  }

  /** Every stroke of every frame. */
  public Frame whole() {
    return new Frame(picture.from(), picture.to(), 0, picture.duration());
  }

  /** The same job at this size, unless the user chose a size. */
  public ExportJob preferring(Size size) {
    return options.size() == null ? new ExportJob(scene, picture, options.withSize(size)) : this;
  }

  public ExportJob reportingTo(Progress progress) {
    return new ExportJob(scene, picture, options.withProgress(progress));
  }

  /** The stage's frame, or null where the strokes are fitted. */
  public Stage.@Nullable Box stageFrame() {
    return options.frameOn(scene.stage());
  }

  public Size size() {
    Size chosen = options.size();
    if (chosen != null) {
      return chosen;
    }
    Stage.Box frame = stageFrame();
    return frame == null ? FITTED : new Size((int) frame.width(), (int) frame.height());
  }

  public boolean isInSpace() {
    return scene.stage().medium() == Stage.Medium.SPACE;
  }

  /** Draws a frame, and reports its progress. */
  public void draw(Viewport viewport, Frame frame, Pen pen) {
    ProgressMeter meter = new ProgressMeter(options.progress(), frame.strokeCount());
    viewport.draw(meter.counting(scene, frame.from(), frame.to()), pen);
  }

  /** Says that only a sample of a fractal's lines was painted. */
  public void noteThinning() {
    options
        .progress()
        .note("the gram covers itself so often that only some of its lines were drawn");
  }

  /** Says that an SVG holds fewer lines than the fractal has in view. */
  public void noteSimplified() {
    options
        .progress()
        .note(
            "the gram has too many lines in view for one file, so its finest detail is left out; zoom in further, or lower the depth");
  }

  /** A still at a given time has the scale of the whole animation, so that such stills match. */
  public Viewport stillViewport() {
    return viewport(options.time() != null && picture.animated() ? whole() : still());
  }

  /** The viewport of the chosen camera, fitted to some strokes. */
  public Viewport viewport(Frame fitted) {
    return viewports(fitted, List.of(options.camera())).get(0);
  }

  /** A viewport on the image for each camera, all at one scale. */
  public List<Viewport> viewports(Frame fitted, List<Camera> cameras) {
    Fit fit = fit(fitted, cameras);
    Area image = new Area(0, 0, size().width(), size().height());
    Double width = options.strokeWidth();
    if (options.camera().target() != null) {
      // A wide stroke just outside the image still reaches into it.
      return fit.viewports(image, image.grown(1 + (width == null ? boldWidth() : width)));
    }
    if (stageFrame() != null) {
      Area frame = fit.placeIn(image);
      boolean fills = frame.width() > image.width() - 1 && frame.height() > image.height() - 1;
      return fit.viewports(image, fills ? image.grown(GUARD_BAND) : frame);
    }
    double shorter = Math.min(image.width(), image.height());
    double margin = Math.min(MARGIN * shorter + (width == null ? 0 : width / 2), shorter / 3);
    return fit.viewports(image.grown(-margin), image.grown(GUARD_BAND));
  }

  /** What is shown: the camera's target, or else the stage's frame, or else all of the strokes. */
  public Fit fit(Frame fitted, List<Camera> cameras) {
    List<Camera> used = isInSpace() ? cameras : List.of(Camera.TOP);
    Target target = options.camera().target();
    if (target != null) {
      return Fit.ofTarget(target, (double) size().width() / size().height(), used);
    }
    Stage.Box frame = stageFrame();
    if (frame != null) {
      return Fit.ofBox(frame);
    }
    // From above, the box of a flat drawing is as tight as its strokes, and far quicker.
    Bounds box = scene.bounds(fitted.from(), fitted.to());
    return Fit.ofStrokes(isInSpace() ? strokes(fitted) : StrokeSource.cornersOf(box), box, used);
  }

  /**
   * The width that the user chose, or else bold for a simple drawing, and down to a pixel for a
   * dense one.
   */
  public double strokeWidth(Viewport viewport, Frame frame) {
    Double chosen = options.strokeWidth();
    if (chosen != null) {
      return chosen;
    }
    Ruler ruler = new Ruler();
    viewport.draw(strokes(frame), ruler);
    double affordable = INK_SHARE * size().width() * size().height() / ruler.length();
    return Math.max(1, Math.min(boldWidth(), affordable));
  }

  /** Two pixels at the usual size. */
  private double boldWidth() {
    return 2 * Math.sqrt((double) Math.max(size().width(), size().height()) / FITTED.width());
  }

  private StrokeSource strokes(Frame frame) {
    return StrokeSource.of(scene, frame.from(), frame.to());
  }
}

package linework.drawing.view;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import linework.drawing.color.Rgb;
import linework.drawing.lsystem.Fractal;
import linework.drawing.lsystem.Piece.Part;

/**
 * The first lines of a fractal, made as a view from above asks for them. It skips what is out of
 * view and stops below a pixel, so its cost depends on the pixels and not on the depth.
 *
 * @param upTo how many of the lines
 * @param recoloring maps each colour of the gram to the one that is shown
 */
public record FractalStrokes(Fractal fractal, BigInteger upTo, IntUnaryOperator recoloring)
    implements StrokeSource {
  /**
   * A walk's budget, in pixels painted: this much, plus {@link #BUDGET_PER_PIXEL} for each pixel in
   * reach.
   */
  private static final double BUDGET = 12_000_000;

  private static final double BUDGET_PER_PIXEL = 24;

  /** A fractal with no more pieces than this could have been expanded, and is never sampled. */
  private static final double FEW_PIECES = 30_000_000;

  /** A pen that takes no specks, such as an SVG, gets at most this many of the true lines. */
  private static final int MOST_LINES = 1_000_000;

  /** With more lines in view, a piece becomes one line once this many pieces would fit across. */
  private static final double GRAINS_ACROSS = 400;

  /** A budget that is enough for a curve that fills the view with such coarse lines. */
  private static final double LINES_BUDGET = 24_000_000;

  /** Within a piece this many pixels across, a click picks the first line. */
  private static final double PICKED_GRAIN = 0.5;

  /** Receives a line that is in view, as the pixels x and y of its start and then of its end. */
  public interface LineReader {
    /** Tells whether to go on. */
    boolean read(double[] ends, int rgb, Supplier<List<Part>> path);
  }

  public FractalStrokes(Fractal fractal, BigInteger upTo) {
    this(fractal, upTo, IntUnaryOperator.identity());
  }

  /**
   * The lines, among these, that the fractal {@code some} draws too. That fractal has the same
   * rules, but skips lines.
   */
  public FractalStrokes within(Fractal some) {
    boolean all = upTo.equals(fractal.lines());
    return new FractalStrokes(
        some, all ? some.lines() : some.linesBefore(fractal.pathTo(upTo)), recoloring);
  }

  @Override
  public void sendTo(Projector projector) {
    Clipper clipper = projector.clipper();
    PlacedPiece whole = placedOn(projector.viewport());
    boolean complete =
        clipper.pen() instanceof Pen.WithSpecks pen
            ? paint(whole, clipper.area(), pen)
            : sendLines(whole, clipper);
    if (!complete) {
      clipper.pen().thinned();
    }
  }

  /** Tells whether nothing was left out. */
  private boolean paint(PlacedPiece whole, Area clip, Pen.WithSpecks pen) {
    double budget = budget(whole, clip);
    FractalPainter painter = new FractalPainter(clip, pen, recoloring, budget);
    return new FractalWalk(whole, clip, budget, painter).allOrASample() && painter.isComplete();
  }

  /** Sends the lines in view, or coarser lines if they are too many. True if none was left out. */
  private boolean sendLines(PlacedPiece whole, Clipper clipper) {
    Area clip = clipper.area();
    AtomicInteger count = new AtomicInteger();
    FractalLines counter =
        new FractalLines(clip, 0, (placed, ends) -> count.incrementAndGet() <= MOST_LINES);
    boolean all = new FractalWalk(whole, clip, LINES_BUDGET, counter).inOrder();
    double grain = all ? 0 : Math.sqrt(clip.width() * clip.height()) / GRAINS_ACROSS;
    FractalLines lines =
        new FractalLines(
            clip,
            grain,
            (placed, ends) -> {
              clipper.line(0, ends[0], ends[1], 0, ends[2], ends[3], 0, colorOf(placed));
              return true;
            });
    new FractalWalk(whole, clip, all ? Double.POSITIVE_INFINITY : LINES_BUDGET, lines)
        .allOrASample();
    return all;
  }

  /**
   * Counts whole pieces, away from the view's edges, which is far quicker than reading their lines.
   * A fractal that covers itself too often to count also shows more.
   */
  public boolean surelyShowsMoreThan(int lines, Viewport viewport) {
    double grain = Math.min(viewport.clip().width(), viewport.clip().height()) / 16;
    Area inner = viewport.clip().grown(-grain);
    DoubleAdder count = new DoubleAdder();
    FractalLines counter =
        new FractalLines(
            inner,
            grain,
            (placed, ends) -> {
              count.add(placed.piece.count);
              return count.sum() <= lines;
            });
    return !new FractalWalk(placedOn(viewport), inner, BUDGET, counter).inOrder();
  }

  /** Gives each line in view, however short. False if the reader or the budget stopped the walk. */
  public boolean readLines(Viewport viewport, LineReader reader) {
    Area clip = viewport.clip();
    FractalLines lines =
        new FractalLines(
            clip, 0, (placed, ends) -> reader.read(ends, colorOf(placed), placed::path));
    return new FractalWalk(placedOn(viewport), clip, BUDGET, lines).inOrder();
  }

  /** The path to the line that is nearest to a pixel, as the {@link Picker} judges it. */
  public Optional<List<Part>> pick(Viewport viewport, double x, double y) {
    Picker picker = new Picker(x, y);
    PlacedPiece whole = placedOn(viewport);
    double budget = budget(whole, picker.reach()) / 4;
    List<PlacedPiece> nearer = new ArrayList<>();
    FractalLines lines =
        new FractalLines(
            picker.reach(),
            PICKED_GRAIN,
            (placed, ends) -> {
              picker.line(nearer.size(), ends[0], ends[1], 0, ends[2], ends[3], 0, Rgb.BLACK);
              if (picker.picked().equals(OptionalInt.of(nearer.size()))) {
                nearer.add(placed);
              }
              return true;
            });
    new FractalWalk(whole, picker.reach(), budget, lines).allOrASample();
    return picker.picked().stream().mapToObj(number -> nearer.get(number).path()).findFirst();
  }

  private int colorOf(PlacedPiece placed) {
    return recoloring.applyAsInt(placed.color());
  }

  private PlacedPiece placedOn(Viewport viewport) {
    Camera.Target target = viewport.lens().target;
    PlacedPiece whole =
        new PlacedPiece(
            fractal.whole(),
            new PlacedPiece.Mapping(
                target.exact(Offset::x),
                target.exact(Offset::y),
                viewport.originX(),
                viewport.originY(),
                viewport.scale() / viewport.lens().unit,
                fractal.digits()),
            Rgb.BLACK);
    whole.end = upTo.compareTo(fractal.lines()) < 0 ? fractal.pathTo(upTo) : null;
    return whole;
  }

  private static double budget(PlacedPiece whole, Area clip) {
    double across = 2 * whole.radius();
    double pixels = Math.min(across, clip.width()) * Math.min(across, clip.height());
    return whole.piece.visits <= FEW_PIECES
        ? Double.POSITIVE_INFINITY
        : BUDGET + BUDGET_PER_PIXEL * pixels;
  }
}

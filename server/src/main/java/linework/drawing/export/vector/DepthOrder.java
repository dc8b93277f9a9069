package linework.drawing.export.vector;

import java.util.Arrays;
import linework.base.collections.IntList;
import linework.drawing.export.ExportJob;
import linework.drawing.export.ProgressMeter;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;
import linework.drawing.view.Pen;
import linework.drawing.view.Viewport;

/**
 * Orders lines in space so that near ones cover far ones, for an SVG, which knows no depth. The
 * native {@code depth_order.hpp} does the same.
 *
 * <p>Depth is divided into slabs, and the lines are cut into a piece for each slab. From far to
 * near, each piece then goes into the lowest layer in which it is painted after all that it covers
 * in another colour. A layer keeps the order of drawing, so most pieces join up again into lines
 * and paths.
 */
public final class DepthOrder implements Pen {
  /** Within a slab the later line wins, as it does within one plane in a PNG. */
  private static final int MOST_SLABS = 400;

  /** The slabs are thicker where they would cut the lines more often than this in all. */
  private static final double MOST_CUTS = 1_000_000;

  /** Pieces count as overlapping if they reach one cell of a grid with this many on each side. */
  private static final int CELLS = 64;

  /** The piece that is painted last in a cell: the latest line of the cell's highest layer. */
  private record Top(int layer, int line, int slab, int rgb) {}

  private final ExportJob job;
  private final double strokeWidth;

  // For each line in view: its stroke's number, and x, y and nearness of its start and of its end.
  private final IntList strokes = new IntList();
  private float[] ends = new float[0];

  private double farthest = Double.POSITIVE_INFINITY;
  private double nearest = Double.NEGATIVE_INFINITY;
  private double depthOfAllLines;
  private int slabs;

  // For each piece, in the order of drawing.
  private final IntList lineOfPiece = new IntList();
  private final IntList slabOfPiece = new IntList();

  private DepthOrder(ExportJob job, double strokeWidth) {
    this.job = job;
    this.strokeWidth = strokeWidth;
  }

  /** Gives the pen a frame's strokes: in the order of drawing, unless depth makes a difference. */
  public static void draw(ExportJob job, Viewport viewport, Frame frame, double width, Pen pen) {
    Scene scene = job.scene();
    if (!job.isInSpace()
        || scene
            .colors(frame.from(), frame.to())
            .allMatch(rgb -> rgb == scene.color(frame.from()))) {
      job.draw(viewport, frame, pen);
      return;
    }
    DepthOrder order = new DepthOrder(job, width);
    job.draw(viewport, frame, order);
    order.cut();
    order.send(order.byLayer(), pen);
  }

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    int at = 6 * strokes.size();
    ends = at < ends.length ? ends : Arrays.copyOf(ends, 2 * at + 6);
    for (double value : new double[] {x1, y1, near1, x2, y2, near2}) {
      ends[at++] = (float) value;
    }
    strokes.add(stroke);
    farthest = Math.min(farthest, Math.min(near1, near2));
    nearest = Math.max(nearest, Math.max(near1, near2));
    depthOfAllLines += Math.abs(near2 - near1);
  }

  private void cut() {
    // A drawing in one plane that faces the eye has no depth but rounding.
    double depth = nearest - farthest;
    // In slabs that are thinner than the strokes, two colours that meet would interlock like teeth.
    double most = Math.min(MOST_SLABS, Math.max(1, job.size().height() / strokeWidth));
    slabs = depth < 1e-4 ? 0 : (int) Math.min(most, MOST_CUTS * depth / depthOfAllLines);
    for (int line = 0; line < strokes.size(); line++) {
      int slab = (int) depthAt(line, 0);
      int last = (int) depthAt(line, 1);
      for (; slab != last; slab += Integer.signum(last - slab)) {
        lineOfPiece.add(line);
        slabOfPiece.add(slab);
      }
      lineOfPiece.add(line);
      slabOfPiece.add(last);
    }
  }

  /** Each piece's layer and then its number, packed into a long, in ascending order. */
  private long[] byLayer() {
    long[] sorted = new long[lineOfPiece.size()];
    Arrays.setAll(sorted, piece -> (long) slabOfPiece.get(piece) << 32 | piece);
    Arrays.sort(sorted);
    Top[] tops = new Top[CELLS * CELLS];
    Arrays.fill(tops, new Top(0, -1, 0, 0));
    ProgressMeter meter = new ProgressMeter(job.options().progress(), sorted.length);
    for (int i = 0; i < sorted.length; i++) {
      int piece = (int) sorted[i];
      int line = lineOfPiece.get(piece);
      int slab = slabOfPiece.get(piece);
      int rgb = job.scene().color(strokes.get(line));
      int left = cell(piece, 0, -1);
      int right = cell(piece, 0, 1);
      int top = cell(piece, 1, -1);
      int bottom = cell(piece, 1, 1);
      int layer = 0;
      for (int row = top; row <= bottom; row++) {
        for (int cell = row * CELLS + left; cell <= row * CELLS + right; cell++) {
          Top under = tops[cell];
          // Lines that run on through the same slabs would otherwise cover each other by turns.
          boolean rises = under.line > line && under.rgb != rgb && slab > under.slab + 1;
          layer = Math.max(layer, under.layer + (rises ? 1 : 0));
        }
      }
      Top own = new Top(layer, line, slab, rgb);
      for (int row = top; row <= bottom; row++) {
        for (int cell = row * CELLS + left; cell <= row * CELLS + right; cell++) {
          tops[cell] = layer > tops[cell].layer || line >= tops[cell].line ? own : tops[cell];
        }
      }
      sorted[i] = (long) layer << 32 | piece;
      meter.advance(1);
    }
    Arrays.sort(sorted);
    return sorted;
  }

  /** Pieces of one line that follow each other in a layer are sent as one. */
  private void send(long[] sorted, Pen pen) {
    for (int i = 0; i < sorted.length; i++) {
      int first = (int) sorted[i];
      int line = lineOfPiece.get(first);
      int last = first;
      while (i + 1 < sorted.length
          && (int) sorted[i + 1] == last + 1
          && lineOfPiece.get(last + 1) == line) {
        last = (int) sorted[++i];
      }
      int stroke = strokes.get(line);
      int rgb = job.scene().color(stroke);
      pen.line(stroke, at(first, 0, 0), at(first, 0, 1), 0, at(last, 1, 0), at(last, 1, 1), 0, rgb);
    }
  }

  /**
   * The least or, for a {@code side} of 1, the greatest column or row that a piece's ink reaches.
   */
  private int cell(int piece, int axis, int side) {
    double edge =
        side * (Math.max(side * at(piece, 0, axis), side * at(piece, 1, axis)) + strokeWidth / 2);
    int pixels = axis == 0 ? job.size().width() : job.size().height();
    return Math.max(0, Math.min(CELLS - 1, (int) (edge * CELLS / pixels)));
  }

  /** The x or y of a piece's start, or for an {@code end} of 1 of its end. */
  private double at(int piece, int end, int axis) {
    int line = lineOfPiece.get(piece);
    int slab = slabOfPiece.get(piece);
    double from = depthAt(line, 0);
    double to = depthAt(line, 1);
    double depth = Math.max(slab, Math.min(slab + 1, end == 0 ? from : to));
    double share = from == to ? end : (depth - from) / (to - from);
    return (1 - share) * ends[6 * line + axis] + share * ends[6 * line + 3 + axis];
  }

  /** How near a line's start or end is, in slabs from the middle of the farthest. */
  private double depthAt(int line, int end) {
    return slabs == 0
        ? 0
        : 0.5 + slabs * (ends[6 * line + 3 * end + 2] - farthest) / (nearest - farthest);
  }
}

package linework.drawing.export.plot;

import linework.drawing.export.PlotCost;
import linework.drawing.export.TextOutput;
import linework.drawing.geometry.Distance;
import linework.drawing.view.Area;
import linework.drawing.view.Bezier;
import linework.drawing.view.Pen;

/** Writes the pen's way as SVG paths without needless nodes, and adds up what it costs. */
final class PathWriter {
  private static final int DECIMALS = 3;
  private static final int UNITS_PER_MILLIMETRE = 1000;

  /** libxml2, which Inkscape and vpype read with, refuses an attribute of 10 MB. */
  private static final int MOST_POINTS = 100_000;

  /**
   * libxml2 2.9 also stops with "Huge input lookup" when it has read 10 MB without emptying its
   * buffer. The buffer is emptied only when a block of 4000 bytes ends between two tags, as one
   * must inside this gap.
   */
  private static final String GAP = " ".repeat(4100) + "\n";

  /** The millimetres of line that stand for a dot. Plotting programs drop a line of no length. */
  private static final double DOT = 0.01;

  private final TextOutput text;
  private final Area sheet;
  private final StraightRun run = new StraightRun();

  // The last point that was written, and the pen's place, which is further on in a straight run.
  private double writtenX;
  private double writtenY;
  private double x;
  private double y;
  private boolean inRun;
  private int points;
  private int pointsSinceGap;

  private int pens;
  private int lifts;
  private double drawn;
  private double travelled;

  PathWriter(TextOutput text, Area sheet) {
    this.text = text;
    this.sheet = sheet;
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }

  double distanceTo(double toX, double toY) {
    return Distance.of(toX - x, toY - y);
  }

  void moveTo(double toX, double toY) {
    if (points > 0) {
      travelled += distanceTo(toX, toY);
      endPath();
    }
    x = toX;
    y = toY;
    startPath();
  }

  void lineTo(double toX, double toY) {
    if (!run.extendTo(toX - writtenX, toY - writtenY)) {
      endRun();
      splitIfLong();
      run.extendTo(toX - writtenX, toY - writtenY);
    }
    x = toX;
    y = toY;
    inRun = true;
  }

  void curveTo(double x2, double y2, double x3, double y3, double toX, double toY) {
    endRun();
    splitIfLong();
    drawn += new Bezier(x, y, x2, y2, x3, y3, toX, toY).length(Pen.FLATNESS);
    write('C', x2, y2);
    write(' ', x3, y3);
    write(' ', toX, toY);
    x = toX;
    y = toY;
  }

  /** The way to the next layer's first path is no travel, as the pen is changed in between. */
  void endLayer() {
    endPath();
    pens++;
  }

  PlotCost cost() {
    return new PlotCost(pens, lifts, drawn / 1000, travelled / 1000);
  }

  private void startPath() {
    text.add("<path d=\"");
    write('M', x, y);
  }

  private void endPath() {
    if (points == 1 && distanceTo(writtenX, writtenY) < DOT) {
      // A dot runs toward the middle of the sheet, to stay inside the margin.
      x = writtenX + Math.copySign(DOT, sheet.width() / 2 - writtenX);
      y = writtenY;
      inRun = true;
    }
    endRun();
    text.add("\"/>\n");
    pointsSinceGap += points;
    if (pointsSinceGap >= MOST_POINTS) {
      text.add(GAP);
      pointsSinceGap = 0;
    }
    points = 0;
    lifts++;
  }

  private void splitIfLong() {
    if (points >= MOST_POINTS) {
      endPath();
      startPath();
    }
  }

  private void endRun() {
    if (inRun) {
      drawn += distanceTo(writtenX, writtenY);
      write('L', x, y);
      inRun = false;
      run.restart();
    }
  }

  private void write(char command, double pointX, double pointY) {
    text.add(command).decimal(Math.round(pointX * UNITS_PER_MILLIMETRE), DECIMALS);
    text.add(' ').decimal(Math.round(pointY * UNITS_PER_MILLIMETRE), DECIMALS);
    writtenX = pointX;
    writtenY = pointY;
    points++;
  }
}

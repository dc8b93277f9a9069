package linework.drawing.export;

import java.util.Locale;
import linework.base.source.Phrases;

/**
 * What it takes to plot a drawing.
 *
 * @param lifts how often the pen goes up, which is once after each path
 * @param drawn metres with the pen down
 * @param travelled metres with the pen up, between the paths of each pen
 */
public record PlotCost(int pens, int lifts, double drawn, double travelled) {
  /** Such as "1 pen, 70 lifts, 16.16 m drawn and 0.13 m travelled with the pen up". */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%s, %s, %.2f m drawn and %.2f m travelled with the pen up",
        Phrases.count(pens, "pen"),
        Phrases.count(lifts, "lift"),
        drawn,
        travelled);
  }
}

/**
 * SVG for a pen plotter. Start at {@link PlotWriter}. Lengths are in millimetres, and {@link
 * Tolerance} shares out how far ink may move.
 *
 * <ol>
 *   <li>{@link PenSorter} gives each stroke to a pen's {@link PenLayer}, where its ends become
 *       {@link Nodes}.
 *   <li>{@link LineMerger} leaves each line once, which gives an {@link InkGraph} of connected
 *       {@link Pieces}. {@link Junctions} joins more of them.
 *   <li>A piece needs a path for every two of its odd nodes, or one if it has none. {@link
 *       RoutePlanner} pairs up those paths' ends into a {@link Route} of short pen-up moves.
 *   <li>An {@link EulerTour} through the ink and the moves is the plot, which {@link PathWriter}
 *       writes.
 * </ol>
 *
 * <p>All of it works on arrays of numbers, since a drawing may have millions of strokes.
 */
@NullMarked
package linework.drawing.export.plot;

import org.jspecify.annotations.NullMarked;

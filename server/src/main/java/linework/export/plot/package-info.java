/** SVG for a pen plotter. Start at {@link PlotWriter}. */
@NullMarked
package linework.export.plot;

import org.jspecify.annotations.NullMarked;

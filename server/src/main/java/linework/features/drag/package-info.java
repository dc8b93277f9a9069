/**
 * Moves a point of the picture by changing numbers in the text. Start at {@link
 * linework.features.drag.DraggedStroke}.
 *
 * <p>A <i>trial</i> is a run of the IR with some {@link linework.features.drag.Literals} replaced,
 * so it needs no parsing, and all trials share one compiled program. Small trials find each
 * number's {@link linework.features.drag.Influence} on a stroke, {@link
 * linework.features.drag.NumberChoice} picks at most two numbers for each point, and {@link
 * linework.features.drag.Solver} finds their values. A {@link linework.features.drag.PointDrag}
 * changes over to other numbers when those stop serving. Only then is the text edited, checked and
 * run.
 */
@NullMarked
package linework.features.drag;

import org.jspecify.annotations.NullMarked;

/**
 * Moves a point of the picture by changing numbers in the text. Start at {@link
 * linework.drag.DraggedStroke}.
 *
 * <p>A <i>trial</i> is a run of the IR with some {@link linework.drag.Literals} replaced, so it
 * needs no parsing. Small trials find each number's {@link linework.drag.Influence} on a stroke,
 * {@link linework.drag.NumberChoice} picks at most two numbers for each point, and {@link
 * linework.drag.Solver} finds their values. Only then is the text edited, checked and run.
 */
@NullMarked
package linework.drag;

import org.jspecify.annotations.NullMarked;

/** How a drawing is seen: the {@link linework.view.Camera}, and the screen that it fills. */
@NullMarked
package linework.view;

import org.jspecify.annotations.NullMarked;

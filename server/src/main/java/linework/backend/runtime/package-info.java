/**
 * What running programs call: pens, L-systems, text, maps, input and output, and the limits on them
 * all. A program reaches the world only through the {@link linework.backend.runtime.Host} that it
 * is given.
 */
@NullMarked
package linework.backend.runtime;

import org.jspecify.annotations.NullMarked;

/**
 * FRAC: fractals from L-systems, which it calls grams. Its functions take their types from what
 * they return.
 */
@NullMarked
package linework.lang.frac;

import org.jspecify.annotations.NullMarked;

/**
 * FRAC: fractals from L-systems, which it calls grams. Its functions take their types from what
 * they return.
 */
@NullMarked
package linework.compiler.languages.frac;

import org.jspecify.annotations.NullMarked;

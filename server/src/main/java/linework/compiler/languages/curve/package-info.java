/**
 * Curve: drawings and animations made of Bézier curves. Its standard library is written in Curve,
 * and checked once.
 */
@NullMarked
package linework.compiler.languages.curve;

import org.jspecify.annotations.NullMarked;

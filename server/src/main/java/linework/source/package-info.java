/**
 * Text and places in it: decoding, spans, lines and diagnostics. Every offset counts UTF-16 units.
 */
@NullMarked
package linework.source;

import org.jspecify.annotations.NullMarked;

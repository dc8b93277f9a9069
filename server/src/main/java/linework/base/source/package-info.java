/**
 * Text and places in it: decoding, spans, lines, diagnostics, and the words that messages share.
 * Every offset counts UTF-16 units.
 */
@NullMarked
package linework.base.source;

import org.jspecify.annotations.NullMarked;

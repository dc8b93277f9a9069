/**
 * Strings, maps, regular expressions, input and output for running programs. Text is UTF-8
 * throughout, so a filter never converts what passes through it.
 */
@NullMarked
package linework.backend.runtime.text;

import org.jspecify.annotations.NullMarked;

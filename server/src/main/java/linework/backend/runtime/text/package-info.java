/**
 * Strings, maps, regular expressions, input and output for running programs. A string is valid
 * UTF-8, which patterns search and output takes as it is.
 */
@NullMarked
package linework.backend.runtime.text;

import org.jspecify.annotations.NullMarked;

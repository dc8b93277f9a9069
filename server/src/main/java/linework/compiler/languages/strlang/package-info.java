/**
 * strlang: text processing with regular expressions and ordered maps. It has no keywords, so
 * hovering explains its signs.
 */
@NullMarked
package linework.compiler.languages.strlang;

import org.jspecify.annotations.NullMarked;

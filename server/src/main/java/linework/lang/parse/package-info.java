/**
 * From text to a syntax tree, for any of the grammars. Broken text is mended token by token before
 * its tree is built, so every tree is complete and each slip is explained once.
 */
@NullMarked
package linework.lang.parse;

import org.jspecify.annotations.NullMarked;

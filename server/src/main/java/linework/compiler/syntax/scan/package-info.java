/**
 * From text to {@link ParserToken}s. Start at {@link Scanner}. {@link LexicalErrors} finds what is
 * wrong within one token, such as a curly quote or an unclosed string, and reads it as what was
 * meant.
 */
@NullMarked
package linework.compiler.syntax.scan;

import org.jspecify.annotations.NullMarked;

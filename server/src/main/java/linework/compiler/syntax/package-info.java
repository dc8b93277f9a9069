/**
 * From text to a syntax tree, for any of the grammars. Broken text is repaired token by token
 * before its tree is built, so every tree is complete and each slip is explained once.
 *
 * <p>Start at {@link Grammar#parse}. A text without errors takes only the first two steps.
 *
 * <ol>
 *   <li>{@code scan} cuts the text into tokens.
 *   <li>The {@link TreeBuilder} runs ANTLR's parser, which gives up at the first error.
 *   <li>{@code recovery} repairs the tokens, with the help of the language's {@code habits}.
 *   <li>The repaired tokens are parsed again.
 * </ol>
 */
@NullMarked
package linework.compiler.syntax;

import org.jspecify.annotations.NullMarked;

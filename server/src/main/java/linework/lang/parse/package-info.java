/**
 * From text to a syntax tree, for any of the grammars. Broken text is mended word by word before
 * its tree is built, so every tree is complete and each slip is explained once.
 *
 * <p>Start at {@link Grammar#parse}. A text without errors takes only the first two steps.
 *
 * <ol>
 *   <li>The {@link Scanner} cuts the text into {@link Word}s, which are its tokens without the
 *       comments. {@link Misprints} finds what is wrong within one token, such as a curly quote.
 *   <li>The {@link TreeBuilder} runs ANTLR's parser, which gives up at the first error.
 *   <li>Then the {@link Mender} reads a {@link Draft} of the words. It does without ANTLR's parser:
 *       a {@link Prefix} follows the grammar's {@link Automaton}, and can be tried in many
 *       directions from one place.
 *   <li>At a word that does not fit, it looks for a {@link Habit} from another language. Otherwise
 *       {@link Candidates} offers small {@link Repair}s, the {@link RepairChooser} keeps the
 *       likeliest, and the {@link Explainer} puts that one into words.
 *   <li>The mended words are parsed again. {@link Damage} remembers what the repairs put in doubt,
 *       so that the checker's errors there can be dropped.
 * </ol>
 */
@NullMarked
package linework.lang.parse;

import org.jspecify.annotations.NullMarked;

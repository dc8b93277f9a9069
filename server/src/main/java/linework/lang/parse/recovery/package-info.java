/**
 * Repairs tokens until they parse. Start at {@link ErrorRecovery}.
 *
 * <p>It does without ANTLR's parser: a {@link ParseState} follows the grammar's {@link Automaton},
 * and can be tried in many directions from one place. At a token that does not fit, the {@link
 * HabitFinder} goes first. Otherwise {@link RepairCandidates} offers small {@link Repair}s, the
 * {@link RepairChooser} keeps the one of least {@link Cost}, and the {@link RepairExplainer} writes
 * its message. {@link RepairedRegions} then tells which of the checker's errors to drop.
 */
@NullMarked
package linework.lang.parse.recovery;

import org.jspecify.annotations.NullMarked;

/**
 * Repairs tokens until they parse. Start at {@link ErrorRecovery}.
 *
 * <p>It does without ANTLR's parser: a {@link ParseState} follows the grammar's {@link Automaton},
 * and can be tried in many directions from one place. At a token that does not fit, the {@link
 * HabitFinder} goes first. Otherwise {@link RepairCandidates} offers small {@link Repair}s, the
 * {@link RepairChooser} keeps the one of least {@link Cost}, and the {@link RepairExplainer} writes
 * its message.
 *
 * <p>Some slips are larger than a token or two, and each has a class that is asked before all that:
 * {@link LostQuote}, {@link MisspeltKeywords}, {@link BareCall}, {@link BareBody} and {@link
 * BareList}. Where a bracket fits in many places, {@link Oddness} orders them.
 *
 * <p>Code that is only in the wrong place needs no repair. The grammars have rules named {@code
 * misplaced…} for it, which the {@link TokenBuffer} enters where nothing else fits, and the checker
 * objects.
 */
@NullMarked
package linework.compiler.syntax.recovery;

import org.jspecify.annotations.NullMarked;

/**
 * Finds the one small edit that makes a program match its exercise. Start at {@link CauseSearch}.
 *
 * <p>A case that the program fails gives a {@link Goal}, and so the first stroke or character that
 * differs. {@link Suspicion} rates the code by what it had to do with that difference. The classes
 * whose names end in {@code Edits} offer {@link Candidates}, each a {@link Change} with a cost, or
 * a {@link Hole} whose number the {@link NumberSolver} must find. {@link TrialRunner} runs them,
 * cheapest first, and {@link CauseHints} words the one that matches.
 */
@NullMarked
package linework.features.cause;

import org.jspecify.annotations.NullMarked;

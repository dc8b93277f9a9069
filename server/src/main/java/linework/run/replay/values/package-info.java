/**
 * The values that each expression of a run took, and what became of those that were stored.
 *
 * <p>Start at {@link RunRecord}. A {@link ValueRecorder} follows a replay, and keeps a {@link
 * Series} for each expression and variable. Its {@link StoreTracker} tells each {@link Store}
 * whether its value was ever read.
 */
@NullMarked
package linework.run.replay.values;

import org.jspecify.annotations.NullMarked;

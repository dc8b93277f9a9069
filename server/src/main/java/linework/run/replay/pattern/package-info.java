/**
 * Shows what a regular expression matched in a run.
 *
 * <p>Start at {@link PatternRecorder#report}. It finds the {@link PatternCode} at a cursor, replays
 * the run, and gives a {@link PatternReport}. While nothing has matched, a {@link BestTrySearch}
 * looks for the text in which the pattern came furthest.
 */
@NullMarked
package linework.run.replay.pattern;

import org.jspecify.annotations.NullMarked;

/**
 * How often each statement of a run ran. A {@link StatementCounter} counts in a replay, and gives a
 * {@link Coverage}. A {@link CoverageReport} says what an editor shows of one or more of those.
 */
@NullMarked
package linework.run.replay.coverage;

import org.jspecify.annotations.NullMarked;

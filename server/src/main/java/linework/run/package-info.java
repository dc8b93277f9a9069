/**
 * Runs a program for some purpose, the same way for the command line and for an editor.
 *
 * <p>Start at {@link TimedRun}, which is a run under a {@link Deadline}. The program's host is the
 * real one, or a {@link Sandbox} with {@link PreviewLimits}.
 */
@NullMarked
package linework.run;

import org.jspecify.annotations.NullMarked;

/**
 * Runs a program for some purpose, the same way for the command line and for an editor.
 *
 * <ul>
 *   <li>A {@link TimedRun} is a run under a {@link Deadline}. Its host is a {@link RealHost}, or a
 *       {@link Sandbox} with {@link PreviewLimits}.
 *   <li>{@link Sandbox#run} gives a program's scene, output and outcome in one call.
 *   <li>A {@link BoundedRecorder} keeps the frames that are needed.
 * </ul>
 */
@NullMarked
package linework.run;

import org.jspecify.annotations.NullMarked;

/**
 * Runs a program for some purpose, the same way for the command line and for an editor.
 *
 * <ul>
 *   <li>A {@link TimedRun} is a run under a {@link Deadline}. Its host is a {@link RealHost}, or a
 *       {@link Sandbox} with {@link PreviewLimits}.
 *   <li>{@link Sandbox#run} gives a program's scene, output and outcome in one call.
 *   <li>A {@link Rendering} runs a program into a file. Its {@link BoundedRecorder} keeps the
 *       frames that the file needs, and {@link PictureChoice} says which picture is meant.
 *   <li>A {@link BlankImage} is such a file in which nothing can be seen, and can say why.
 * </ul>
 */
@NullMarked
package linework.run;

import org.jspecify.annotations.NullMarked;

/**
 * The one way to run a program, for the command line and for an editor.
 *
 * <p>Start at {@link Run}, which describes a run and starts it.
 *
 * <ul>
 *   <li>Its {@link Variant} is the program, perhaps with other values in its {@link
 *       NumericConstant}s, which {@link NamedNumbers} finds by name, or with an {@link EntryCall}.
 *   <li>Its host is a {@link Sandbox} with {@link PreviewLimits}, or a {@link RealHost}.
 *   <li>Once started, it is {@link Running} under a {@link Deadline}.
 *   <li>{@link Reruns} are many short runs with other numbers, which share their code.
 *   <li>A {@link StepCounter} ends such a trial if it takes too many steps.
 *   <li>A {@link BoundedRecorder} keeps the frames that are needed.
 * </ul>
 */
@NullMarked
package linework.run;

import org.jspecify.annotations.NullMarked;

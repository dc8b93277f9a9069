/**
 * Exercises: a program's drawing or text beside its target.
 *
 * <p>Start at {@link TargetFile}, which finds a target and reads it into a {@link Grader}. That
 * runs each program in the preview's sandbox, and gives it a {@link Grade}. The geometry is in
 * {@code ink}, and the words about it in {@code hint}. The {@link Course} is our own exercises.
 */
@NullMarked
package linework.features.compare;

import org.jspecify.annotations.NullMarked;

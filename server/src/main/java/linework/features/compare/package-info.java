/**
 * Exercises: a program's drawing or text beside its target.
 *
 * <p>Start at {@link Exercise}: a target with its cases, each of which a {@link TargetFile} has
 * read into a {@link Grader}. That runs a program in the preview's sandbox and gives it a {@link
 * Grade}, and the grades make a {@link Verdict}. The geometry is in {@code ink}, the words about it
 * in {@code hint} and {@code describe}, and the check for loops and the like in {@code required}. A
 * {@link TeacherFolder} makes the {@link Handout} that pupils get, and the {@link Course} is our
 * own.
 */
@NullMarked
package linework.features.compare;

import org.jspecify.annotations.NullMarked;

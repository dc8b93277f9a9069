/**
 * What people who know other languages write by mistake, and how to say it in this one.
 *
 * <p>The habits are text files among this package's resources; {@link HabitTable} describes them. A
 * {@link Habit} is a {@link TokenPattern} with a message, and sometimes a fix. {@link HabitSearch}
 * tries the patterns around an error, and never elsewhere, so a correct program may use any foreign
 * word as a name, and reads no table.
 */
@NullMarked
package linework.compiler.syntax.habits;

import org.jspecify.annotations.NullMarked;

package linework.compiler.syntax.habits;

import java.util.List;
import linework.base.source.Code;
import org.jspecify.annotations.Nullable;

/**
 * A habit from another language, such as {@code i++} in a language without it. In its texts, a
 * placeholder of the pattern stands for the code that it matched.
 *
 * @param explains the ids of the codes of the errors that it may be the cause of
 * @param message empty to keep the message of the error
 * @param fix what replaces the marked part of the pattern, or null where there is no fix
 * @param title of the fix; empty to name it after its text
 * @param isGuess whether the fix is only likely, so that Fix All leaves it to the user
 * @param oncePerFile whether it comes in runs, which get one error and one fix for them all
 * @param before a program with the habit, which the tests check to have this one error
 * @param after the same program in this language's way, and what the fix makes of it
 */
public record Habit(
    TokenPattern pattern,
    List<String> explains,
    String message,
    String help,
    @Nullable String fix,
    String title,
    boolean isGuess,
    boolean oncePerFile,
    String before,
    String after) {

  boolean explains(Code code) {
    return explains.contains(code.id());
  }
}

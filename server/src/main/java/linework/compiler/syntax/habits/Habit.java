package linework.compiler.syntax.habits;

import java.util.Set;
import java.util.regex.Pattern;
import linework.base.source.Code;
import linework.base.source.Proviso;
import org.jspecify.annotations.Nullable;

/**
 * A habit from another language, such as {@code i++} in a language without it. In its texts, a
 * placeholder of the pattern stands for the code that it matched.
 *
 * @param explains the codes of the errors that it may be the cause of
 * @param message empty to keep the message of the error
 * @param fix what replaces the marked part of the pattern, or null where there is no fix
 * @param title of the fix; empty to name it after its text
 * @param guess finds, in the tokens of the habit's line, what makes the fix only likely; null where
 *     nothing does
 * @param proviso what must hold of the fixed program
 * @param oncePerFile whether it comes in runs, which get one error and one fix for them all
 * @param before a program with the habit, which the tests check to have this one error
 * @param after the same program in this language's way, and what the fix makes of it
 */
public record Habit(
    TokenPattern pattern,
    Set<Code> explains,
    String message,
    String help,
    @Nullable String fix,
    String title,
    @Nullable Pattern guess,
    Proviso proviso,
    boolean oncePerFile,
    String before,
    String after) {}

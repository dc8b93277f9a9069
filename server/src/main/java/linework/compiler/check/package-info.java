/**
 * What the five checkers share. One walk of the tree checks a program, records its Model and lowers
 * it to the IR. Start at {@link StatementChecker}.
 *
 * <p>A language describes itself in a {@code dialect}, and extends {@link StatementChecker} and
 * {@link ExpressionChecker} with the forms that only it has. {@code names} holds the scopes, {@code
 * errors} the longer messages and their fixes, and {@code lints} the warnings that run afterwards.
 */
@NullMarked
package linework.compiler.check;

import org.jspecify.annotations.NullMarked;

package linework.lang;

import java.util.List;
import linework.ir.Expr;
import linework.ir.Function;
import linework.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What a front end makes of one expression that is not in the program's text.
 *
 * @param value present exactly when there is no error
 * @param functions all that it can call
 */
public record ExpressionAnalysis(
    List<Diagnostic> errors, @Nullable Expr value, List<Function> functions) {}

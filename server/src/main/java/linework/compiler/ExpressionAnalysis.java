package linework.compiler;

import java.util.List;
import linework.base.source.Diagnostic;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a front end makes of one expression that is not in the program's text.
 *
 * @param value present exactly when there is no error
 * @param functions all that the expression can call
 */
public record ExpressionAnalysis(
    List<Diagnostic> errors, @Nullable Expr value, List<Function> functions) {}

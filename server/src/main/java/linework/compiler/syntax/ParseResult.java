package linework.compiler.syntax;

import java.util.List;
import java.util.function.UnaryOperator;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.model.Node;
import linework.compiler.model.Token;

/**
 * What parsing makes of any text.
 *
 * @param tokens every token of the text in order, comments too, and none that recovery supplied
 * @param tree the program, with every part that the grammar asks for
 * @param errors in the order of the text
 * @param repaired the places where recovery changed or skipped tokens
 * @param causes rewrites a checker's diagnostics, with each habit or misspelt keyword in place of
 *     the errors that it caused
 */
public record ParseResult(
    List<Token> tokens,
    Node tree,
    List<Diagnostic> errors,
    List<Span> repaired,
    UnaryOperator<List<Diagnostic>> causes) {}

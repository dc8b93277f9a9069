package linework.compiler.model;

import java.util.List;
import linework.base.source.Span;

/**
 * A call of a known function.
 *
 * @param inside the text between the parentheses
 * @param separators the offset of each comma or semicolon between the arguments
 */
public record Call(Symbol callee, Span inside, List<Span> arguments, List<Integer> separators) {}

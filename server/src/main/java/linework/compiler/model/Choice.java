package linework.compiler.model;

import java.util.List;
import linework.base.source.Span;

/**
 * A place where only these symbols can stand: after a point, between a gram's quotes, or in a known
 * string.
 */
public record Choice(Span span, List<Symbol> options) {}

package linework.compiler.model;

import linework.base.source.Span;

/**
 * What hovering a piece of text explains, beyond any symbol there: an operator for its operands'
 * types, or the number of lines that a call draws.
 *
 * @param signature a line of code to show first, or empty
 * @param doc Markdown
 */
public record HoverNote(Span span, String signature, String doc) {}

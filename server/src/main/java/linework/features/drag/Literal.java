package linework.features.drag;

import linework.base.source.Span;

/**
 * A number in the text.
 *
 * @param id counts the numbers in the order of the text, so it stays when their values change
 * @param span with its sign
 * @param whole whether it is written without a point
 * @param least the lowest value that the checker accepts there
 */
public record Literal(int id, Span span, double value, boolean whole, double least, double most) {
  boolean allows(double other) {
    return other >= least && other <= most;
  }
}

package linework.compiler.model;

import linework.base.source.Span;

/**
 * A number that invites playing with, so the preview offers a slider for it.
 *
 * @param span the literal, with its sign
 * @param whole whether it must stay an integer
 * @param min the slider's lower end
 * @param max the slider's upper end
 */
public record TunableNumber(
    String name, Span span, double value, boolean whole, double min, double max) {

  public TunableNumber named(String other) {
    return new TunableNumber(other, span, value, whole, min, max);
  }
}

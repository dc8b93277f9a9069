package linework.features.ide;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import linework.base.source.Edit;
import linework.compiler.model.Model;

/**
 * A change of the number at the cursor, by steps of one digit's place value.
 *
 * @param cursor where the cursor belongs after the edit: behind the same digit
 * @param place the power of ten that a step is worth
 */
public record Nudge(Edit edit, int cursor, int place) {
  /**
   * Nudges the digit before the cursor, or else the one after it.
   *
   * @param lastPlace the place of the previous nudge, so that steps stay at 100 after 120 has gone
   *     down to 20
   */
  public static Optional<Nudge> at(Model model, int offset, int steps, OptionalInt lastPlace) {
    return NumberLiteral.at(model, offset)
        .flatMap(
            literal -> {
              int wanted =
                  lastPlace.orElseGet(
                      () ->
                          placeAt(
                              literal.digits().text(), offset - literal.digits().span().start()));
              int place =
                  Math.max(-literal.value().scale(), Math.min(wanted, NumberLiteral.MAX_LENGTH));
              BigDecimal value =
                  literal.value().add(BigDecimal.valueOf(steps).scaleByPowerOfTen(place));
              return literal
                  .change(value)
                  .map(
                      edit ->
                          new Nudge(
                              edit, edit.span().start() + behindDigit(edit.text(), place), place));
            });
  }

  private static int placeAt(String digits, int column) {
    int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
    int index = Math.max(0, column - 1);
    if (index == point) {
      return point + 1 < digits.length() ? -1 : 0;
    }
    return index < point ? point - index - 1 : point - index;
  }

  private static int behindDigit(String text, int place) {
    int first = text.length() - text.replaceFirst("^\\D*", "").length();
    int point = text.length() - text.replaceFirst("^\\D*\\d*", "").length();
    return Math.max(first, place >= 0 ? point - place : point - place + 1);
  }
}

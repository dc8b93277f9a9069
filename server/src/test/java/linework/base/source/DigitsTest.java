package linework.base.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Java 17's own printer gives more digits for each of these, and later ones give these. */
class DigitsTest {
  @Test
  void aNumberHasTheFewestDigitsThatReadBack() {
    assertThat(Digits.of(Double.parseDouble("2e23"))).isEqualTo("2.0E23");
    assertThat(Digits.of(0x1p-44)).isEqualTo("5.684341886080802E-14");
    assertThat(Digits.of(0x1p30f)).isEqualTo("1.0737418E9");
    assertThat(Digits.of(Float.valueOf(0x1p30f))).isEqualTo("1.0737418E9");
    assertThat(Digits.plain(Double.parseDouble("1e23"))).isEqualTo("100000000000000000000000");
  }
}

package linework.backend.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DegreesTest {
  @Test
  void agreesWithStrictMath() {
    for (double degrees = -180; degrees <= 180; degrees += 0.0137) {
      assertThat(Degrees.sin(degrees))
          .isCloseTo(StrictMath.sin(Math.toRadians(degrees)), within(5e-16));
      assertThat(Degrees.cos(degrees))
          .isCloseTo(StrictMath.cos(Math.toRadians(degrees)), within(5e-16));
    }
  }

  @Test
  void isExactAtQuarterTurns() {
    double[] sines = {0, 1, 0, -1};
    for (int quarters = -9; quarters <= 9; quarters++) {
      assertThat(Degrees.sin(90.0 * quarters)).isEqualTo(sines[quarters & 3]);
      assertThat(Degrees.cos(90.0 * quarters)).isEqualTo(sines[(quarters + 1) & 3]);
    }
  }

  @Test
  void losesNothingOnHugeAngles() {
    // Every power of ten from 1,000 on is 280 more than a multiple of 360.
    assertThat(Degrees.sin(1e13)).isEqualTo(Degrees.sin(280));
    assertThat(Degrees.sin(1e22)).isEqualTo(Degrees.sin(280));
    assertThat(Degrees.cos(Double.POSITIVE_INFINITY)).isNaN();
  }
}

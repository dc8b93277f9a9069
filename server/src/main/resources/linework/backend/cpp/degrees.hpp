// Sine and cosine in degrees. Unlike the C library's, they give the same bits on every machine.
#pragma once
#include "floats.hpp"

namespace rt {

// Taylor series, cut where the next term is too small for a double within 45 degrees of zero.
inline double sin_near_zero(double x) {
  double z = x * x, sum = 0;
  for (double divisor :
       {-1307674368000.0, 6227020800.0, -39916800.0, 362880.0, -5040.0, 120.0, -6.0}) {
    sum = sum * z + 1 / divisor;
  }
  return x + x * z * sum;
}

inline double cos_near_zero(double x) {
  double z = x * x, sum = 0;
  for (double divisor :
       {20922789888000.0, -87178291200.0, 479001600.0, -3628800.0, 40320.0, -720.0, 24.0, -2.0}) {
    sum = sum * z + 1 / divisor;
  }
  return 1 + z * sum;
}

inline double sin(double degrees, int extra_quarters = 0) {
  double angle = std::fabs(degrees) < 1e14 ? degrees : std::fmod(degrees, 360);
  if (std::isnan(angle)) return angle;
  double quarters = std::rint(angle * (1.0 / 90));
  double x = (angle - 90 * quarters) * 0.017453292519943295;
  long long quadrant = static_cast<long long>(quarters) + extra_quarters;
  double value = quadrant & 1 ? cos_near_zero(x) : sin_near_zero(x);
  return quadrant & 2 ? 0 - value : value;  // Unlike -value, this is never -0.
}

inline double cos(double degrees) { return sin(degrees, 1); }

}  // namespace rt

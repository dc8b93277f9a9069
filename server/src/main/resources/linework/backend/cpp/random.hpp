// Random numbers: SplitMix64, whose state starts as the seed.
#pragma once
#include "canvas.hpp"

namespace rt {

// The bits that a generator with this seed gives after `index` others.
inline std::uint64_t random_bits(std::uint64_t seed, std::uint64_t index) {
  std::uint64_t bits = seed + (index + 1) * 0x9E3779B97F4A7C15;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
  return bits ^ (bits >> 31);
}

inline std::uint64_t next_random_bits() {
  static std::uint64_t given = 0;
  return random_bits(seed.number, given++);
}

// From 0 up to 1, from as many of the highest bits as the type holds.
template <class Real>
Real fraction(std::uint64_t bits) {
  constexpr int digits = std::numeric_limits<Real>::digits;
  return Real(bits >> (64 - digits)) / Real(1ULL << digits);
}

template <class Real>
Real random_fraction() {
  return fraction<Real>(next_random_bits());
}

inline i64 random(i64 n, At at) {
  if (n < 1) {
    fail(at, "bad-argument",
         "`random` needs a number of at least 1, but this is " + std::to_string(n.value),
         "`random(n)` picks one of the numbers from 0 to n - 1, so `random(6)` has six choices");
  }
  return std::int64_t(next_random_bits() >> 1) % n.value;
}

}  // namespace rt

// Random numbers: SplitMix64, whose state starts as the seed.
#pragma once
#include "canvas.hpp"

namespace rt {

inline i64 random(i64 n, At at) {
  if (n < 1) {
    fail(at, "bad-argument",
         "`random` needs a number of at least 1, but this is " + std::to_string(n.value),
         "`random(n)` picks one of the numbers from 0 to n - 1, so `random(6)` has six choices");
  }
  static std::uint64_t state = seed.number;
  std::uint64_t bits = state += 0x9E3779B97F4A7C15;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
  return std::int64_t((bits ^ (bits >> 31)) >> 1) % n.value;
}

}  // namespace rt

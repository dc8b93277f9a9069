// Integers that wrap. Signed overflow is undefined in C++, so the arithmetic is done unsigned.
#pragma once
#include <cstdint>
#include <type_traits>

template <class T>
struct Wrapping {
  using Bits = std::make_unsigned_t<T>;
  T value;

  constexpr Wrapping(T value = 0) : value(value) {}

  friend Wrapping operator+(Wrapping a, Wrapping b) { return T(Bits(a.value) + Bits(b.value)); }
  friend Wrapping operator-(Wrapping a, Wrapping b) { return T(Bits(a.value) - Bits(b.value)); }
  friend Wrapping operator*(Wrapping a, Wrapping b) { return T(Bits(a.value) * Bits(b.value)); }
  friend Wrapping operator-(Wrapping a) { return 0 - a; }

  // The divisor is never 0 here. Dividing the most negative number by -1 would overflow.
  friend Wrapping operator/(Wrapping a, Wrapping b) {
    return b == -1 ? -a : Wrapping(a.value / b.value);
  }
  friend Wrapping operator%(Wrapping a, Wrapping b) { return b == -1 ? 0 : a.value % b.value; }

  friend bool operator==(Wrapping a, Wrapping b) { return a.value == b.value; }
  friend bool operator!=(Wrapping a, Wrapping b) { return a.value != b.value; }
  friend bool operator<(Wrapping a, Wrapping b) { return a.value < b.value; }
  friend bool operator<=(Wrapping a, Wrapping b) { return a.value <= b.value; }
  friend bool operator>(Wrapping a, Wrapping b) { return a.value > b.value; }
  friend bool operator>=(Wrapping a, Wrapping b) { return a.value >= b.value; }
};

using i32 = Wrapping<std::int32_t>;
using i64 = Wrapping<std::int64_t>;

// The colour of later strokes.
#pragma once
#include "canvas.hpp"

namespace rt {

inline std::string literal(i32 amount) { return std::to_string(amount.value); }
inline std::string literal(i64 amount) { return std::to_string(amount.value); }

// A float is rounded to the nearest whole number.
template <class Number>
int color_level(const char* channel, Number amount, At at) {
  double level;
  if constexpr (std::is_floating_point_v<Number>) {
    level = std::floor(double(amount) + 0.5);
  } else {
    level = double(amount.value);
  }
  if (level >= 0 && level <= 255) return int(level);
  fail(at, "bad-argument",
       "the " + std::string(channel) + " of a colour must be from 0 to 255, but this is " +
           literal(amount),
       "a colour is `(red, green, blue)`, from `(0, 0, 0)` for black to `(255, 255, 255)` for "
       "white");
}

template <class Red, class Green, class Blue>
void set_color(Red red, Green green, Blue blue, At at) {
  int rgb = color_level("red", red, at);
  rgb = rgb << 8 | color_level("green", green, at);
  canvas.color = rgb << 8 | color_level("blue", blue, at);
}

}  // namespace rt

// The firefly of the plane, which moves by a distance along a direction.
#pragma once
#include "canvas.hpp"
#include "text.hpp"
#include "vec2.hpp"

namespace rt {

inline Vec2 firefly;

inline std::string literal(Vec2 v) { return "[" + literal(v.x) + ", " + literal(v.y) + "]"; }

inline Vec2 off(float distance, Vec2 direction, At at) {
  float length = std::sqrt(direction.x * direction.x + direction.y * direction.y);
  if (length == 0) {
    fail(at, "zero-direction",
         "the direction `" + literal(direction) + "` has no length, so it points nowhere",
         "a direction needs an x or a y that is not 0, such as `[1, 0]` for right or `[0, 1]` for "
         "up");
  }
  Vec2 to = Vec2{distance, distance} * (direction / Vec2{length, length}) + firefly;
  if (!std::isfinite(to.x) || !std::isfinite(to.y)) {
    fail(at, "not-finite",
         "moving `" + literal(distance) + "` along `" + literal(direction) + "` would end at `" +
             literal(to) + "`, which is not a place",
         "`inf` and `nan` come from dividing a float by 0, from the root of a negative float, "
         "or from a number that keeps growing");
  }
  return firefly = to;
}

inline Vec2 on(float distance, Vec2 direction, At at) {
  Vec2 from = firefly, to = off(distance, direction, at);
  canvas.line({from.x, from.y}, {to.x, to.y}, at);
  return to;
}

template <class T>
Text show_literal(T value) {
  return Text::of(literal(value));
}

}  // namespace rt

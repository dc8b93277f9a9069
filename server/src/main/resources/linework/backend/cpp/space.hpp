// The firefly of space, which carries its own three axes and a pen.
#pragma once
#include "color.hpp"
#include "degrees.hpp"
#include "vec3.hpp"

namespace rt {

using Vector = Vec3<double>;

struct Pose {
  Vector position, heading = {1, 0, 0}, left = {0, 1, 0}, up = {0, 0, 1};
};

constexpr const char* not_finite_help =
    "`inf` and `nan` come from dividing a float by 0.0, from the `sqrt` of a negative float, or "
    "from a number that keeps growing";

inline Pose pose;
inline bool pen_down = true;

inline void set_pen(bool down) { pen_down = down; }
inline bool get_pen() { return pen_down; }
inline void set_pen_color(Vec3<i32> color, At at) { set_color(color.x, color.y, color.z, at); }
inline Vec3<i32> get_pen_color() {
  return {canvas.color >> 16, canvas.color >> 8 & 255, canvas.color & 255};
}
inline void reset_position() { pose = {}; }

inline void forward(double distance, At at) {
  Vector from = pose.position, to = from + pose.heading * distance;
  if (!std::isfinite(to.x) || !std::isfinite(to.y) || !std::isfinite(to.z)) {
    fail(at, "not-finite",
         "moving forward by `" + literal(distance) + "` would end at `(" + literal(to.x) + ", " +
             literal(to.y) + ", " + literal(to.z) + ")`, which is not a place",
         not_finite_help);
  }
  pose.position = to;
  if (pen_down) canvas.line({from.x, from.y, from.z}, {to.x, to.y, to.z}, at);
}

// Takes out what rounding added, so that the axes stay of length 1 and at right angles.
inline void straighten() {
  auto dot = [](Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; };
  auto nearer_to_unit = [&](Vector v) { return v * (1.5 - 0.5 * dot(v, v)); };
  Vector h = pose.heading = nearer_to_unit(pose.heading);
  Vector l = pose.left = nearer_to_unit(pose.left + h * -dot(pose.left, h));
  pose.up = {h.y * l.z - h.z * l.y, h.z * l.x - h.x * l.z, h.x * l.y - h.y * l.x};
}

inline void rotate(const Text& direction, double degrees, At at) {
  if (!std::isfinite(degrees)) {
    fail(at, "not-finite", "the firefly cannot turn by `" + literal(degrees) + "` degrees",
         not_finite_help);
  }
  std::string way(direction.bytes);
  bool yaws = way == "left" || way == "right";
  bool rolls = way == "clockwise" || way == "counterclockwise";
  if (!yaws && !rolls && way != "up" && way != "down") {
    fail(at, "bad-argument", "the firefly cannot turn toward `\"" + way + "\"`",
         "the directions are `\"left\"`, `\"right\"`, `\"up\"`, `\"down\"`, `\"clockwise\"` and "
         "`\"counterclockwise\"`");
  }
  double c = cos(degrees),
         s = way == "left" || way == "up" || way == "clockwise" ? sin(degrees) : -sin(degrees);
  Vector& axis = rolls ? pose.left : pose.heading;
  Vector& toward = yaws ? pose.left : pose.up;
  Vector old = axis;
  axis = old * c + toward * s;
  toward = toward * c + old * -s;
  if (std::fmod(degrees, 90) != 0) straighten();  // Quarter turns round nothing.
}

inline void rotate(const Text& direction, i32 degrees, At at) {
  rotate(direction, double(degrees.value), at);
}

}  // namespace rt

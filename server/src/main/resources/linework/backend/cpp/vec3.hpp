// Three numbers.
#pragma once
#include "floats.hpp"
#include "show.hpp"

template <class T>
struct Vec3 {
  T x = 0, y = 0, z = 0;

  friend bool operator==(Vec3 a, Vec3 b) { return a.x == b.x && a.y == b.y && a.z == b.z; }
  friend bool operator!=(Vec3 a, Vec3 b) { return !(a == b); }
  friend Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend Vec3 operator*(Vec3 a, T factor) { return {a.x * factor, a.y * factor, a.z * factor}; }
};

namespace rt {

template <class T>
Text show(Vec3<T> v) {
  auto part = [](T element) { return std::string(show(element).bytes); };
  return Text::of("(" + part(v.x) + ", " + part(v.y) + ", " + part(v.z) + ")");
}

}  // namespace rt

// An argument that is not a variable, for a parameter that is passed by reference.
#pragma once

namespace rt {

template <class T>
struct Temporary {
  T value;
  operator T&() { return value; }
};

template <class T>
Temporary<T> temporary(T value) {
  return {value};
}

}  // namespace rt

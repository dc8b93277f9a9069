// The limit on the size of one value, which stops a string or map that grows for ever.
#pragma once
#include "options.hpp"

namespace rt {

inline Option max_memory("--max-memory", "The largest string or map, such as 900M.", 512 << 20);

inline void require_fits(std::size_t bytes, const char* what, At at) {
  long long most = std::min<long long>(max_memory.number, INT_MAX);
  if (bytes <= std::size_t(most)) return;
  std::string size = most >= 1 << 20 ? count(most >> 20) + " MB" : count(most) + " bytes";
  exceed(max_memory, at,
         "this " + std::string(what) + " would take more than " + size + " of memory",
         "look for a loop that makes it larger and never ends");
}

}  // namespace rt

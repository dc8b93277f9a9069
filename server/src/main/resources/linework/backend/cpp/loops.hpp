// C++ may assume that a loop ends unless it has an effect. Touching a volatile is one.
#pragma once

namespace rt {

inline volatile bool looping;
inline void may_loop_forever() { looping = true; }

}  // namespace rt

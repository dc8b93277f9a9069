// "And" and "or" for where both sides must be evaluated, which && and || do not promise.
#pragma once

namespace rt {

inline bool both(bool a, bool b) { return a && b; }
inline bool either(bool a, bool b) { return a || b; }

}  // namespace rt

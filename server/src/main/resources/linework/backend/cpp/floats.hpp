// Floating point as IEEE 754 has it, rounded after every operation: a * b + c is never fused.
#pragma once
#include <cfloat>
#include <cmath>
#include <limits>

#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__FP_FAST_FMA)
#pragma GCC optimize("fp-contract=off")
#endif

static_assert(std::numeric_limits<float>::is_iec559 && FLT_EVAL_METHOD == 0,
              "floats must have no extra precision; on 32-bit x86, add -msse2 -mfpmath=sse");

// Deep recursion: a large stack, and an error in place of a crash when even that is too small.
#pragma once
#include <pthread.h>

#include <cstdint>

#include "options.hpp"

namespace rt {

inline Option max_calls("--max-calls", "The most calls inside one another.", 100'000);
inline long long depth;
inline std::uintptr_t stack_end;

inline std::uintptr_t stack_top() { return std::uintptr_t(__builtin_frame_address(0)); }

[[noreturn]] inline void overflow(At call) {
  if (depth < max_calls.number) {
    fail(call, "stack-overflow",
         "there is no room for this call, because so many others have not ended",
         "a function that calls itself needs a case in which it stops; "
         "work that goes this deep needs a loop");
  }
  exceed(max_calls, call,
         "this call is nested inside " + count(depth) + " others that have not ended",
         "a function that calls itself needs a case in which it stops, "
         "and each call must come closer to that case");
}

// Counts a call for as long as it lasts.
struct Frame {
  explicit Frame(At call) {
    if (depth >= max_calls.number || stack_top() < stack_end) overflow(call);
    depth++;
  }
  ~Frame() { depth--; }
};

// Only a new thread can choose its stack. The pages that it never touches cost nothing.
inline void on_large_stack(void (*program)()) {
  static void (*start)() = program;
  static std::size_t size;
  auto run = [](void*) -> void* {
    stack_end = stack_top() - size / 8 * 7;
    start();
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  for (size = 1 << 30; size >= 1 << 20; size /= 2) {
    pthread_t thread;
    if (pthread_attr_setstacksize(&attributes, size) == 0 &&
        pthread_create(&thread, &attributes, run, nullptr) == 0) {
      pthread_join(thread, nullptr);
      return;
    }
  }
  refuse("the system will not start a thread for this program");
}

}  // namespace rt

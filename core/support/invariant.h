#pragma once

#include <cassert>

// States what must be true here. The test build checks it, and the others only compile it, so the
// condition may be costly but must have no effect. Bad input gets an Error, never an assertion.
#ifdef NDEBUG
#define PEREBOR_ASSERT(...) static_cast<void>(false && (__VA_ARGS__))
#else
#define PEREBOR_ASSERT(...) assert((__VA_ARGS__))
#endif

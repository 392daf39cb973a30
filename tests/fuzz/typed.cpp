// The standard syntax alone, with indexed formulas.
#include "check.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  return fuzz::run(data, size, perebor::readTyped);
}

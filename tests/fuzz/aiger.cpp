// Both forms: decoding turns the binary one into ASCII.
#include "text/circuits/aiger.h"

#include "check.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  return fuzz::run(data, size, perebor::readAiger);
}

// Any bytes, through the detection of the encoding and the format.
#include "check.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  return fuzz::run(data, size, [](perebor::Source& source) {
    const std::string marked = "\xef\xbb\xbf" + std::string(source.text());
    fuzz::require(perebor::decode(marked) == source.text(), "the decoded text is not UTF-8");
    return perebor::read(marked);
  });
}

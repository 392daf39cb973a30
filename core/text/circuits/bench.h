#pragma once

#include <string>
#include <string_view>

#include "formula/instance.h"
#include "text/source/source.h"

namespace perebor {

// The format of the ISCAS benchmark circuits, with ABC's look-up tables and constants.
bool isBench(std::string_view text);
Instance readBench(Source& source);
// The text without the outputs that its options do not choose.
std::string benchWithOneOutput(Source& source);

}  // namespace perebor

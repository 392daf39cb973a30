#pragma once

#include <string>
#include <string_view>

#include "formula/instance.h"
#include "text/source/source.h"

namespace perebor {

// And-inverter graphs in ASCII (Biere 2007; Biere, Heljanko and Wieringa 2011). decode() turns a
// binary file into this form.
bool isAiger(std::string_view text);
Instance readAiger(Source& source);
// The text without the outputs that its options do not choose.
std::string aigerWithOneOutput(Source& source);

}  // namespace perebor

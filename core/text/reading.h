#pragma once

#include <string>
#include <string_view>

#include "formula/instance.h"

namespace perebor {

// How `bytes` were read as `instance`: in symbols, with every grouping shown. A typed formula keeps
// its own operators and definitions. Past `maxLength` bytes it ends in "…".
std::string readingOf(std::string_view bytes, const Instance& instance, size_t maxLength);

}  // namespace perebor

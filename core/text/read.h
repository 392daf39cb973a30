#pragma once

#include <string_view>

#include "formula/instance.h"
#include "text/source/source.h"

namespace perebor {

// Reads a typed formula or a file of any format, told apart by content. Throws a located Error.
Instance read(std::string_view bytes, const ReadOptions& options = {});

}  // namespace perebor

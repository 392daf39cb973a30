#pragma once

#include <string_view>

#include "formula/instance.h"
#include "text/source/source.h"

namespace perebor {

// Reads a typed formula, DIMACS, QDIMACS or QCIR, told apart by content. Throws a located Error.
Instance read(std::string_view bytes, const ReadOptions& options = {});

}  // namespace perebor

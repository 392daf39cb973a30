#pragma once

#include <optional>

#include "formula/instance.h"
#include "text/source/source.h"

namespace perebor {

// The instance in a DIMACS, QCIR, AIGER or BENCH file, and nothing for a text that is no file. A
// file in a format that is known and not read is an error that names it.
std::optional<Instance> readFile(Source& source);

// A circuit's file, cut down to the output that was read, so that it needs no option.
std::string withOneOutput(std::string_view bytes, const Instance& circuit);

}  // namespace perebor

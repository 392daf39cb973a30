#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace perebor {

// The ASCII form of a binary AIGER file, which an editor and a link can hold. Nothing for any other
// bytes. Of a sequential circuit it gives only the header, which is enough to refuse it by.
std::optional<std::string> asciiAiger(std::string_view bytes);

}  // namespace perebor

#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formula/instance.h"

namespace perebor {

// What two spellings of one variable have in common: x1 for x_1.
std::string keyOf(std::string_view spelling);

// x2 before x10, and otherwise by code point.
bool naturallyBefore(std::string_view a, std::string_view b);

// The variable with this name, in any spelling of it.
std::optional<Var> findVariable(const Instance& instance, std::string_view name);

// Distinct names that the typed syntax can read: the instance's own wherever possible.
std::vector<std::string> typedNames(const Instance& instance);

}  // namespace perebor

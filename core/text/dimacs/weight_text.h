#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "support/bigint.h"

namespace perebor {

inline constexpr int kMostWeightDigits = 1000;

// A number such as 0.25, -2.5e-1 or 1/4, exactly and in lowest terms.
std::optional<Fraction> weightIn(std::string_view written, int mostDigits = kMostWeightDigits);

// A decimal where there is a short one, since every counter reads those.
std::string weightText(const Fraction& weight);

}  // namespace perebor

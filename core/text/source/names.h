#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formula/instance.h"
#include "text/source/name_table.h"

namespace perebor {

// What two spellings of one variable have in common: x1 for x_1.
std::string keyOf(std::string_view spelling);

// x2 before x10, and otherwise by code point.
bool naturallyBefore(std::string_view a, std::string_view b);

// Finds variables by name, in any spelling.
class VariableFinder {
 public:
  explicit VariableFinder(const Instance& instance);
  std::optional<Var> find(std::string_view name) const;

 private:
  NameTable names_;
  NameTable keys_;
  std::vector<Var> firstWithKey_;
};

// Appends its variable's number to a name from a file that is taken. An empty one keeps x1, x2, ….
void makeDistinct(std::vector<std::string>& names);

// Distinct names that the typed syntax can read: the instance's own wherever possible. As there, an
// empty or missing one stands for x1, x2, ….
const std::vector<std::string>& typedNames(const Instance& instance);

}  // namespace perebor

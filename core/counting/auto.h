#pragma once

#include <optional>

#include "formula/instance.h"
#include "support/monitor.h"

// `auto`: sends an instance to the counter that suits its structure, whatever its format.
namespace perebor {

enum class Route { TruthTable, Formula, Cnf, Diagram };

struct AutoCount {
  Fraction value;
  Route route = Route::Formula;
  uint64_t nodes = 0;
  uint64_t leaves = 0;
};

// Honours the instance's projection and weights.
AutoCount countModels(Instance& instance, Monitor& monitor);

// The same without the decision diagram.
AutoCount countBySearch(Instance& instance, Monitor& monitor);

// The models of f over `variables` variables, also without it. Formulas that exist before the call
// stay valid.
AutoCount countModels(Store& store, Formula f, uint32_t variables, Monitor& monitor);

// A value for each of the instance's variables, or nothing if it is unsatisfiable.
std::optional<Assignment> findModel(Instance& instance, Monitor& monitor);

}  // namespace perebor

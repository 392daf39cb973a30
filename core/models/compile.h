#pragma once

#include <optional>
#include <span>

#include "counting/diagram/diagram.h"
#include "models/dnnf.h"
#include "support/monitor.h"

namespace perebor {

// The circuit of the clauses' models over the shown variables, which it numbers by their place. The
// others are projected away, or else must be functions of these. Nothing if it needs more than this
// much work, or too much memory.
std::optional<Dnnf> compile(const Cnf& cnf, std::span<const Var> shown, bool projected, double work,
                            Monitor& monitor);

// The circuit of the models in its layers.
Dnnf circuitOf(const diagram::Answer& answer);

// The circuit of the instance's decision diagram, which takes turns with `others`. Nothing once
// they have run to their end. They start again if the diagram was first, and too large to use.
std::optional<Dnnf> compileBeside(const Instance& instance, Monitor& monitor,
                                  const std::function<void(Monitor&)>& others);

}  // namespace perebor

#pragma once

#include <optional>
#include <span>

#include "formula/cnf.h"
#include "models/dnnf.h"
#include "support/monitor.h"

namespace perebor {

// The circuit of the clauses' models over the shown variables, which it numbers by their place. The
// others are projected away, or else must be functions of these. Nothing if it needs more than this
// much work, or too much memory.
std::optional<Dnnf> compile(const Cnf& cnf, std::span<const Var> shown, bool projected, double work,
                            Monitor& monitor);

}  // namespace perebor

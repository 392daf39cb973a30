#pragma once

#include <optional>

#include "qbf/game.h"

namespace perebor::qbf {

// Undoes a Tseitin encoding. If f is clauses, and some of them define an existential variable from
// `first` on as a gate over earlier ones, the gate replaces the variable. On clauses ∃ has won only
// when all are satisfied, while on a circuit either player can win early.
//
// Nothing if there is no such gate, or if the result would be too dear to search.
std::optional<Formula> withGatesRestored(Game& game, Formula f, Var first);

}  // namespace perebor::qbf

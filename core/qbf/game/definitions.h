#pragma once

#include "qbf/game/game.h"

namespace perebor::qbf {

enum class Encoding {
  Exact,     // t ↔ A
  OneSided,  // also t → A, where the rest can only rise with t (Plaisted and Greenbaum 1986)
};

// Replaces each variable from `first` on that the matrix defines as a gate over earlier ones by
// that gate, which is its player's best move. The matrix must be in And and Xor.
void substituteDefinitions(Game& game, Var first, Encoding encoding);

}  // namespace perebor::qbf

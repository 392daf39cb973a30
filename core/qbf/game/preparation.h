#pragma once

#include "qbf/game/definitions.h"

namespace perebor::qbf {

// A game with the value of the position, and the same winning moves in the block that is to move.
//
// Variables that only name gates are replaced by those gates. On clauses ∃ has won only when all
// are satisfied, and can answer ∀ only with constants. On a circuit either player can win early,
// and ∃'s answers follow ∀'s moves through the gates.
//
// The matrix is in And and Xor, with the operands of each chain in the order in which play decides
// them. What the first blocks contribute to a clause, or to any chain, is then one subformula.
Game prepared(Game game, Position position, Encoding encoding);

// For each variable of a matrix in And and Xor, the value that seems better for its player. On
// clauses this is Jeroslow and Wang's rule: a literal weighs the chance that the rest is false.
Assignment likelyMoves(const Game& game, Formula matrix);

}  // namespace perebor::qbf

#include "qbf/play.h"

#include "formula/restriction.h"
#include "qbf/auto.h"

namespace perebor::qbf {

Match play(Game& game, std::string_view path, bool readerIsUniversal, Monitor& monitor) {
  Auto solver(game);
  Rewriter scratch;
  Match match;
  match.residual = game.matrix;
  const auto next = [&] { return game.store.lowestVariable(match.residual); };
  const auto after = [&](bool move) {
    return restricted(game.store, match.residual, Lit(next(), move), scratch);
  };
  const auto make = [&](bool move) {
    match.moves.emplace_back(next(), move);
    match.residual = after(move);
  };

  for (const char move : path) {
    if (!match.residual.isConstant()) make(move == '1');
  }
  while (!match.residual.isConstant()) {
    match.value = solver.decide(match.moves, monitor);
    const bool winning = game.wins(next(), match.value);
    if (game.universal[next()] == readerIsUniversal) {
      if (winning) match.advice = solver.line()[next()];
      return match;
    }
    for (const Var end = game.blockEnd(next()); !match.residual.isConstant() && next() < end;) {
      make(winning ? solver.line()[next()] : after(false).isConstant());
    }
    // The reader has then lost, which needs no second search.
    if (winning && !match.residual.isConstant() && game.universal[next()] == readerIsUniversal)
      return match;
  }
  match.value = match.residual == kTrue;
  return match;
}

}  // namespace perebor::qbf

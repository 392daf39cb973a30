#include "qbf/game/preparation.h"

#include <algorithm>

#include "formula/clause_form.h"
#include "formula/gates/recovery.h"
#include "formula/restriction.h"
#include "support/sorting.h"

namespace perebor::qbf {
namespace {

Formula sortedChain(Store& store, Kind kind, std::vector<Formula>& operands) {
  std::vector<uint64_t> order;
  order.reserve(operands.size());
  for (const Formula f : operands) order.push_back(keyed(store.highestVariable(f), f.code()));
  sortNumbers(order);
  if (kind == Kind::And) order.erase(std::unique(order.begin(), order.end()), order.end());
  operands.clear();
  for (const uint64_t item : order) operands.push_back(Formula::fromCode(itemOf(item)));
  return chainOf(store, kind, operands);
}

// Undoes Tseitin's encoding, if the matrix is clauses. Variables below `first` stay.
bool restoreCircuit(Game& game, Var first) {
  const std::optional<Cnf> cnf = clauseForm(game.store, game.matrix, game.variables());
  if (!cnf) return false;
  std::vector<uint32_t> ranks;
  uint32_t block = 0;
  for (Var var = 0; var < game.variables(); ++var) {
    if (var > 0 && game.universal[var] != game.universal[var - 1]) ++block;
    ranks.push_back(2 * block + (var >= first && !game.universal[var] ? 1 : 0));
  }
  game.matrix = recoverCircuit(game.store, *cnf, ranks).root;
  return true;
}

bool hasTables(const Store& store) {
  for (uint32_t node = 0; node < store.nodeCount(); ++node) {
    if (store.kind(Formula::fromCode(2 * node)) == Kind::Table) return true;
  }
  return false;
}

}  // namespace

Game prepared(Game game, Position position, Encoding encoding) {
  Store& store = game.store;
  game.matrix = residualAt(game, position);
  if (game.matrix.isConstant()) return game;
  const Var first = game.blockEnd(store.lowestVariable(game.matrix));
  const bool wasClauses = restoreCircuit(game, first);
  if (hasTables(store)) game.matrix = withoutTables(store, game.matrix);
  // The exact gates of clauses have all been found by now.
  if (!wasClauses || encoding != Encoding::Exact) substituteDefinitions(game, first, encoding);
  Game result{{}, {}, game.universal};
  result.matrix = regrouped(store, game.matrix, result.store, {},
                            [&](Kind kind, std::vector<Formula>& operands) {
                              return sortedChain(result.store, kind, operands);
                            });
  return result;
}

Assignment likelyMoves(const Game& game, Formula matrix) {
  const Store& store = game.store;
  Postorder postorder;
  const std::vector<Formula>& nodes = postorder.of(store, matrix);
  std::vector<double> chances(nodes.size(), 0.5);
  const auto chanceOf = [&](Formula f) {
    return f.negated() ? 1 - chances[postorder.position(f)] : chances[postorder.position(f)];
  };
  for (size_t i = 0; i < nodes.size(); ++i) {
    if (store.kind(nodes[i]) == Kind::And)
      chances[i] = chanceOf(store.left(nodes[i])) * chanceOf(store.right(nodes[i]));
  }
  std::vector<std::array<double, 2>> weights(nodes.size());  // of each node, and of its negation
  const auto weightOf = [&](Formula f) -> double& {
    return weights[postorder.position(f)][f.negated()];
  };
  weightOf(matrix) = 1;
  Assignment moves(game.variables());
  for (size_t i = nodes.size(); i-- > 0;) {
    const auto [asIs, negated] = weights[i];
    if (store.isLiteral(nodes[i])) {
      const Var var = store.lit(nodes[i]).var();
      moves[var] = game.universal[var] ? asIs < negated : asIs > negated;
    }
    for (unsigned side = 0; store.kind(nodes[i]) == Kind::And && side < 2; ++side) {
      const Formula input = store.child(nodes[i], side);
      weightOf(input) += asIs;
      weightOf(~input) += negated * chanceOf(store.child(nodes[i], 1 - side));
    }
  }
  return moves;
}

}  // namespace perebor::qbf

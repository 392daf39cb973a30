#include "qbf/game/game.h"

#include <algorithm>

#include "formula/restriction.h"

namespace perebor::qbf {
namespace {

// Short runs stay grouped to the left, as they are written.
Formula balancedChain(Store& store, Kind kind, std::vector<Formula>& operands) {
  constexpr size_t kRun = 8;
  while (operands.size() > 1) {
    size_t kept = 0;
    for (size_t i = 0; i < operands.size(); ++i) {
      if (i % kRun == 0) {
        operands[kept++] = operands[i];
      } else {
        operands[kept - 1] = folded(store, kind, operands[kept - 1], operands[i]);
      }
    }
    operands.resize(kept);
  }
  return operands[0];
}

}  // namespace

Var Game::blockEnd(Var var) const {
  const bool player = universal[var];
  while (var < variables() && universal[var] == player) ++var;
  return var;
}

std::vector<Quantified> prefixOf(const Instance& instance) {
  if (instance.prefix) return *instance.prefix;
  std::vector<Quantified> prefix(instance.variables);
  for (Var var = 0; var < instance.variables; ++var) prefix[var] = {var, false};
  return prefix;
}

Game gameOf(Instance& instance) {
  Game game;
  std::vector<Var> place(instance.variables);
  for (const Quantified& q : prefixOf(instance)) {
    place[q.var] = game.variables();
    game.universal.push_back(q.universal);
  }

  const Formula root = instance.formula();
  game.matrix = regrouped(instance.store, root, game.store, place,
                          [&](Kind kind, std::vector<Formula>& operands) {
                            return balancedChain(game.store, kind, operands);
                          });
  return game;
}

Formula regrouped(const Store& from, Formula root, Store& to, std::span<const Var> places,
                  const ChainBuilder& chain) {
  Postorder postorder;
  const std::vector<Formula>& nodes = postorder.of(from, root);
  struct Copy {
    uint32_t parents = 0;
    bool link = false;  // of a chain that its only parent continues
    Formula f;
  };
  std::vector<Copy> copies(nodes.size());
  const auto copyOf = [&](Formula f) -> Copy& { return copies[postorder.position(f)]; };
  for (const Formula f : nodes) {
    for (unsigned i = 0; i < from.arity(f); ++i) {
      Copy& child = copyOf(from.child(f, i));
      child.link = ++child.parents == 1 && from.kind(f) != Kind::Table &&
                   from.kind(from.child(f, i)) == from.kind(f);
    }
  }

  std::vector<Formula> operands;
  std::vector<Formula> stack;
  for (const Formula f : nodes) {
    if (f.isConstant() || copyOf(f).link) continue;
    if (from.isLiteral(f)) {
      copyOf(f).f = to.variable(places.empty() ? from.lit(f).var() : places[from.lit(f).var()]);
      continue;
    }
    operands.clear();
    for (stack.assign(1, f); !stack.empty();) {
      const Formula g = stack.back();
      stack.pop_back();
      if (g != f && !copyOf(g).link) {
        operands.push_back(copyOf(g).f ^ g.negated());
        continue;
      }
      for (unsigned i = from.arity(g); i-- > 0;) stack.push_back(from.child(g, i));
    }
    copyOf(f).f = from.kind(f) == Kind::Table ? foldedGate(to, from.table(f), operands)
                                              : chain(from.kind(f), operands);
  }
  return copyOf(root).f ^ root.negated();
}

Formula chainOf(Store& store, Kind kind, std::span<const Formula> operands) {
  Formula f = Formula::constant(kind == Kind::And);
  for (const Formula operand : operands) f = folded(store, kind, f, operand);
  return f;
}

Formula residualAt(Game& game, Position position) {
  Rewriter scratch;
  Formula f = game.matrix;
  for (const Lit move : position) f = restricted(game.store, f, move, scratch);
  return f;
}

double occurrenceBound(const Store& store, Formula f) {
  constexpr double kLargestExact = 0x1p53;
  Postorder postorder;
  const std::vector<Formula>& nodes = postorder.of(store, f);
  std::vector<double> paths(nodes.size());
  paths.back() = 1;
  double most = 0;
  for (size_t i = nodes.size(); i-- > 0;) {
    if (store.isLiteral(nodes[i])) most = std::max(most, paths[i]);
    for (unsigned j = 0; j < store.arity(nodes[i]); ++j) {
      double& below = paths[postorder.position(store.child(nodes[i], j))];
      below = std::min(below + paths[i], kLargestExact);
    }
  }
  return most;
}

}  // namespace perebor::qbf

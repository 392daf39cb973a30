// Quantifiers are expanded from the inside, as ∃x φ = φ[x := 0] ∨ φ[x := 1] on the smallest parts
// that hold x. Where that outgrows its room, a search decides the free variables' assignments.
#include "qbf/free_variables.h"

#include <algorithm>
#include <unordered_map>

#include "formula/substitution.h"
#include "formula/tseitin.h"
#include "qbf/auto.h"

namespace perebor::qbf {
namespace {

// In a Game, the innermost variable of a formula is its highest.
class Expansion {
 public:
  Expansion(Game& game, Monitor& monitor) : game_(game), store_(game.store), monitor_(monitor) {}

  // f without its variables from `first` on, unless that takes more than `room` new nodes.
  std::optional<Formula> downTo(Var first, Formula f, uint32_t room) {
    constexpr uint64_t kWorkANode = 16;
    mostNodes_ = store_.nodeCount() + room;
    mostWork_ = monitor_.work() + kWorkANode * room;
    while (!f.isConstant() && store_.highestVariable(f) >= first) {
      x_ = store_.highestVariable(f);
      for (NodeMap<Formula>& done : done_) done.clear();
      const bool universal = game_.universal[x_];
      f = exists(f ^ universal, 0) ^ universal;
      if (exhausted()) return std::nullopt;
    }
    return f;
  }

 private:
  bool exhausted() const { return store_.nodeCount() > mostNodes_ || monitor_.work() > mostWork_; }
  bool holdsX(Formula f) const { return !f.isConstant() && store_.highestVariable(f) == x_; }

  Formula joined(Kind kind, Formula a, Formula b) {
    if (monitor_.due()) monitor_.report({});
    return foldedWithTwins(store_, kind, a, b);
  }

  // Balanced, so that the next variable is found along a short path.
  Formula conjunctionOf(std::vector<Formula> parts) {
    for (size_t gap = 1; gap < parts.size(); gap *= 2) {
      for (size_t i = 0; i + gap < parts.size(); i += 2 * gap) {
        parts[i] = joined(Kind::And, parts[i], parts[i + gap]);
      }
    }
    return parts.empty() ? kTrue : parts[0];
  }

  Formula cofactor(Formula f, bool value) {
    return rewriter_.run(
        store_, f,
        [&](Formula g) -> std::optional<Formula> {
          if (!holdsX(g)) return g;
          return store_.isLiteral(g) ? std::optional(Formula::constant(value)) : std::nullopt;
        },
        [&](Formula g, std::span<const Formula> inputs) {
          if (store_.kind(g) == Kind::Table) return foldedLike(store_, g, inputs);
          return joined(store_.kind(g), inputs[0], inputs[1]);
        });
  }

  Formula expanded(Formula f) {
    const Formula low = cofactor(f, false);
    return joined(Kind::Or, low, cofactor(f, true));
  }

  // Only the conjuncts that hold x are expanded, together.
  Formula existsInConjunction(Formula f) {
    std::vector<Formula> with;
    std::vector<Formula> without;
    for (NodeMap<bool>& seen : seen_) seen.clear();
    for (std::vector<Formula> stack{f}; !stack.empty();) {
      const Formula g = stack.back();
      stack.pop_back();
      NodeMap<bool>& seen = seen_[g.negated() ? 1 : 0];
      if (seen.contains(g)) continue;
      seen.set(g, true);
      if (holdsX(g) && store_.kind(g) == Kind::And) {
        stack.push_back(store_.right(g));
        stack.push_back(store_.left(g));
      } else {
        (holdsX(g) ? with : without).push_back(g);
      }
    }
    without.push_back(expanded(conjunctionOf(std::move(with))));
    return conjunctionOf(std::move(without));
  }

  Formula exists(Formula f, uint32_t depth) {
    constexpr uint32_t kDeepest = 200;
    if (!holdsX(f) || exhausted()) return f;
    NodeMap<Formula>& done = done_[f.negated() ? 1 : 0];
    if (done.contains(f)) return done.at(f);
    const Kind kind = store_.kind(f);
    const bool junction = kind == Kind::And || kind == Kind::Or;
    Formula result;
    if (kind == Kind::And && holdsX(store_.left(f)) && holdsX(store_.right(f))) {
      result = existsInConjunction(f);
    } else if (junction && depth < kDeepest) {
      const Formula left = exists(store_.left(f), depth + 1);
      result = joined(kind, left, exists(store_.right(f), depth + 1));
    } else {
      result = expanded(f);
    }
    done.set(f, result);
    return result;
  }

  Game& game_;
  Store& store_;
  Monitor& monitor_;
  Rewriter rewriter_;
  NodeMap<Formula> done_[2];  // by sign
  NodeMap<bool> seen_[2];
  Var x_ = 0;
  uint32_t mostNodes_ = 0;
  uint64_t mostWork_ = 0;
};

// A decision diagram over the free variables. They move first and for ∃, so a position that ∃ loses
// has no models below it.
Formula searchedDiagram(Game& game, Var free, Monitor& monitor) {
  Store& store = game.store;
  Auto search(game);
  Rewriter scratch;
  std::unordered_map<uint32_t, Formula> known;  // by residual formula
  std::vector<Lit> position;
  std::vector<Formula> path{game.matrix};
  while (!path.empty()) {
    const Formula f = path.back();
    const bool open = !f.isConstant() && store.lowestVariable(f) < free;
    if (open) {
      const Var x = store.lowestVariable(f);
      const Formula low = restricted(store, f, Lit(x, false), scratch);
      const Formula high = restricted(store, f, Lit(x, true), scratch);
      const bool value = known.contains(low.code());
      if (value && known.contains(high.code())) {
        const Formula choice[] = {store.variable(x), known[high.code()], known[low.code()]};
        constexpr uint64_t kIfThenElse = 0xd8;
        known[f.code()] =
            choice[1] == choice[2] ? choice[1] : foldedGate(store, kIfThenElse, choice);
      } else if (value || search.decide(position, monitor)) {
        position.emplace_back(x, value);
        path.push_back(value ? high : low);
        continue;
      } else {
        known[f.code()] = kFalse;
      }
    } else {
      known[f.code()] = f.isConstant() ? f : Formula::constant(search.decide(position, monitor));
    }
    path.pop_back();
    if (!position.empty()) position.pop_back();
  }
  return known[game.matrix.code()];
}

// The instance's projection and weights, as far as they concern the free variables.
void carryOver(const Instance& from, Instance& to) {
  std::vector<Var> place(from.variables, from.free);
  for (Var var = 0; var < from.free; ++var) place[(*from.prefix)[var].var] = var;
  if (from.projection) {
    to.projection.emplace();
    for (const Var var : *from.projection) {
      if (place[var] < from.free) to.projection->push_back(place[var]);
    }
  }
  if (!from.weights) return;
  to.weights.emplace();
  for (const auto& [lit, weight] : *from.weights) {
    if (place[lit.var()] == from.free) continue;
    to.weights->emplace_back(Lit(place[lit.var()], lit.positive()), weight);
  }
}

}  // namespace

Instance withoutQuantifiers(Instance& instance, bool mayProject, Monitor& monitor) {
  // With few free variables the search is short, and with many the expansion gets more room.
  constexpr uint32_t kFewFree = 10;
  constexpr uint32_t kSmallRoom = 50'000;
  constexpr uint32_t kLargeRoom = 4'000'000;
  const uint32_t free = instance.free;
  Game game = gameOf(instance);
  const uint32_t small = kSmallRoom + 4 * game.store.nodeCount();
  const uint32_t room = free <= kFewFree ? small : std::max(small, kLargeRoom);
  const Var blockEnd = game.blockEnd(0);
  Expansion expansion(game, monitor);
  const std::optional<Formula> outer = expansion.downTo(blockEnd, game.matrix, room);
  const std::optional<Formula> whole =
      outer ? expansion.downTo(free, *outer, mayProject ? small : room) : std::nullopt;

  Instance result;
  result.format = instance.format;
  result.variables = result.free = free;
  result.multiplier = instance.multiplier;
  result.parameters = instance.parameters;
  result.warnings = instance.warnings;
  for (Var var = 0; var < free; ++var)
    result.names.push_back(instance.name((*instance.prefix)[var].var));
  carryOver(instance, result);
  if (whole) {
    result.root = whole;
  } else if (outer && mayProject) {
    result.cnf = tseitin(game.store, *outer, blockEnd);
  } else {
    game = gameOf(instance);
    result.root = searchedDiagram(game, free, monitor);
  }
  // Only the CNF counter projects and weighs.
  if (!result.cnf && (result.projection || result.weights)) {
    result.cnf = tseitin(game.store, *std::exchange(result.root, std::nullopt), free);
  }
  if (result.cnf) {
    result.variables = result.cnf->variables;
    for (Var var = free; var < result.variables; ++var)
      result.names.push_back("′" + std::to_string(var));
    if (!result.projection) {
      result.projection.emplace();
      for (Var var = 0; var < free; ++var) result.projection->push_back(var);
    }
  }
  result.store = std::move(game.store);
  return result;
}

}  // namespace perebor::qbf

#include "qbf/game/definitions.h"

#include <algorithm>

#include "formula/substitution.h"

namespace perebor::qbf {
namespace {

// The signed subformulas, literals among them, that some formulas may rise with.
class Polarities {
 public:
  explicit Polarities(const Store& store) : store_(store) {}

  bool has(Formula f) const { return f.code() < marked_.size() && marked_[f.code()]; }

  void add(Formula f) {
    marked_.resize(2 * size_t{store_.nodeCount()});
    for (stack_.assign(1, f); !stack_.empty();) {
      const Formula g = stack_.back();
      stack_.pop_back();
      if (marked_[g.code()]) continue;
      marked_[g.code()] = true;
      for (unsigned i = 0; i < store_.arity(g); ++i) {
        stack_.push_back(store_.child(g, i));
        if (store_.kind(g) == Kind::Xor) stack_.push_back(~store_.child(g, i));
      }
    }
  }

 private:
  const Store& store_;
  std::vector<bool> marked_;
  std::vector<Formula> stack_;
};

// Finds variables for which the player who must make a conjunction true has a best value that is a
// formula of earlier variables. Each conjunct is filed under its last variable and can define only
// that one, so no definition is circular or looks ahead in the prefix.
class Definitions {
 public:
  Definitions(Game& game, Encoding encoding)
      : game_(game), store_(game.store), encoding_(encoding) {}

  // The goal of one player, with its variables from `first` on replaced where they can be.
  Formula applyTo(Formula goal, bool universal, Var first) {
    if (goal.isConstant()) return goal;
    // In A ∨ B, the larger side B may define what A does not hold.
    std::vector<Formula> sides = operandsOf(store_, goal, Kind::Or);
    Formula& larger = *std::max_element(sides.begin(), sides.end(), [&](Formula a, Formula b) {
      return store_.size(a) < store_.size(b);
    });
    Polarities outside(store_);
    for (const Formula side : sides) {
      if (side != larger) outside.add(side);
    }
    std::vector<std::vector<Formula>> buckets(game_.variables());
    for (const Formula conjunct : operandsOf(store_, larger, Kind::And)) {
      buckets[store_.highestVariable(conjunct)].push_back(conjunct);
    }

    std::vector<std::pair<Formula, Formula>> meanings;
    for (Var var = game_.variables(); var-- > first;) {
      const Formula t = store_.variable(var);
      const bool free = game_.universal[var] == universal && !buckets[var].empty() &&
                        !outside.has(t) && !outside.has(~t);
      const std::vector<Formula> conjuncts = buckets[var];
      if (const std::optional<Formula> meaning = free ? define(t, buckets[var]) : std::nullopt) {
        meanings.emplace_back(t, *meaning);
      }
      for (const Formula conjunct : conjuncts) later_.add(conjunct);
    }
    if (meanings.empty()) return goal;

    substitution_.clear();
    for (; !meanings.empty(); meanings.pop_back()) {
      substitution_.set(meanings.back().first, substitution_.of(meanings.back().second, first));
    }
    larger = kTrue;
    for (const std::vector<Formula>& bucket : buckets) {
      for (const Formula f : bucket)
        larger = folded(store_, Kind::And, larger, substitution_.of(f, first));
    }
    return chainOf(store_, Kind::Or, sides);
  }

 private:
  // The meaning of t, if it has one. The conjuncts that it makes true leave the bucket.
  std::optional<Formula> define(Formula t, std::vector<Formula>& bucket) {
    // What each conjunct demands if t is 0, and if it is 1.
    std::vector<Formula> demands[2];
    for (const bool value : {false, true}) {
      substitution_.clear();
      substitution_.set(t, Formula::constant(value));
      for (const Formula f : bucket)
        demands[value].push_back(substitution_.of(f, store_.lit(t).var()));
    }
    const auto dropWhere = [&](const auto& holds) {
      for (size_t i = 0; i < bucket.size(); ++i) {
        if (holds(demands[0][i], demands[1][i])) bucket[i] = kTrue;
      }
    };

    // Both ways: if 1 demands A and 0 demands ¬A, then t is A.
    demanded_.clear();
    for (const Formula f : demands[0]) demanded_.set(f, f);
    for (const Formula a : demands[1]) {
      if (a == kTrue || !demanded_.contains(a) || demanded_.at(a) != ~a) continue;
      dropWhere([&](Formula low, Formula high) {
        return (low == kTrue || low == ~a) && (high == kTrue || high == a);
      });
      later_.add(a);
      later_.add(~a);
      return a;
    }

    if (encoding_ == Encoding::Exact) return std::nullopt;

    // One way, as Plaisted and Greenbaum encode: if the rest can only rise with t, then t is best
    // true whenever what that demands holds. Likewise for ¬t.
    size_t demanding[2] = {0, 0};
    for (size_t i = 0; i < bucket.size(); ++i) {
      if (demands[0][i] != kTrue && demands[1][i] != kTrue) return std::nullopt;
      ++demanding[demands[1][i] != kTrue];
    }
    if (later_.has(t) && later_.has(~t)) return std::nullopt;
    const bool value = later_.has(t) || (!later_.has(~t) && demanding[1] >= demanding[0]);
    // The demands of a gate are literals, or one or two clauses. Anything else is a constraint.
    const bool isGate =
        demanding[value] <= 2 || std::all_of(demands[value].begin(), demands[value].end(),
                                             [&](Formula f) { return store_.isTrivial(f); });
    if (!isGate) return std::nullopt;
    dropWhere([&](Formula low, Formula high) { return (value ? low : high) == kTrue; });
    return chainOf(store_, Kind::And, demands[value]) ^ !value;
  }

  Game& game_;
  Store& store_;
  Encoding encoding_;
  Polarities later_{store_};  // of the conjuncts that are filed under later variables
  Substitution substitution_{store_};
  NodeMap<Formula> demanded_;
};

}  // namespace

void substituteDefinitions(Game& game, Var first, Encoding encoding) {
  for (const bool universal : {false, true}) {
    game.matrix =
        Definitions(game, encoding).applyTo(game.matrix ^ universal, universal, first) ^ universal;
  }
}

}  // namespace perebor::qbf

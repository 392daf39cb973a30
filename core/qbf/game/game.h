#pragma once

#include <functional>
#include <span>
#include <vector>

#include "formula/instance.h"
#include "formula/traversal.h"

namespace perebor::qbf {

// A quantified formula as a game: the players set the variables in order, and ∃ wins if the matrix
// ends true. Variables are numbered by their place in the prefix, so the next one to be set in any
// residual formula is its lowest.
struct Game {
  Store store;
  Formula matrix;               // without constants
  std::vector<bool> universal;  // by variable

  uint32_t variables() const { return static_cast<uint32_t>(universal.size()); }
  // The first variable after `var` that belongs to the other player, or n.
  Var blockEnd(Var var) const;
  // Whether the player of `var` has won if the formula has this value.
  bool wins(Var var, bool value) const { return value != universal[var]; }
};

// The moves made so far, in prefix order. Variables that had already left the formula are skipped.
using Position = std::span<const Lit>;

// The instance's prefix. Without one, every variable is existential.
std::vector<Quantified> prefixOf(const Instance& instance);

// Long chains of one gate are regrouped as balanced trees, so that setting a variable rebuilds a
// few gates and not the whole chain.
Game gameOf(Instance& instance);

// Copies a formula, with variable v as places[v] unless that list is empty. `chain` joins the
// operands of each chain of And or of Xor gates, as far as its links are not shared.
using ChainBuilder = std::function<Formula(Kind, std::vector<Formula>& operands)>;
Formula regrouped(const Store& from, Formula root, Store& to, std::span<const Var> places,
                  const ChainBuilder& chain);

// A chain of And, Or or Xor gates, grouped to the left.
Formula chainOf(Store& store, Kind kind, std::span<const Formula> operands);

Formula residualAt(Game& game, Position position);

// The paper's k: the most leaves of f, as a tree, that hold one variable. It stops at 2^53.
double occurrenceBound(const Store& store, Formula f);

}  // namespace perebor::qbf

#pragma once

#include <unordered_map>
#include <unordered_set>

#include "qbf/game/game.h"
#include "sat/solver.h"

namespace perebor::qbf {

// Chooses the moves of one block, with a SAT solver that holds what any winning move must satisfy.
//
// A subformula is *given* if all of its variables come before the block. The solver has a variable
// for it and is told its value, but never sees its insides. So the reason for a defeat is a list of
// given subformulas, which covers every earlier play that makes them true.
class Player {
 public:
  // `line` has the values to try first.
  Player(const Store& store, Var first, Var end, const Assignment& line, Monitor& monitor);

  // Adds the disjunction of formulas in And and Xor, and lists the given formulas that move() needs
  // from now on. `uses` is scratch.
  const std::vector<Formula>& require(std::span<const Formula> any, NodeMap<uint32_t>& uses);

  // `values` has the value of each given node. A move goes into `line`. Unknown past the deadline.
  sat::Verdict move(const std::vector<uint8_t>& values, bool isLast, uint64_t deadline,
                    Assignment& line);
  // After a defeat: formulas that are true now, and together leave no move.
  void explain(std::vector<Formula>& reason);

  // Roughly the memory that it takes.
  uint64_t bytes() const { return bytes_; }

 private:
  bool isGiven(Formula f) const { return store_.highestVariable(f) < first_; }
  bool isInput(Formula f) const { return store_.isLiteral(f) || isGiven(f); }
  Formula meaningOf(Lit lit) const { return meanings_[lit.var()] ^ !lit.positive(); }
  void countUses(std::span<const Formula> roots, NodeMap<uint32_t>& uses);
  Lit literalFor(Formula f);
  void gatherDisjuncts(std::span<const Formula> any, const NodeMap<uint32_t>& uses,
                       uint32_t smallSize);
  void add(Clause clause);
  void define(Var var, const NodeMap<uint32_t>& uses);
  void findGivens();

  const Store& store_;
  Var first_;
  Var end_;
  const Assignment& line_;
  Monitor& monitor_;
  sat::Solver solver_;
  std::unordered_map<uint32_t, Var> names_;  // the solver's variables, by node
  std::unordered_set<uint32_t> required_;    // the conjuncts that it has, by code
  std::vector<Formula> meanings_;            // by the solver's variable
  Clauses inputs_;                           // likewise: those of its gate
  std::vector<bool> helps_;  // by the solver's literal: a requirement may rise with it
  std::vector<Var> own_;     // the solver's variables for the block's
  // The literals of given formulas whose truth would help, each keyed by its last variable. They
  // are assumed in that order, so that a reason blames early moves where it can.
  std::vector<uint64_t> givens_;
  std::vector<Formula> newlyGiven_;
  uint64_t bytes_ = 0;

  std::vector<Formula> conjuncts_;
  std::vector<Formula> disjuncts_;
  std::vector<Lit> clause_;
  std::vector<Lit> helpful_;
  std::vector<Lit> assumptions_;
  std::vector<Lit> wishes_;
};

}  // namespace perebor::qbf

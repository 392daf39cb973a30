#pragma once

#include "formula/node_map.h"
#include "shrinkage/branching.h"
#include "shrinkage/occurrences.h"
#include "simplify/simplify.h"

namespace perebor {

// Simplifies by a paper's rules, and branches on the most frequent variable.
class MostFrequentRule : public BranchingRule {
 public:
  MostFrequentRule(Store& store, uint32_t n, Paper paper)
      : BranchingRule(store, n), simplifier_(store, paper), occurrences_(n) {}

  State root(Formula f) override { return {simplifier_.simplify(f), variables_}; }
  Decision decide(const State& state) override;
  Reason explain(const State& state) override;
  State follow(const State& state, bool answer) override;
  Decision branchOn(const State& state, Var var) override;
  void forget() override;

 protected:
  uint64_t work() const override { return simplifier_.work(); }

  Simplifier simplifier_;
  Occurrences occurrences_;

 private:
  // Small formulas come back again and again, and always branch the same way.
  struct Branch {
    Formula question;
    std::array<Formula, 2> children;
  };
  NodeMap<Branch> branches_;
};

}  // namespace perebor

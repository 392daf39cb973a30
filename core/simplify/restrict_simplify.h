#pragma once

#include <span>
#include <vector>

#include "formula/node_map.h"
#include "simplify/simplify.h"
#include "simplify/weight.h"

namespace perebor {

// F_x̄ and F_x.
struct Restrictions {
  Var var;
  std::array<Formula, 2> when;
};

// σₓ + σₓ̄ (section 4.1).
inline Weight savingsOf(const Store& store, Formula f, const Restrictions& x) {
  const Weight w = Weight::of(store, f);
  return (w - Weight::of(store, x.when[0])) + (w - Weight::of(store, x.when[1]));
}

// RestrictSimplify (Chen, Kabanets and Saurabh, section 3.2). The collection of each distinct
// subformula is computed once, with a single entry for all the variables that it lacks.
class RestrictSimplify {
 public:
  // The simplifier has the rules of Paper::Cks.
  RestrictSimplify(Store& store, Simplifier& simplifier) : store_(store), simplifier_(simplifier) {}

  // {F_y} for the variables of a simplified F, in their order. Valid until the next call.
  const std::vector<Restrictions>& of(Formula f);
  // One F_y, whether or not F has the variable.
  Formula at(Formula f, Lit y);

  uint64_t work() const { return work_; }
  size_t entries() const { return pool_.size(); }
  // Call after Store::collect.
  void forget();

 private:
  struct Range {
    uint32_t begin = 0;
    uint32_t end = 0;
  };

  void collect(Formula f);
  void initialize(Formula f);
  bool transform();
  bool transformByPair(Lit x, Lit y);
  bool requireDependence(Lit x, Lit y, Kind kind);
  Formula& entry(Lit y);
  bool appears(Var var, Formula f);

  Store& store_;
  Simplifier& simplifier_;
  NodeMap<Range> ranges_;
  std::vector<Restrictions> pool_;  // the collections of plain formulas
  std::vector<Restrictions> current_;
  std::vector<Formula> stack_;
  uint64_t work_ = 0;
};

}  // namespace perebor

#pragma once

#include "counting/bdd/bdd.h"
#include "counting/diagram/groups.h"

namespace perebor::diagram {

// A circuit in one order of its variables, as a conjunction of decision diagrams: one for each
// group, or for each of its conjuncts where that would be large. They are built from the inputs up.
class Parts {
 public:
  Parts(const Circuit& circuit, const Groups& groups, Numbers order, const bdd::Budget& budget);

  // Goes on to the end, unless the budget throws.
  void build();
  // The gates and groups that are still to build.
  size_t left() const;

  const Groups& groups() const { return groups_; }
  const Numbers& order() const { return order_; }
  bdd::Bdd& bdd() { return bdd_; }
  const Numbers& edges() const { return edges_; }
  // For each level, log₂ of a bound on the states before it: the product of the parts' widths.
  const std::vector<double>& bits() const { return bits_; }

 private:
  Numbers edgesOf(const Numbers& wires) const;
  Numbers lowestFirst(const Numbers& edges) const;
  bdd::Edge edgeOf(const Gate& gate);
  bdd::Edge joined(Gate::Type type, const Numbers& edges);
  bdd::Edge threshold(const Gate& gate, const Numbers& inputs);
  void add(const Group& group);
  void measure();

  const Circuit& circuit_;
  const Groups& groups_;
  const bdd::Budget& budget_;
  Numbers order_;
  bdd::Bdd bdd_;
  Numbers gates_;  // their edges
  uint32_t groupsDone_ = 0;
  Numbers edges_;
  std::vector<double> bits_;
};

}  // namespace perebor::diagram

#pragma once

#include <optional>
#include <vector>

#include "counting/diagram/weights.h"
#include "models/dnnf.h"
#include "support/monitor.h"

namespace perebor {

// The models of an instance, over its shown variables, which are numbered here by their place.
//
// There are two ways to ask about them. A count is whatever `auto` does best, and answers one
// question. A circuit answers them all, but it holds every variable, so the counter may not drop
// the defined ones or use a truth table. Neither's time can be foreseen, so they share the work.
class Space {
 public:
  enum class Weights { Ignored, Applied };

  Space(Instance& instance, Weights weights, Monitor& monitor);

  uint32_t variables() const { return static_cast<uint32_t>(shown_.size()); }
  const std::vector<Var>& shown() const { return shown_; }
  Monitor& monitor() { return *monitor_; }
  void reportTo(Monitor& monitor) { monitor_ = &monitor; }
  // In literals or gates.
  uint64_t size() const { return size_; }
  // With the same models, on the instance's own variables and perhaps more.
  const Cnf& clauses();

  // Whole numbers by literal, or none. All totals here are in these, as WholeWeights has them.
  const std::vector<BigInt>& weights() const { return weights_.byLiteral; }

  BigInt total() { return count("", std::nullopt); }
  // The part of `whole`, the weight of the models that start with `prefix`, in which `lit` holds.
  BigInt partWith(Lit lit, const Model& prefix, const BigInt& whole);

  // The circuit of the models that start with `prefix`, if it is time to try and the try succeeds.
  std::optional<Dnnf> tryCircuit(const Model& prefix);

 private:
  std::vector<Lit> literalsOf(const Model& prefix) const;
  Cnf clausesWith(std::span<const Lit> units);
  BigInt count(const Model& prefix, std::optional<Lit> also);

  Instance& instance_;
  Monitor* monitor_;
  std::vector<Var> shown_;
  std::vector<bool> occurs_;  // by the instance's variable
  uint64_t size_ = 0;
  std::optional<Cnf> encoding_;
  WholeWeights weights_;

  double credit_;      // the work that the next circuit may take
  double failed_ = 0;  // the work that did not suffice for the last
};

}  // namespace perebor

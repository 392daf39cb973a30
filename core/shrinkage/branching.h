#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "formula/store.h"
#include "simplify/weight.h"

// An algorithm is a branching rule. Counting, drawing, sampling and the advantage on parity are all
// walks over it, so they cannot disagree.
namespace perebor {

class Commitment;  // what `finite-basis` carries from a node to its children

// A node of a decision tree.
struct State {
  Formula f;
  uint32_t free = 0;  // n minus the questions asked: 2^free points get here
  bool odd = false;   // the parity of the variables set on the way
  std::shared_ptr<const Commitment> commitment = nullptr;

  State child(Formula g, bool value) const { return {g, free - 1, odd != value}; }
};

enum class Leaf : uint8_t {
  None,
  Constant,
  Table,  // a small formula, whose count is looked up
  Brute,  // a large formula at the cut
};

struct Decision {
  Leaf leaf = Leaf::None;
  Formula question{};  // a variable, or a linear formula without negations
  std::array<State, 2> children{};
};

// Why a rule asked what it did. Only drawing needs it, so it is worked out apart.
struct Reason {
  enum class Rule { Order, Occurrences, Savings, Case } rule = Rule::Order;
  struct Candidate {
    Var var;
    Weight merit;  // savings, or occurrences as so many leaves
  };
  std::vector<Candidate> candidates{};

  std::optional<std::array<uint32_t, 2>> r{};  // Santhanam's r₀ and r₁

  const char* lemmaCase = nullptr;  // Chen's "1", "2", "3a" or "3b"
  bool continued = false;
  uint32_t linearNodes = 0;
  std::vector<Var> chosen{};
};

class BranchingRule {
 public:
  BranchingRule(Store& store, uint32_t variables) : store_(store), variables_(variables) {}
  BranchingRule(const BranchingRule&) = delete;
  BranchingRule& operator=(const BranchingRule&) = delete;
  virtual ~BranchingRule() = default;

  Store& store() const { return store_; }
  uint32_t variables() const { return variables_; }

  // The root for a formula in the algorithm's basis.
  virtual State root(Formula f) = 0;
  virtual Decision decide(const State& state) = 0;
  // These are for an inner node. `follow` gives one child, which may take half as long as both.
  virtual Reason explain(const State& state) = 0;
  virtual State follow(const State& state, bool answer) {
    return decide(state).children[answer ? 1 : 0];
  }
  // The node as it would be if the rule had chosen `var`, as it may among those that tie.
  virtual Decision branchOn(const State& state, Var var) = 0;

  // The value of parity on a node's points, if it is the same on all of them.
  virtual std::optional<bool> parityOn(const State& state) const {
    return state.free == 0 ? std::optional(state.odd) : std::nullopt;
  }
  // The equations that a node's points meet beyond the variables set, and how many they are.
  virtual std::pair<Formula, uint32_t> equationsOf(const State& /*state*/) { return {kTrue, 0}; }

  // How much the rule has cached, in units of a store node; and a call to drop it all, which must
  // follow Store::collect.
  virtual size_t cached() const { return 0; }
  virtual void forget() = 0;

  // The work of deciding a node, in a Monitor's units: all that was done since the last call.
  uint64_t takeWork(const State& state) {
    constexpr uint32_t kLeavesReadInAUnit = 4;
    constexpr uint64_t kUnitsANewNode = 2;  // its place in the store's table is seldom in cache
    const uint64_t before = std::exchange(workTaken_, work());
    const uint32_t nodes =
        std::min(store_.nodeCount(), std::exchange(nodesTaken_, store_.nodeCount()));
    return 1 + store_.size(state.f) / kLeavesReadInAUnit + (workTaken_ - before) +
           kUnitsANewNode * (nodesTaken_ - nodes);
  }

 protected:
  virtual uint64_t work() const = 0;

  Store& store_;
  uint32_t variables_;

 private:
  uint64_t workTaken_ = 0;
  uint32_t nodesTaken_ = 0;
};

}  // namespace perebor

#pragma once

#include <array>
#include <optional>
#include <vector>

#include "formula/cnf.h"
#include "formula/node_map.h"
#include "formula/store.h"

// Passes over a formula that visit each shared node once, and keep their stack on the heap.
namespace perebor {

// Lists the distinct nodes under a formula, plain and children first. Reuse one in a loop.
class Postorder {
 public:
  const std::vector<Formula>& of(const Store& store, Formula root);
  // Where a node of the last formula stands in its list.
  uint32_t position(Formula f) const { return positions_.at(f); }

 private:
  NodeMap<uint32_t> positions_;
  std::vector<Formula> order_;
  std::vector<Formula> stack_;
};

// Rebuilds a formula from the leaves up. Both callbacks see plain nodes only, and a negated node
// gets the negated result.
class Rewriter {
 public:
  // `shortcut(f)` gives f's result as an optional, and must give one for a constant or a literal.
  // Otherwise `combine(f, results of f's children)` does. Neither may use this Rewriter.
  template <class Shortcut, class Combine>
  Formula run(const Store& store, Formula root, Shortcut&& shortcut, Combine&& combine) {
    results_.clear();
    const auto ready = [&](Formula f) {
      if (results_.contains(f)) return true;
      const std::optional<Formula> result = shortcut(f.plain());
      if (result) results_.set(f, *result);
      return result.has_value();
    };
    stack_.clear();
    if (!ready(root)) stack_.push_back({root.plain(), 0});
    while (!stack_.empty()) {
      const Formula f = stack_.back().f;
      const unsigned arity = store.arity(f);
      unsigned next = stack_.back().next;
      while (next < arity && ready(store.child(f, next))) ++next;
      if (next < arity) {
        stack_.back().next = next + 1;
        stack_.push_back({store.child(f, next).plain(), 0});
        continue;
      }
      std::array<Formula, kMaxArity> children;
      for (unsigned i = 0; i < arity; ++i) children[i] = result(store.child(f, i));
      results_.set(f, combine(f, std::span<const Formula>(children.data(), arity)));
      stack_.pop_back();
    }
    return result(root);
  }

 private:
  struct Frame {
    Formula f;
    unsigned next;
  };
  Formula result(Formula f) const { return results_.at(f) ^ f.negated(); }

  NodeMap<Formula> results_;
  std::vector<Frame> stack_;
};

// The shortcut of a Rewriter that changes gates only.
inline auto keepLeaves(const Store& store) {
  return [&store](Formula g) { return store.isTrivial(g) ? std::optional(g) : std::nullopt; };
}

// The variables that occur in f, in increasing order.
std::vector<Var> variablesOf(const Store& store, Formula f);

bool evaluate(const Store& store, Formula f, const Assignment& assignment);

// The operands of the chain of `kind` gates at the top of f, from left to right: f alone if its top
// is another gate. An And or Or chain lists a shared operand once; an Xor chain is read as a tree.
std::vector<Formula> operandsOf(const Store& store, Formula f, Kind kind);

}  // namespace perebor

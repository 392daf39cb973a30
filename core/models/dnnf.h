#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formula/literal.h"
#include "support/product.h"
#include "support/random.h"

namespace perebor {

// A '0' or a '1' for each variable in turn, or for the first few.
using Model = std::string;

// A smooth d-DNNF (Darwiche 2001): the two sides of an or have no model in common and the same
// variables, and the parts of an and share none. So or adds and and multiplies, and the circuit is
// what a weighted count leaves on a tape. Nodes come after their children.
class Dnnf final : public Tape {
 public:
  using Node = uint32_t;
  static constexpr Node kNever = 0;
  static constexpr Node kAlways = 1;
  static constexpr Node leaf(Lit lit) { return 2 + lit.code(); }

  explicit Dnnf(uint32_t variables);

  static BigInt nameOf(Node node) { return node <= kAlways ? BigInt(node) : -BigInt(node); }
  void addProduct(BigInt& sum, std::span<const BigInt> factors) override;
  // The models of `low` with the variable false, and those of `high` with it true.
  Node decision(Var var, Node low, Node high);
  void setRoot(const BigInt& name);

  uint32_t variables() const { return variables_; }
  Node root() const { return root_; }
  Node firstGate() const { return 2 + 2 * variables_; }
  Node end() const { return firstGate() + static_cast<Node>(isOr_.size()); }
  size_t size() const { return end() + edges_.size(); }
  std::span<const Node> childrenOf(Node gate) const {
    const uint32_t* start = &starts_[gate - firstGate()];
    return {edges_.data() + start[0], start[1] - start[0]};
  }

  // The models that start with `prefix`, whose variables it no longer holds. No gate is dead.
  Dnnf restrictedTo(std::string_view prefix) const;

  // The total weight of each node's models, given each literal's by its code. None means all 1.
  std::vector<BigInt> values(std::span<const BigInt> weights = {}) const;
  BigInt valueOf(Node gate, std::span<const BigInt> values) const;

  // For each variable, the weight of the models that make it true.
  std::vector<BigInt> marginals(std::span<const BigInt> values) const;
  // Writes the variables that the circuit holds. Each model's chance is its share of the weight.
  void draw(std::span<const BigInt> values, Random& random, Model& model) const;

 private:
  bool isOr(Node gate) const { return isOr_[gate - firstGate()]; }
  Node add(bool isOr, std::span<const Node> children);
  Node either(Node a, Node b);
  Node allOfParts();

  uint32_t variables_;
  Node root_ = kNever;
  std::vector<bool> isOr_;
  std::vector<uint32_t> starts_{0};
  std::vector<Node> edges_;
  std::vector<Node> parts_;
};

// Exactly uniform on [0, bound), for a positive bound.
BigInt randomBelow(const BigInt& bound, Random& random);

}  // namespace perebor

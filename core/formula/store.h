#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "formula/literal.h"

namespace perebor {

// A formula in a Store: a node and a sign. Equal formulas are equal values, and negation is free.
class Formula {
 public:
  constexpr Formula() = default;  // false
  static constexpr Formula fromCode(uint32_t code) { return Formula(code); }
  static constexpr Formula constant(bool value) { return Formula(value ? 1 : 0); }

  constexpr uint32_t code() const { return code_; }
  constexpr uint32_t node() const { return code_ >> 1; }  // above the nodes of its children
  constexpr bool negated() const { return (code_ & 1) != 0; }
  constexpr Formula plain() const { return Formula(code_ & ~1U); }
  constexpr bool isConstant() const { return code_ < 2; }

  constexpr Formula operator~() const { return Formula(code_ ^ 1); }
  constexpr Formula operator^(bool flip) const { return Formula(code_ ^ (flip ? 1 : 0)); }
  constexpr auto operator<=>(const Formula&) const = default;

 private:
  explicit constexpr Formula(uint32_t code) : code_(code) {}
  uint32_t code_ = 0;
};

inline constexpr Formula kFalse = Formula::constant(false);
inline constexpr Formula kTrue = Formula::constant(true);

enum class Kind : uint8_t { Constant, Literal, And, Or, Xor, Table };

inline constexpr unsigned kMaxArity = 6;

// True if the weights of the true inputs add up to at least the bound.
struct Threshold {
  int64_t bound = 0;
  std::vector<Formula> inputs{};
  std::vector<int64_t> weights{};  // positive
  uint32_t nodes = 0;              // that its network added to the store
};

// Immutable, hash-consed formulas. The builders never simplify: and(x, 1) stays as it is.
//
// The accessors show every formula with its negations at the leaves, as the papers have it. The
// sign is internal: ¬(a ∧ b) reads as ¬a ∨ ¬b, ¬(a ⊕ b) as ¬a ⊕ b, and a negated table gate as
// the complementary table. So a plain() formula is never an Or, and a pass whose result commutes
// with negation need only handle plain nodes.
class Store {
 public:
  Store();

  Formula literal(Lit lit);
  Formula variable(Var var) { return literal(Lit(var, true)); }
  Formula conjunction(Formula a, Formula b) { return intern(Kind::And, a, b); }
  Formula disjunction(Formula a, Formula b) { return ~conjunction(~a, ~b); }
  Formula exclusiveOr(Formula a, Formula b) {
    return intern(Kind::Xor, a.plain(), b) ^ a.negated();
  }
  Formula binary(Kind kind, Formula a, Formula b) {
    if (kind == Kind::Xor) return exclusiveOr(a, b);
    return kind == Kind::And ? conjunction(a, b) : disjunction(a, b);
  }
  // Bit r of `table` is the value on row r, and the first of the 1 to 6 inputs is r's lowest bit.
  Formula gate(uint64_t table, std::span<const Formula> inputs);
  // The gate at the top of f over other inputs.
  Formula withChildren(Formula f, std::span<const Formula> children);

  Kind kind(Formula f) const {
    const auto stored = static_cast<Kind>(at(f).kind);
    return stored == Kind::And && f.negated() ? Kind::Or : stored;
  }
  bool isLiteral(Formula f) const { return static_cast<Kind>(at(f).kind) == Kind::Literal; }
  bool isTrivial(Formula f) const { return static_cast<Kind>(at(f).kind) <= Kind::Literal; }
  Lit lit(Formula f) const { return {at(f).a, !f.negated()}; }
  // For And, Or and Xor.
  Formula left(Formula f) const { return Formula::fromCode(at(f).a) ^ f.negated(); }
  Formula right(Formula f) const { return Formula::fromCode(at(f).b) ^ (kind(f) == Kind::Or); }
  unsigned arity(Formula f) const {
    if (isTrivial(f)) return 0;
    return kind(f) == Kind::Table ? at(f).b : 2;
  }
  Formula child(Formula f, unsigned i) const {
    if (kind(f) == Kind::Table) return Formula::fromCode(pool_[at(f).a + 2 + i]);
    return i == 0 ? left(f) : right(f);
  }
  // The truth table of any gate, in its lowest 2^arity bits.
  uint64_t table(Formula f) const;

  // L: the non-constant leaves of f as a tree. Sharing can make that huge, so it stops at kHuge.
  static constexpr uint32_t kHuge = 0xffffffff;
  uint32_t size(Formula f) const { return at(f).size; }
  // T: the gates of f as a tree whose only inputs are two literals.
  uint32_t twigs(Formula f) const { return at(f).twigs; }

  // Whether f is a literal or an xor of linear formulas (Chen, section 3.1).
  bool isLinear(Formula f) const { return at(f).linear != 0; }
  // Whether f is linear, or a path of xors leads from its top to a linear node.
  bool hasLinearTerm(Formula f) const { return at(f).linearTerm != 0; }

  // Bit v mod 64 is set for each variable v of f: the exact set while all variables are below 64.
  uint64_t signature(Formula f) const { return at(f).signature; }
  // False means that `var` is not in f. True is certain if highestVariable(f) < 64.
  bool mayContain(Formula f, Var var) const {
    const Node& node = at(f);
    return (node.signature >> (var & 63) & 1) != 0 && node.lowest <= var && var <= node.highest;
  }
  bool mayShareVariable(Formula f, Formula g) const {
    return (signature(f) & signature(g)) != 0 && lowestVariable(f) <= highestVariable(g) &&
           lowestVariable(g) <= highestVariable(f);
  }
  Var lowestVariable(Formula f) const { return at(f).lowest; }
  Var highestVariable(Formula f) const { return at(f).highest; }

  uint32_t nodeCount() const { return static_cast<uint32_t>(nodes_.size()); }

  // Remembers what a network of gates means, for a method that can use it. The note is dropped
  // unless the network came after all its inputs, and is about false once the network is collected.
  void note(Formula network, Threshold meaning);
  const std::vector<std::pair<Formula, Threshold>>& notes() const { return notes_; }

  // Frees the nodes from `keep` on that no root reaches, and renumbers the roots in place. Every
  // other Formula at or above `keep` is void afterwards, in caches too.
  void collect(uint32_t keep, std::span<Formula* const> roots);

 private:
  struct Node {
    uint32_t a;  // the variable, the left child, or where a table gate starts in pool_
    uint32_t b;  // the right child, or a table gate's arity
    uint32_t size;
    uint32_t twigs;
    uint64_t signature;
    uint32_t lowest;
    uint32_t highest : 27;
    uint32_t kind : 3;
    uint32_t linear : 1 = 0;
    uint32_t linearTerm : 1 = 0;
  };

  const Node& at(Formula f) const { return nodes_[f.node()]; }
  Formula intern(Kind kind, Formula a, Formula b);
  Formula append(Node node, std::span<const Formula> children, uint32_t slot);
  uint32_t hashOf(const Node& node) const;
  void rehash(size_t slots);

  std::vector<Node> nodes_;
  std::vector<uint32_t> pool_;    // each table gate's table (two words) and inputs
  std::vector<uint32_t> slots_;   // open addressing over gates; 0 is empty
  std::vector<uint32_t> leaves_;  // by variable; 0 is none yet
  std::vector<std::pair<Formula, Threshold>> notes_;
};

}  // namespace perebor

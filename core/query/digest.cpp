#include "query/digest.h"

#include <array>
#include <string_view>
#include <vector>

#include "formula/traversal.h"
#include "support/random.h"

namespace perebor {
namespace {

// Every list goes in after its length, so that two lists cannot pass for one.
class Digest {
 public:
  uint64_t value() const { return value_; }

  void add(uint64_t number) { value_ = mix(value_ + 0x9e3779b97f4a7c15) ^ number; }
  void add(Lit lit) { add(2 * uint64_t{lit.var()} + (lit.positive() ? 1 : 0)); }

  void add(std::string_view text) {
    add(text.size());
    for (const char byte : text) add(static_cast<unsigned char>(byte));
  }

  void add(const Fraction& fraction) {
    const auto [numerator, denominator] = lowestTerms(fraction);
    add(toDecimal(numerator) + "/" + toDecimal(denominator));
  }

  void add(const Clauses& clauses) {
    add(clauses.size());
    for (const Clause clause : clauses) {
      add(clause.size());
      for (const Lit lit : clause) add(lit);
    }
  }

 private:
  uint64_t value_ = 0;
};

// It reads the formula with its negations at the leaves, and so owes nothing to how nodes are kept.
uint64_t formulaDigest(const Store& store, Formula root) {
  Postorder postorder;
  const std::vector<Formula>& nodes = postorder.of(store, root);
  std::vector<std::array<uint64_t, 2>> digests(nodes.size());
  const auto of = [&](Formula f) -> uint64_t& {
    return digests[postorder.position(f)][f.negated() ? 1 : 0];
  };
  for (const Formula node : nodes) {
    for (const Formula f : {node, ~node}) {
      Digest digest;
      digest.add(store.arity(f));
      if (store.isLiteral(f)) {
        digest.add(store.lit(f));
      } else {
        digest.add(f.isConstant() ? ~uint64_t{f.code()} : store.table(f));
      }
      for (unsigned i = 0; i < store.arity(f); ++i) digest.add(of(store.child(f, i)));
      of(f) = mix(digest.value());
    }
  }
  return of(root);
}

}  // namespace

std::string digestOf(const Instance& instance) {
  Digest digest;
  digest.add(instance.variables);
  for (Var var = 0; var < instance.names.size(); ++var) {
    const std::string& name = instance.names[var];
    if (name.empty() || name == "x" + std::to_string(var + 1)) continue;
    digest.add(var);
    digest.add(name);
  }
  if (instance.cnf) {
    digest.add("clauses");
    digest.add(instance.cnf->clauses);
    digest.add(instance.cnf->xors);
  } else {
    digest.add("formula");
    digest.add(formulaDigest(instance.store, *instance.root));
  }
  if (instance.prefix) {
    digest.add("prefix");
    digest.add(instance.free);
    for (const auto& [var, universal] : *instance.prefix) digest.add(Lit(var, universal));
  }
  if (instance.projection) {
    digest.add("projection");
    for (const Var var : *instance.projection) digest.add(var);
  }
  if (instance.weights) {
    digest.add("weights");
    for (const auto& [lit, weight] : *instance.weights) {
      digest.add(lit);
      digest.add(weight);
    }
  }
  if (instance.multiplier) {
    digest.add("multiplier");
    digest.add(*instance.multiplier);
  }

  std::string digits;
  const uint64_t value = mix(digest.value());
  for (int shift = 60; shift >= 0; shift -= 4) digits += "0123456789abcdef"[value >> shift & 15];
  return digits;
}

}  // namespace perebor

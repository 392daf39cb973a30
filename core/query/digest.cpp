#include "query/digest.h"

#include <string_view>
#include <vector>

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
  // By code. A node comes after its children, so one pass down marks those that are needed.
  std::vector<uint64_t> all(root.code() + 1);
  uint64_t* const digests = all.data();
  digests[root.code()] = 1;
  for (uint32_t code = root.code() + 1; code-- > 0;) {
    const Formula f = Formula::fromCode(code);
    for (unsigned i = digests[code] == 0 ? 0 : store.arity(f); i-- > 0;)
      digests[store.child(f, i).code()] = 1;
  }
  for (uint32_t code = 0; code <= root.code(); ++code) {
    if (digests[code] == 0) continue;
    const Formula f = Formula::fromCode(code);
    const unsigned arity = store.arity(f);
    Digest digest;
    digest.add(arity);
    if (store.isLiteral(f)) {
      digest.add(store.lit(f));
    } else {
      digest.add(f.isConstant() ? ~uint64_t{code} : store.table(f));
    }
    for (unsigned i = 0; i < arity; ++i) digest.add(digests[store.child(f, i).code()]);
    digests[code] = mix(digest.value());
  }
  return digests[root.code()];
}

// Whether it is x1 for the first variable, and so on.
bool isUsualName(std::string_view name, Var var) {
  const char* at = name.data() + name.size();
  for (Var rest = var + 1; rest > 0; rest /= 10) {
    if (at == name.data() || *--at != static_cast<char>('0' + rest % 10)) return false;
  }
  return at == name.data() + 1 && at[-1] == 'x';
}

}  // namespace

std::string digestOf(const Instance& instance) {
  Digest digest;
  digest.add(instance.variables);
  for (Var var = 0; var < instance.names.size(); ++var) {
    const std::string& name = instance.names[var];
    if (name.empty() || isUsualName(name, var)) continue;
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

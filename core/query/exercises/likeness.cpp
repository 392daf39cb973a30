#include "query/exercises/likeness.h"

#include <algorithm>
#include <array>
#include <bit>

#include "formula/truth_table.h"

namespace perebor {

// A variable that is still owed comes with the chance that leaves room for them all.
Lit Likeness::literal(uint64_t avoided) {
  const bool pays =
      random_.below(owed_.leaves--) < static_cast<uint32_t>(std::popcount(owed_.variables));
  uint64_t allowed = pays ? owed_.variables : all() & ~avoided;
  if (allowed == 0) allowed = all();
  Var var = random_.below(n_);
  while ((allowed >> var & 1) == 0) var = random_.below(n_);
  owed_.variables &= ~(uint64_t{1} << var);
  return {var, random_.bit()};
}

std::optional<Formula> Likeness::formula(Store& store, Formula shape) {
  constexpr int64_t kTriesALeaf = 8;
  owed_ = {all(), store.size(shape)};
  gatesToTry_ = kTriesALeaf * store.size(shape);
  const std::optional<Drawn> drawn = part(store, shape, 0);
  return drawn ? std::optional(drawn->f) : std::nullopt;
}

// Recurses on the shape, which the caller keeps small.
std::optional<Likeness::Drawn> Likeness::part(Store& store, Formula shape, uint64_t avoided) {
  if (shape.isConstant()) return Drawn{shape, truth::allOrNone(shape == kTrue)};
  if (store.isLiteral(shape)) {
    const Lit lit = literal(avoided);
    const uint64_t values =
        lit.var() < truth::kWordInputs ? truth::kInput[lit.var()] : mix(lit.var());
    return Drawn{store.literal(lit), lit.positive() ? values : ~values};
  }
  const Owed before = owed_;
  for (int tries = 0; tries < 3 && --gatesToTry_ >= 0; ++tries) {
    owed_ = before;
    if (std::optional<Drawn> drawn = gate(store, shape, avoided)) return drawn;
  }
  return std::nullopt;
}

std::optional<Likeness::Drawn> Likeness::gate(Store& store, Formula shape, uint64_t avoided) {
  const unsigned arity = store.arity(shape);
  const bool deMorgan = store.kind(shape) == Kind::And || store.kind(shape) == Kind::Or;
  std::array<Drawn, kMaxArity> inputs;
  std::array<Formula, kMaxArity> children;
  std::array<uint64_t, kMaxArity> values{};
  uint64_t beside = avoided;
  for (const bool literals : {true, false}) {
    for (unsigned i = 0; i < arity; ++i) {
      const Formula child = store.child(shape, i);
      if (store.isLiteral(child) != literals) continue;
      std::optional<Drawn> drawn = part(store, child, literals || deMorgan ? beside : avoided);
      if (!drawn) return std::nullopt;
      if (literals) beside |= store.signature(drawn->f);
      children[i] = drawn->f;
      values[i] = drawn->values;
      inputs[i] = std::move(*drawn);
    }
  }
  if (!deMorgan) {
    return Drawn{store.withChildren(shape, {children.data(), arity}),
                 truth::apply(store.table(shape), {values.data(), arity})};
  }
  const bool isAnd = random_.bit();
  std::optional<Drawn> drawn = joined(store, isAnd ? Kind::And : Kind::Or, inputs[0], inputs[1]);
  return drawn ? drawn : joined(store, isAnd ? Kind::Or : Kind::And, inputs[0], inputs[1]);
}

std::optional<Likeness::Drawn> Likeness::joined(Store& store, Kind kind, const Drawn& a,
                                                const Drawn& b) {
  Drawn both{store.binary(kind, a.f, b.f),
             kind == Kind::And ? a.values & b.values : a.values | b.values};
  // A constant is there to be simplified away.
  if (store.size(a.f) == 0 || store.size(b.f) == 0) return both;
  for (const uint64_t idle :
       {a.values, b.values, truth::allOrNone(false), truth::allOrNone(true)}) {
    if (both.values == idle) return std::nullopt;
  }
  for (const Drawn* side : {&a, &b}) {
    for (const uint64_t operand :
         store.kind(side->f) == kind ? std::span(side->operands) : std::span(&side->values, 1)) {
      if (std::count(both.operands.begin(), both.operands.end(), operand) > 0) return std::nullopt;
      both.operands.push_back(operand);
    }
  }
  return both;
}

std::optional<Cnf> Likeness::clauses(const std::vector<uint32_t>& widths, uint64_t solution) {
  // A clause that holds an earlier one, or lies in it, is taken only if it is hard to find another.
  constexpr int kChoosyTries = 20;
  constexpr int kMostTries = 200;
  struct Sets {
    uint64_t variables = 0;
    uint64_t positive = 0;
  };
  owed_ = {all(), 0};
  for (const uint32_t width : widths) owed_.leaves += width;
  Cnf cnf;
  cnf.variables = n_;
  std::vector<Sets> taken;
  for (int tries = 0; taken.size() < widths.size(); ++tries) {
    if (tries == kMostTries) return std::nullopt;
    const Owed before = owed_;
    Sets next;
    for (uint32_t i = 0; i < widths[taken.size()]; ++i) {
      const Lit lit = literal(next.variables);
      next.variables |= uint64_t{1} << lit.var();
      next.positive |= uint64_t{lit.positive()} << lit.var();
    }
    const auto clashes = [&](const Sets& other) {
      const uint64_t shared = next.variables & other.variables & ~(next.positive ^ other.positive);
      const int within = int{shared == next.variables} + int{shared == other.variables};
      return within > (tries < kChoosyTries ? 0 : 1);
    };
    if ((next.variables & ~(next.positive ^ solution)) == 0 ||
        std::any_of(taken.begin(), taken.end(), clashes)) {
      owed_ = before;
      continue;
    }
    std::vector<Lit> clause;
    for (Var var = 0; var < n_; ++var) {
      if ((next.variables >> var & 1) != 0)
        clause.emplace_back(var, (next.positive >> var & 1) != 0);
    }
    cnf.clauses.add(clause);
    taken.push_back(next);
    tries = 0;
  }
  return cnf;
}

}  // namespace perebor

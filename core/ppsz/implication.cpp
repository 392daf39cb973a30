#include "ppsz/implication.h"

#include <algorithm>
#include <bit>

#include "ppsz/lemmas.h"
#include "support/invariant.h"
#include "support/random.h"

namespace perebor::ppsz {

unsigned defaultTau(uint32_t variables) {
  unsigned tau = 1;
  while (tau < 4 && variables >> (tau + 1) != 0) ++tau;
  return tau;
}

Implication::Implication(const Restricted& formula, unsigned tau, Monitor& monitor,
                         const Progress& progress)
    : formula_(formula),
      tau_(tau),
      monitor_(monitor),
      progress_(progress),
      slotOf_(formula.variables()),
      isExcluded_(formula.clauses().size()) {
  PEREBOR_ASSERT(tau >= 1 && tau <= kMaxTau);
}

bool Implication::implies(Lit lit) {
  // Most reasons are short, and a deep search may wander long before it meets them.
  for (unsigned limit = 2 - tau_ % 2; limit <= tau_; limit += 2) {
    if (search(lit, limit)) return true;
  }
  return false;
}

Reason Implication::reason(Lit lit) {
  for (unsigned limit = 1; limit <= tau_; ++limit) {
    if (search(lit, limit)) return found_;
  }
  return {};
}

// How many variables the part may have with its next clause. One that the last clause brought in
// would stay pure.
inline unsigned Implication::roomOf(const Part& part) const {
  return part.clauses + 1 == limit_ ? part.variables : limit_ - 1;
}

// A quick test, which every clause that can be added passes.
inline bool Implication::mayFit(const Part& part, uint32_t clause) const {
  const unsigned added = std::popcount(formula_.signature(clause) & ~part.signature);
  return std::max<uint64_t>(formula_.size(clause), part.variables + added + 1) <=
             roomOf(part) + 1 &&
         isExcluded_[clause] == 0;
}

// Visits the clauses that hold `lit` and that the part has room for, until a visit returns true.
template <class Visit>
bool Implication::anyHolder(const Part& part, Lit lit, Visit visit) {
  const auto holders = formula_.holding(lit);
  if (monitor_.due(1 + holders.size() / 4)) monitor_.report(progress_);
  for (const uint32_t clause : holders) {
    Shape shape;
    if (mayFit(part, clause) && place(part, clause, shape) && visit(clause, shape)) return true;
  }
  return false;
}

bool Implication::search(Lit lit, unsigned limit) {
  PEREBOR_ASSERT(!formula_.isSet(lit.var()));
  target_ = lit;
  limit_ = limit;
  found_.clear();
  crowd_.clear();
  // Measured: with a shallower search or more variables, a pass over all clauses does not pay.
  if (limit >= 6 && formula_.variables() - formula_.literals().size() <= 16) {
    for (uint32_t clause = 0; clause < formula_.clauses().size(); ++clause) {
      if (formula_.size(clause) <= limit) crowd_.push_back(clause);
    }
  }
  Part nothing;
  static_cast<Shape&>(nothing) = {0, 0, 0, ~Rows{}};
  nothing.clauses = 0;
  nothing.signature = bitOf(lit.var());
  const bool found = anyHolder(nothing, lit, [&](uint32_t clause, const Shape& shape) {
    return add(nothing, clause, shape);
  });
  readmit(0);
  PEREBOR_ASSERT(!found || isReason(formula_, found_, lit, limit));
  return found;
}

bool Implication::grow(const Part& part) {
  const size_t mark = excluded_.size();
  bool found = false;
  if (!crowd_.empty() && part.clauses + 1 < limit_) {
    found = spoilCompleteAssignment(part);
  } else {
    found = part.positive != part.negative ? spoilPureLiteral(part) : spoilModel(part);
  }
  readmit(mark);
  return found;
}

// A pure literal is an autarky, which a clause with its complement spoils. Takes the rarest.
bool Implication::spoilPureLiteral(const Part& part) {
  Lit rarest;
  size_t fewest = SIZE_MAX;
  for (unsigned pure = part.positive ^ part.negative; pure != 0; pure &= pure - 1) {
    const int slot = std::countr_zero(pure);
    const Lit complement(variableIn_[slot], (part.negative >> slot & 1) != 0);
    if (formula_.holding(complement).size() >= fewest) continue;
    fewest = formula_.holding(complement).size();
    rarest = complement;
  }
  return anyHolder(part, rarest,
                   [&](uint32_t clause, const Shape& shape) { return add(part, clause, shape); });
}

// So is a model of the part, which a clause with a false literal and no true one spoils.
bool Implication::spoilModel(const Part& part) {
  const unsigned row = part.models.first();
  const unsigned taken = (1U << part.variables) - 1;
  const auto addIfItSpoils = [&](uint32_t clause, const Shape& shape) {
    const unsigned isTrue = ((shape.positive & row) | (shape.negative & ~row)) & taken;
    return isTrue == 0 && add(part, clause, shape);
  };
  for (unsigned slot = 0; slot < part.variables; ++slot) {
    if (anyHolder(part, Lit(variableIn_[slot], (row >> slot & 1) == 0), addIfItSpoils)) return true;
  }
  return false;
}

// So is a model with any values for the other variables, which only a falsified clause spoils.
// Among few variables, some such assignment falsifies far fewer clauses than a literal is in. Each
// row of the table stands for one, and the best is taken.
bool Implication::spoilCompleteAssignment(const Part& part) {
  if (monitor_.due(crowd_.size() / 2)) monitor_.report(progress_);
  std::array<Rows, 6> over{};  // over[i] has the rows that falsify more than i clauses
  for (const uint32_t clause : crowd_) {
    if (!mayFit(part, clause)) continue;
    const Rows rows = falsifying(part, clause);
    for (size_t i = over.size() - 1; i > 0; --i) over[i] = over[i] | (over[i - 1] & rows);
    over[0] = over[0] | rows;
  }
  Rows best = part.models;
  for (size_t i = over.size(); i-- > 0 && !(best & ~over[i]).empty();) best = best & ~over[i];
  const unsigned row = best.first();
  if (!over[0].has(row)) return false;

  for (const uint32_t clause : crowd_) {
    if (!mayFit(part, clause) || !falsifying(part, clause).has(row)) continue;
    Shape shape;
    if (place(part, clause, shape) && add(part, clause, shape)) return true;
  }
  return false;
}

// The rows that falsify a clause, when the variables outside the part get scrambled columns.
Rows Implication::falsifying(const Part& part, uint32_t clause) const {
  Rows rows = ~Rows{};
  for (const Lit lit : formula_.clauses()[clause]) {
    if (lit == target_ || formula_.isTrue(~lit)) continue;
    if (lit == ~target_) return {};
    const unsigned slot = slotOf_[lit.var()];
    const Rows column = slot < part.variables && variableIn_[slot] == lit.var()
                            ? Rows::whereTrue(slot)
                            : Rows{mix(2 * lit.var() + 1), mix(2 * lit.var() + 2)};
    rows = rows & (lit.positive() ? ~column : column);
  }
  return rows;
}

// Gives the clause's variables slots, unless there is no room or the clause is satisfied.
bool Implication::place(const Part& part, uint32_t clause, Shape& shape) {
  shape = {part.variables, 0, 0, {}};
  for (const Lit lit : formula_.clauses()[clause]) {
    if (lit == target_ || formula_.isTrue(~lit)) continue;
    if (lit == ~target_) return false;
    unsigned slot = slotOf_[lit.var()];
    if (slot >= part.variables || variableIn_[slot] != lit.var()) {
      if (shape.variables == roomOf(part)) return false;
      slot = shape.variables++;
      slotOf_[lit.var()] = slot;
      variableIn_[slot] = lit.var();
    }
    (lit.positive() ? shape.positive : shape.negative) |= 1U << slot;
    shape.models = shape.models | (lit.positive() ? Rows::whereTrue(slot) : ~Rows::whereTrue(slot));
  }
  return true;
}

// Whether the part with this clause is a reason, or grows into one.
bool Implication::add(const Part& part, uint32_t clause, const Shape& shape) {
  Part grown;
  grown.clauses = part.clauses + 1;
  grown.models = part.models & shape.models;
  if (grown.clauses == limit_ && !grown.models.empty()) return false;
  // With a witness for the first clause, the set is satisfiable once the literal is true.
  grown.witnesses[part.clauses] = part.models & ~shape.models;
  if (grown.witnesses[part.clauses].empty()) return false;
  for (unsigned i = 0; i < part.clauses; ++i) {
    grown.witnesses[i] = part.witnesses[i] & shape.models;
    if (grown.witnesses[i].empty()) return false;
  }
  grown.variables = shape.variables;
  grown.positive = part.positive | shape.positive;
  grown.negative = part.negative | shape.negative;
  grown.signature = part.signature;
  for (unsigned slot = part.variables; slot < shape.variables; ++slot) {
    grown.signature |= bitOf(variableIn_[slot]);
  }

  isExcluded_[clause] = 1;
  excluded_.push_back(clause);
  if (!grown.models.empty() && !grow(grown)) return false;
  found_.insert(std::lower_bound(found_.begin(), found_.end(), clause), clause);
  return true;
}

void Implication::readmit(size_t count) {
  for (; excluded_.size() > count; excluded_.pop_back()) isExcluded_[excluded_.back()] = 0;
}

}  // namespace perebor::ppsz

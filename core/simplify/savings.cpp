#include "simplify/savings.h"

#include <algorithm>
#include <utility>

namespace perebor {
namespace {

// Smaller formulas share so many subformulas with their neighbours in a tree that their
// collections are mostly there already.
constexpr uint32_t kLeastWide = 32;
constexpr unsigned kDisjointClauses = 3;
// A longer clause would leave few others disjoint from it.
constexpr size_t kLongestWitness = 64;

constexpr uint64_t kMostRestrictions = 1'000'000;
constexpr size_t kMostVariablesListed = 10'000;

// The rules leave a clause, and a conjunction of literals, as a path with one twig at its end.
Weight weightOfPath(int64_t literals) { return {literals, literals > 1 ? 1 : 0}; }

}  // namespace

// RestrictSimplify keeps two formulas for each variable of each subformula.
bool savingsAreInReach(const Store& store, Formula f) {
  const size_t variables = variablesOf(store, f).size();
  uint64_t entries = 0;
  Postorder postorder;
  for (const Formula g : postorder.of(store, f))
    entries += std::min<size_t>(store.size(g), variables);
  return entries <= kMostRestrictions && variables <= kMostVariablesListed;
}

bool Savings::appendClause(Formula f, std::vector<Lit>& literals) const {
  for (Formula y; (y = topLiteral(store_, ~f)) != kFalse;) {
    literals.push_back(store_.lit(~y));
    f = ~y == store_.left(f) ? store_.right(f) : store_.left(f);
  }
  if (store_.isLiteral(f)) literals.push_back(store_.lit(f));
  return store_.isLiteral(f);
}

// Finds the operands, and returns whether the formula is wide.
bool Savings::split() {
  top_.units.clear();
  top_.peel(store_, f_);
  stack_.clear();
  Formula first = top_.body;
  for (; store_.kind(first) == Kind::And; first = store_.left(first)) stack_.push_back(first);

  std::vector<Lit> used;
  unsigned disjoint = 0;
  const auto note = [&](Formula operand) {
    literals_.clear();
    if (!appendClause(operand, literals_) || literals_.size() > kLongestWitness) return;
    const auto shared =
        std::find_first_of(literals_.begin(), literals_.end(), used.begin(), used.end());
    if (shared != literals_.end()) return;
    used.insert(used.end(), literals_.begin(), literals_.end());
    ++disjoint;
  };
  for (note(first); !stack_.empty(); stack_.pop_back()) {
    note(store_.right(stack_.back()));
    if (disjoint == kDisjointClauses) break;
    first = stack_.back();
  }
  operands_.assign(1, first);
  for (size_t i = stack_.size(); i-- > 0;) operands_.push_back(store_.right(stack_[i]));
  return operands_.size() > 1;
}

void Savings::index() {
  const size_t codes = 2 * (size_t{variables_.back()} + 1);
  if (occurrences_.size() < codes) {
    occurrences_.resize(codes);
    isTrue_.resize(codes);
  }
  for (const Var var : variables_) {
    for (const bool value : {false, true}) occurrences_[Lit(var, value).code()].clear();
  }
  clauses_ = {};
  clauseWeight_ = {};
  parts_.clear();
  isPart_.clear();
  restrictedParts_.clear();
  for (const Formula operand : operands_) {
    literals_.clear();
    isPart_.push_back(parts_.empty() || !appendClause(operand, literals_));
    if (isPart_.back()) {
      parts_.push_back(operand);
      continue;
    }
    for (const Lit lit : literals_) occurrences_[lit.code()].push_back(clauses_.size());
    clauses_.add(literals_);
    clauseWeight_ = clauseWeight_ + Weight::of(store_, operand);
  }
  // No operand has the variable of a literal at the top.
  for (const Peeled::Unit& unit : top_.units) {
    const Lit lit = store_.lit(unit.literal);
    occurrences_[lit.code()].push_back(clauses_.size());
    clauses_.add({lit});
    clauseWeight_ = clauseWeight_ + weightOfPath(1);
  }
  isTouched_.assign(clauses_.size(), 0);
  work_ += store_.size(f_);
}

void Savings::consider(Formula f) {
  f_ = f;
  variables_.clear();
  wide_ = store_.size(f) >= kLeastWide && split();
  if (!wide_) {
    whole_ = &collections_.of(f);
    for (const Restrictions& x : *whole_) variables_.push_back(x.var);
    return;
  }
  for (const Formula g : postorder_.of(store_, f)) {
    if (store_.isLiteral(g)) variables_.push_back(store_.lit(g).var());
  }
  std::sort(variables_.begin(), variables_.end());
  index();
}

Formula Savings::restriction(Lit y) {
  if (!wide_) return collections_.at(f_, y);
  stack_.clear();
  for (size_t i = 0; i < operands_.size(); ++i) {
    const Formula g = operands_[i];
    if (isPart_[i]) {
      stack_.push_back(collections_.at(g, y));
    } else {
      stack_.push_back(store_.mayContain(g, y.var()) ? simplifier_.restrict(g, y) : g);
    }
  }
  Peeled whole{top_.units, simplifier_.conjoin(stack_)};
  for (Peeled::Unit& unit : whole.units) {
    const Lit lit = store_.lit(unit.literal);
    if (lit.var() == y.var()) unit.literal = Formula::constant(lit == y);
  }
  return whole.rollUp(store_);
}

void Savings::flattenParts(Lit y) {
  stack_.clear();
  for (const Formula part : parts_) stack_.push_back(collections_.at(part, y));
  if (stack_ == restrictedParts_) return;
  restrictedParts_ = stack_;
  partClauses_ = {};
  irregular_.clear();
  while (!stack_.empty()) {
    const Formula g = stack_.back();
    stack_.pop_back();
    literals_.clear();
    if (store_.kind(g) == Kind::And) {
      stack_.insert(stack_.end(), {store_.left(g), store_.right(g)});
    } else if (g == kFalse || appendClause(g, literals_)) {
      partClauses_.add(literals_);
    } else if (g != kTrue) {
      irregular_.push_back(g);
    }
  }
}

// Propagates one clause, and returns false at a conflict.
inline bool Savings::visit(Clause clause) {
  const Lit* open = nullptr;
  for (const Lit& lit : clause) {
    if (isTrue_[(~lit).code()] != 0) continue;
    if (isTrue_[lit.code()] != 0 || open != nullptr) return true;
    open = &lit;
  }
  if (open == nullptr) return false;
  isTrue_[open->code()] = 1;
  trail_.push_back(*open);
  return true;
}

bool Savings::propagate() {
  for (size_t next = 0; next < trail_.size();) {
    for (; next < trail_.size(); ++next) {
      const Lit lit = trail_[next];
      for (const Lit side : {~lit, lit}) {
        work_ += occurrences_[side.code()].size();
        for (const uint32_t clause : occurrences_[side.code()]) {
          if (std::exchange(isTouched_[clause], 1) == 0) touched_.push_back(clause);
          if (side != lit && !visit(clauses_[clause])) return false;
        }
      }
    }
    work_ += partClauses_.size();
    for (const Clause clause : partClauses_) {
      if (!visit(clause)) return false;
    }
  }
  return true;
}

inline Weight Savings::weightLeftOf(Clause clause) const {
  int64_t open = 0;
  for (const Lit lit : clause) {
    if (isTrue_[lit.code()] != 0) return {};
    open += 1 - isTrue_[(~lit).code()];
  }
  return weightOfPath(open);
}

// Nothing, if it could depend on the order in which the literals are set, or could set more.
std::optional<Weight> Savings::weightLeftOf(Formula irregular) {
  Formula left = irregular;
  work_ += trail_.size();
  for (const Lit lit : trail_) {
    if (!store_.mayContain(irregular, lit.var())) continue;
    const Formula after = simplifier_.restrict(irregular, lit);
    if (after == irregular) continue;
    if (left != irregular || (after != kTrue && store_.kind(after) != Kind::Or)) return {};
    left = after;
  }
  return Weight::of(store_, left);
}

std::optional<Weight> Savings::propagated() {
  if (!propagate()) return Weight();
  Weight left = clauseWeight_;
  for (const uint32_t clause : touched_) {
    left = left + weightLeftOf(clauses_[clause]) - weightOfPath(clauses_[clause].size());
  }
  for (const Clause clause : partClauses_) left = left + weightLeftOf(clause);
  for (const Formula g : irregular_) {
    const std::optional<Weight> weight = weightLeftOf(g);
    if (!weight) return {};
    left = left + *weight;
  }
  // Each literal that followed from y stays. If only literals do, the last two are a twig.
  left.leaves += static_cast<int64_t>(trail_.size()) - 1;
  return left.twigs == 0 ? weightOfPath(left.leaves) : left;
}

Weight Savings::weightAfter(Lit y) {
  std::optional<Weight> weight;
  if (wide_) {
    flattenParts(y);
    isTrue_[y.code()] = 1;
    trail_.assign(1, y);
    weight = propagated();
    for (const Lit lit : trail_) isTrue_[lit.code()] = 0;
    for (const uint32_t clause : touched_) isTouched_[clause] = 0;
    touched_.clear();
  }
  return weight ? *weight : Weight::of(store_, restriction(y));
}

Weight Savings::of(size_t index) {
  if (!wide_) return savingsOf(store_, f_, (*whole_)[index]);
  const Var x = variables_[index];
  const Weight w = Weight::of(store_, f_);
  return (w - weightAfter(Lit(x, false))) + (w - weightAfter(Lit(x, true)));
}

}  // namespace perebor

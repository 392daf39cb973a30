#include "qbf/player.h"

#include <array>

#include "support/sorting.h"

namespace perebor::qbf {

Player::Player(const Store& store, Var first, Var end, const Assignment& line, Monitor& monitor)
    : store_(store),
      first_(first),
      end_(end),
      line_(line),
      monitor_(monitor),
      solver_(0, {}, monitor) {}

// Afterwards a gate with one use is new to the solver, and needs no variable if its reader is a
// gate of the same kind.
void Player::countUses(std::span<const Formula> roots, NodeMap<uint32_t>& uses) {
  uses.clear();
  for (conjuncts_.assign(roots.begin(), roots.end()); !conjuncts_.empty();) {
    const Formula f = conjuncts_.back();
    conjuncts_.pop_back();
    monitor_.due();
    if (uses.contains(f)) {
      ++uses.at(f);
    } else if (isInput(f) || names_.count(f.node()) != 0) {
      uses.set(f, 2);
    } else {
      uses.set(f, 1);
      conjuncts_.push_back(store_.left(f));
      conjuncts_.push_back(store_.right(f));
    }
  }
}

Lit Player::literalFor(Formula f) {
  constexpr uint64_t kVariableBytes = 200;
  const auto [name, isNew] = names_.try_emplace(f.node(), solver_.variables());
  if (isNew) {
    solver_.addVariable();
    meanings_.push_back(f.plain());
    if (store_.isLiteral(f) && !isGiven(f) && store_.lit(f).var() < end_) {
      own_.push_back(name->second);
      solver_.prefer(Lit(name->second, line_[store_.lit(f).var()]));
    }
    bytes_ += kVariableBytes;
  }
  return {name->second, !f.negated()};
}

// Leaves the disjunction in clause_. An Or of up to `smallSize` leaves is opened even if shared.
void Player::gatherDisjuncts(std::span<const Formula> any, const NodeMap<uint32_t>& uses,
                             uint32_t smallSize) {
  clause_.clear();
  for (disjuncts_.assign(any.begin(), any.end()); !disjuncts_.empty();) {
    const Formula f = disjuncts_.back();
    disjuncts_.pop_back();
    if (store_.kind(f) == Kind::Or && !isGiven(f) &&
        ((uses.contains(f) && uses.at(f) == 1) || store_.size(f) <= smallSize)) {
      disjuncts_.push_back(store_.left(f));
      disjuncts_.push_back(store_.right(f));
    } else {
      clause_.push_back(literalFor(f));
    }
  }
}

void Player::add(Clause clause) {
  constexpr uint64_t kClauseBytes = 40;
  solver_.add(clause);
  bytes_ += kClauseBytes + 2 * sizeof(Lit) * clause.size();
  monitor_.due(4 + clause.size());
}

// Tseitin's clauses. Half of them would do, but propagation in both directions is far stronger.
void Player::define(Var var, const NodeMap<uint32_t>& uses) {
  const Formula f = meanings_[var];
  const Lit gate(var, true);
  if (isInput(f)) {
    inputs_.add({});
  } else if (store_.kind(f) == Kind::Xor) {
    const Lit a = literalFor(store_.left(f));
    const Lit b = literalFor(store_.right(f));
    inputs_.add({a, ~a, b, ~b});
    for (const bool flipA : {false, true}) {
      for (const bool flipB : {false, true})
        add(std::array{a ^ flipA, b ^ flipB, gate ^ (flipA == flipB)});
    }
  } else {
    gatherDisjuncts(std::array{~store_.left(f), ~store_.right(f)}, uses, 0);
    inputs_.add(clause_);
    for (const Lit negatedInput : clause_) add(std::array{~gate, ~negatedInput});
    clause_.push_back(gate);
    add(clause_);
  }
}

// Follows the literals of new requirements down through the gates.
void Player::findGivens() {
  helps_.resize(2 * meanings_.size());
  while (!helpful_.empty()) {
    const Lit lit = helpful_.back();
    helpful_.pop_back();
    if (helps_[lit.code()]) continue;
    helps_[lit.code()] = true;
    if (const Formula f = meaningOf(lit); isGiven(f)) {
      givens_.push_back(keyed(store_.highestVariable(f), lit.code()));
      newlyGiven_.push_back(f);
    }
    for (const Lit input : inputs_[lit.var()]) helpful_.push_back(input ^ lit.positive());
  }
  if (!newlyGiven_.empty()) sortNumbers(givens_);
}

const std::vector<Formula>& Player::require(std::span<const Formula> any, NodeMap<uint32_t>& uses) {
  // Clauses that begin alike share gates, and are still best left whole.
  constexpr uint32_t kShortClause = 8;
  const auto addClause = [&](std::span<const Formula> disjuncts) {
    gatherDisjuncts(disjuncts, uses, kShortClause);
    add(clause_);
    helpful_.insert(helpful_.end(), clause_.begin(), clause_.end());
  };
  newlyGiven_.clear();
  if (any.size() == 1 && any[0].isConstant()) {
    if (any[0] == kFalse) add({});
    return newlyGiven_;
  }
  countUses(any, uses);
  if (any.size() == 1) {
    conjuncts_.assign(1, any[0]);
  } else {
    addClause(any);
  }
  while (!conjuncts_.empty()) {
    const Formula f = conjuncts_.back();
    conjuncts_.pop_back();
    const bool splits = store_.kind(f) == Kind::And && !isGiven(f);
    // The links of a chain are too many to remember.
    if (!(splits && uses.contains(f) && uses.at(f) == 1) && !required_.insert(f.code()).second)
      continue;
    if (splits) {
      conjuncts_.push_back(store_.right(f));
      conjuncts_.push_back(store_.left(f));
    } else {
      addClause({&f, 1});
    }
  }
  while (inputs_.size() < meanings_.size()) define(static_cast<Var>(inputs_.size()), uses);
  findGivens();
  return newlyGiven_;
}

// A last move that relies on few given formulas answers many of the opponent's plays at once. So
// the solver first tries, briefly, to do without those that are true.
sat::Verdict Player::move(const std::vector<uint8_t>& values, bool isLast, uint64_t deadline,
                          Assignment& line) {
  constexpr uint64_t kWishingConflicts = 10;
  const auto holds = [&](Formula f) { return (values[f.node()] != 0) != f.negated(); };
  assumptions_.clear();
  wishes_.clear();
  for (const uint64_t given : givens_) {
    const Lit lit = Lit::fromCode(itemOf(given));
    if (!holds(meaningOf(lit))) {
      assumptions_.push_back(~lit);
    } else if (isLast && !helps_[(~lit).code()]) {
      wishes_.push_back(~lit);
    }
  }
  monitor_.due(givens_.size() / 2);
  sat::Verdict verdict = sat::Verdict::Unknown;
  if (!wishes_.empty()) {
    solver_.wish(wishes_);
    verdict = solver_.solve(assumptions_, kWishingConflicts);
    solver_.wish({});
  }
  if (verdict == sat::Verdict::Unknown) verdict = solver_.solveUntil(deadline, assumptions_);
  if (verdict != sat::Verdict::Satisfiable) return verdict;
  for (const Var var : own_) line[store_.lit(meanings_[var]).var()] = solver_.model()[var];
  return verdict;
}

// A core lists the latest assumptions first. Assumed in that order, it often shrinks.
void Player::explain(std::vector<Formula>& reason) {
  constexpr uint64_t kShrinkingConflicts = 20;
  std::vector<Lit> core = solver_.core();
  while (core.size() > 1 &&
         solver_.solve(core, kShrinkingConflicts) == sat::Verdict::Unsatisfiable &&
         solver_.core().size() < core.size()) {
    core = solver_.core();
  }
  reason.clear();
  for (const Lit lit : core) reason.push_back(meaningOf(lit));
}

}  // namespace perebor::qbf

#include "qbf/reduction.h"

#include <algorithm>

#include "formula/substitution.h"
#include "formula/truth_table.h"
#include "support/invariant.h"

namespace perebor::qbf {
namespace {

// Whether f, with its sign, is new to the map.
bool markSigned(NodeMap<uint8_t>& signs, Formula f) {
  const uint8_t before = signs.contains(f) ? signs.at(f) : 0;
  const uint8_t after = before | (f.negated() ? 2 : 1);
  signs.set(f, after);
  return after != before;
}

}  // namespace

Reduction::Reduction(Game& game, Assignment& line)
    : game_(game),
      line_(line),
      variables_(game.variables()),
      place_(2 * size_t{game.variables()}) {}

void Reduction::reset() {
  for (const Var var : seen_) variables_[var] = {};
  seen_.clear();
  setSignature_ = 0;
  conjuncts_.clear();
  occurrences_.clear();
  dirty_.clear();
  maybePure_.clear();
  added_.clear();
}

Reduction::Variable& Reduction::touch(Var var) {
  Variable& variable = variables_[var];
  if (!std::exchange(variable.seen, true)) {
    seen_.push_back(var);
    maybePure_.push_back(var);
  }
  return variable;
}

void Reduction::set(Lit lit) {
  Variable& variable = touch(lit.var());
  variable.set = true;
  variable.value = lit.positive();
  line_[lit.var()] = lit.positive();
  setSignature_ |= uint64_t{1} << (lit.var() & 63);
  for (uint32_t at = variable.last; at != 0; at = occurrences_[at - 1].previous) {
    const uint32_t index = occurrences_[at - 1].conjunct;
    if (!std::exchange(conjuncts_[index].dirty, true)) dirty_.push_back(index);
  }
}

Formula Reduction::underAssignment(Formula f) {
  Store& store = game_.store;
  const auto shortcut = [&](Formula g) -> std::optional<Formula> {
    ++work_;
    if ((store.signature(g) & setSignature_) == 0) return g;
    if (!store.isLiteral(g)) return std::nullopt;
    const Variable& variable = variables_[store.lit(g).var()];
    return variable.set ? Formula::constant(variable.value) : g;
  };
  return rewriter_.run(store, f, shortcut, [&](Formula g, std::span<const Formula> inputs) {
    bool same = true;
    for (unsigned i = 0; i < inputs.size(); ++i) same &= inputs[i] == store.child(g, i);
    if (same) return g;
    return store.kind(g) == Kind::Table
               ? foldedLike(store, g, inputs)
               : foldedWithTwins(store, store.kind(g), inputs[0], inputs[1]);
  });
}

// Appends the literals that f may rise with, not yet linked to their variables.
void Reduction::listOccurrences(Formula f) {
  const Store& store = game_.store;
  const size_t first = occurrences_.size();
  visited_.clear();
  for (stack_.assign(1, f); !stack_.empty(); ++work_) {
    const Formula g = stack_.back();
    stack_.pop_back();
    if (store.isLiteral(g)) {
      const Lit lit = store.lit(g);
      uint32_t& at = place_[lit.code()];
      if (at < first || at >= occurrences_.size() || occurrences_[at].lit != lit) {
        at = static_cast<uint32_t>(occurrences_.size());
        occurrences_.push_back({lit, 0, static_cast<uint32_t>(conjuncts_.size()), 0});
      }
      ++occurrences_[at].leaves;
    } else if (!markSigned(visited_, g)) {
      continue;
    } else if (store.kind(g) == Kind::And || store.kind(g) == Kind::Or) {
      stack_.push_back(store.left(g));
      stack_.push_back(store.right(g));
    } else {
      for (unsigned i = 0; i < store.arity(g); ++i) {
        const uint64_t low = store.table(g) & ~truth::kInput[i];
        const uint64_t high = (store.table(g) & truth::kInput[i]) >> (1U << i);
        if ((high & ~low) != 0) stack_.push_back(store.child(g, i));
        if ((low & ~high) != 0) stack_.push_back(~store.child(g, i));
      }
    }
  }
}

// The occurrences from `first` on are those of f.
Formula Reduction::universallyReduced(Formula f, uint32_t first) {
  const std::span<const Occurrence> own = std::span(occurrences_).subspan(first);
  Var from = 0;
  for (const Occurrence& occurrence : own) {
    if (isProvers(occurrence.lit.var())) from = std::max(from, occurrence.lit.var() + 1);
  }
  if (from > game_.store.highestVariable(f)) return f;
  const auto reducible = [&](Lit lit) {
    const uint32_t at = place_[(~lit).code()];
    return lit.var() >= from &&
           (at < first || at >= occurrences_.size() || occurrences_[at].lit != ~lit);
  };
  // Set for this conjunct only.
  const uint64_t signature = std::exchange(setSignature_, 0);
  bool leading = false;
  for (const Occurrence& occurrence : own) {
    if (!reducible(occurrence.lit)) continue;
    const Var var = occurrence.lit.var();
    variables_[var].set = true;
    variables_[var].value = !occurrence.lit.positive();
    setSignature_ |= uint64_t{1} << (var & 63);
    leading |= var < blockEnd_;
  }
  const Formula reduced = underAssignment(f);
  setSignature_ = signature;
  for (const Occurrence& occurrence : own) {
    if (!reducible(occurrence.lit)) continue;
    variables_[occurrence.lit.var()].set = false;
    if (reduced == kFalse) line_[occurrence.lit.var()] = !occurrence.lit.positive();
  }
  return leading && reduced != kFalse ? f : reduced;
}

// Adds the conjuncts of f. False if the spoiler has won.
bool Reduction::add(Formula f) {
  const Store& store = game_.store;
  for (pending_.assign(1, f); !pending_.empty();) {
    const Formula given = pending_.back();
    pending_.pop_back();
    if (given == kFalse) return false;
    if (given == kTrue || !markSigned(added_, given)) continue;
    if (store.kind(given) == Kind::And) {
      pending_.push_back(store.right(given));
      pending_.push_back(store.left(given));
      continue;
    }
    const auto first = static_cast<uint32_t>(occurrences_.size());
    listOccurrences(given);
    bool stale = false;
    for (size_t at = first; at < occurrences_.size(); ++at) {
      stale |= variables_[occurrences_[at].lit.var()].set;
    }
    const Formula g = stale ? underAssignment(given) : universallyReduced(given, first);
    if (g != given || store.isLiteral(g)) {
      occurrences_.resize(first);
      g != given ? pending_.push_back(g) : set(store.lit(g));
      continue;
    }
    const auto end = static_cast<uint32_t>(occurrences_.size());
    for (uint32_t at = first; at < end; ++at) {
      Variable& variable = touch(occurrences_[at].lit.var());
      ++variable.conjuncts[occurrences_[at].lit.code() & 1];
      occurrences_[at].previous = std::exchange(variable.last, at + 1);
    }
    conjuncts_.push_back({g, first, end});
  }
  return true;
}

void Reduction::remove(Conjunct& conjunct) {
  for (uint32_t at = conjunct.first; at < conjunct.end; ++at) {
    const Lit lit = occurrences_[at].lit;
    PEREBOR_ASSERT(variables_[lit.var()].conjuncts[lit.code() & 1] > 0);
    if (--variables_[lit.var()].conjuncts[lit.code() & 1] == 0) maybePure_.push_back(lit.var());
  }
  conjunct.f = kTrue;
}

// False if the spoiler has won.
bool Reduction::propagate() {
  size_t done = 0;
  do {
    for (; done < dirty_.size(); ++done) {
      const Formula f = underAssignment(conjuncts_[dirty_[done]].f);
      remove(conjuncts_[dirty_[done]]);
      if (!add(f)) return false;
    }
    while (!maybePure_.empty()) {
      const Var var = maybePure_.back();
      maybePure_.pop_back();
      const Variable& variable = variables_[var];
      if (variable.set || (variable.conjuncts[0] == 0) == (variable.conjuncts[1] == 0)) continue;
      set(Lit(var, (variable.conjuncts[0] != 0) == isProvers(var)));
    }
  } while (done < dirty_.size());
  return true;
}

bool Reduction::split(Formula f, std::optional<Lit> move, Var blockEnd, std::vector<Part>& parts) {
  blockEnd_ = blockEnd;
  while (true) {
    reset();
    if (move) set(*move);
    move.reset();
    negated_ = game_.store.kind(f) == Kind::Or;
    if (!add(f ^ negated_) || !propagate()) return negated_;
    const size_t first = parts.size();
    listParts(parts);
    if (parts.size() != first + 1 || parts.back().move) return !negated_;
    f = parts.back().f;
    parts.pop_back();
  }
}

}  // namespace perebor::qbf

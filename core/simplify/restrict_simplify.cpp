#include "simplify/restrict_simplify.h"

#include <algorithm>

#include "formula/restriction.h"
#include "support/invariant.h"

namespace perebor {
namespace {

// Ends every collection, and stands for all the variables that the subformula lacks. Their F_w is
// mostly the subformula itself, but transformations 1, 2 and 5 can improve it.
constexpr Var kAbsent = 1U << 28;

// Whether a simplified f is y, or ∧-depends or ∨-depends on it (section 2). The rules leave such
// literals in a chain at the top.
bool dependsThrough(const Store& store, Formula f, Formula y, Kind kind) {
  while (store.kind(f) == kind) {
    const Formula left = store.left(f);
    const Formula right = store.right(f);
    if (left == y || right == y) return true;
    f = store.isLiteral(left) ? right : left;
  }
  return f == y;
}

// Lemma 2 for each F_y of a simplified, non-trivial F, and Theorem 2 for them all.
bool savesEnough(const Store& store, Formula f, const std::vector<Restrictions>& collection) {
  Weight savings;
  for (const Restrictions& x : collection) {
    if (x.var == kAbsent) continue;
    for (const Formula fy : x.when) {
      if (store.size(fy) >= store.size(f) || store.twigs(fy) > store.twigs(f)) return false;
    }
    savings = savings + savingsOf(store, f, x);
  }
  return meetsTheorem2(savings, Weight::of(store, f));
}

// The claim in the proof of Lemma 7: w(F_y) ≤ w(G_y) + w(H_y), unless two literals make a twig.
bool weighsNoMoreThanItsParts(const Store& store, Formula fy, Formula gy, Formula hy) {
  return (store.isLiteral(gy) && store.isLiteral(hy)) ||
         !(Weight::of(store, gy) + Weight::of(store, hy) < Weight::of(store, fy));
}

}  // namespace

void RestrictSimplify::forget() {
  ranges_.clear();
  pool_.clear();
}

void RestrictSimplify::collect(Formula f) {
  stack_.assign(1, f.plain());
  while (!stack_.empty()) {
    const Formula g = stack_.back();
    if (ranges_.contains(g)) {
      stack_.pop_back();
    } else if (!store_.isTrivial(g) && !ranges_.contains(store_.left(g))) {
      stack_.push_back(store_.left(g).plain());
    } else if (!store_.isTrivial(g) && !ranges_.contains(store_.right(g))) {
      stack_.push_back(store_.right(g).plain());
    } else {
      initialize(g);
      while (transform()) {
      }
      PEREBOR_ASSERT(store_.isTrivial(g) || savesEnough(store_, g, current_));
      const auto begin = static_cast<uint32_t>(pool_.size());
      pool_.insert(pool_.end(), current_.begin(), current_.end());
      ranges_.set(g, {begin, static_cast<uint32_t>(pool_.size())});
      work_ += 2 * current_.size();
    }
  }
}

Formula RestrictSimplify::at(Formula f, Lit y) {
  if (!ranges_.contains(f)) collect(f);
  const auto absent = pool_.begin() + ranges_.at(f).end - 1;
  const auto found = std::lower_bound(pool_.begin() + ranges_.at(f).begin, absent, y.var(),
                                      [](const Restrictions& x, Var var) { return x.var < var; });
  return (found->var == y.var() ? found : absent)->when[y.positive() ? 1 : 0] ^ f.negated();
}

const std::vector<Restrictions>& RestrictSimplify::of(Formula f) {
  collect(f);
  const Range range = ranges_.at(f);
  current_.assign(pool_.begin() + range.begin, pool_.begin() + range.end - 1);
  for (Restrictions& x : current_) x.when = {x.when[0] ^ f.negated(), x.when[1] ^ f.negated()};
  return current_;
}

// F_y := Simplify(G_y ∧ H_y), for F = G ∧ H.
void RestrictSimplify::initialize(Formula f) {
  current_.clear();
  if (store_.isLiteral(f)) current_.push_back({store_.lit(f).var(), {kFalse, kTrue}});
  if (store_.isTrivial(f)) {
    current_.push_back({kAbsent, {f, f}});
    return;
  }

  const Formula g = store_.left(f);
  const Formula h = store_.right(f);
  uint32_t inG = ranges_.at(g).begin;
  uint32_t inH = ranges_.at(h).begin;
  const auto take = [&](uint32_t& next, Formula side, Var var) -> std::array<Formula, 2> {
    const auto& when = pool_[pool_[next].var == var ? next++ : ranges_.at(side).end - 1].when;
    return {when[0] ^ side.negated(), when[1] ^ side.negated()};
  };
  for (Var var = 0; var != kAbsent;) {
    var = std::min(pool_[inG].var, pool_[inH].var);
    const auto gs = take(inG, g, var);
    const auto hs = take(inH, h, var);
    Restrictions x{var, {}};
    for (const int value : {0, 1}) {
      x.when[value] = simplifier_.conjoin(std::array{gs[value], hs[value]});
      PEREBOR_ASSERT(weighsNoMoreThanItsParts(store_, x.when[value], gs[value], hs[value]));
    }
    current_.push_back(x);
  }
}

Formula& RestrictSimplify::entry(Lit y) {
  const auto found = std::lower_bound(current_.begin(), current_.end(), y.var(),
                                      [](const Restrictions& x, Var var) { return x.var < var; });
  return found->when[y.positive() ? 1 : 0];
}

bool RestrictSimplify::appears(Var var, Formula f) {
  if (!store_.mayContain(f, var)) return false;
  return store_.highestVariable(f) < 64 || simplifier_.restrict(f, Lit(var, true)) != f;
}

// One pass over the pairs with F_x = y. Returns whether another is needed.
bool RestrictSimplify::transform() {
  bool changed = false;
  for (const Restrictions& x : current_) {
    for (const bool value : {true, false}) {
      const Formula y = x.when[value ? 1 : 0];
      const Formula z = x.when[value ? 0 : 1];
      if (!store_.isLiteral(y)) continue;
      if (!store_.isLiteral(z)) {
        changed |= transformByPair(Lit(x.var, value), store_.lit(y));
        continue;
      }
      // Transformations 1 and 2: F is y, or (x ∧ y) ∨ (x̄ ∧ z), and that settles every F_w.
      Formula whole = y;
      if (y != z) {
        const Formula selector = store_.literal(Lit(x.var, value));
        const Formula first = store_.conjunction(selector, y);
        whole = store_.disjunction(first, store_.conjunction(~selector, z));
      }
      for (Restrictions& w : current_) {
        w.when = {simplifier_.restrict(whole, Lit(w.var, false)),
                  simplifier_.restrict(whole, Lit(w.var, true))};
      }
      return false;
    }
  }
  return changed;
}

// Transformations 3 to 5, given F_x = y.
bool RestrictSimplify::transformByPair(Lit x, Lit y) {
  bool changed = requireDependence(x, y, Kind::Or);
  changed |= requireDependence(x, ~y, Kind::And);
  const Formula literalY = store_.literal(y);
  for (Restrictions& z : current_) {
    if (z.var == x.var() || z.var == y.var()) continue;
    for (Formula& fz : z.when) {
      if (fz == literalY || appears(x.var(), fz)) continue;
      fz = literalY;
      changed = true;
    }
  }
  return changed;
}

// Transformation 3 makes F_y either 1 or x ∨ (F_y|x=0), and 4 makes F_ȳ either 0 or x̄ ∧ (F_ȳ|x=0).
// Both (b) cases always match, and would take turns for ever at moving their literals to the top.
// Their purpose is that F_y depends on the literal, so one that does is left alone.
bool RestrictSimplify::requireDependence(Lit x, Lit y, Kind kind) {
  Formula& fy = entry(y);
  const Formula before = fy;
  const Formula literal = store_.literal(x) ^ (kind == Kind::And);
  if (!appears(x.var(), fy)) {
    fy = Formula::constant(kind == Kind::Or);
  } else if (!dependsThrough(store_, fy, literal, kind)) {
    fy = folded(store_, kind, literal, simplifier_.restrict(fy, ~x));
  }
  return fy != before;
}

}  // namespace perebor

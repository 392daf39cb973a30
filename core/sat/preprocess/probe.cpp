#include <algorithm>

#include "sat/preprocess/preprocess.h"
#include "sat/propagator.h"

namespace perebor::sat {
namespace {

class Prober {
 public:
  Prober(Problem& problem, Redundant redundant, Monitor& monitor)
      : problem_(problem),
        monitor_(monitor),
        redundant_(redundant),
        propagator_(problem.variables(), problem.clauses),
        impliedBy_(2 * size_t{problem.variables()}, kNobody),
        merged_(problem.variables()) {
    for (const Clause clause : problem.clauses) handles_.push_back(propagator_.add(clause));
  }

  // Failed literals and vivification each get this much work.
  void run(uint64_t budget) {
    deadline_ = monitor_.work() + budget;
    for (Var var = 0; var < problem_.variables() && goesOn(); ++var) tryBothValues(var);
    deadline_ = monitor_.work() + budget;
    for (size_t i = 0; i < handles_.size(); ++i) vivify(problem_.clauses[i], handles_[i]);
    if (propagator_.refuted()) return problem_.refute();

    problem_.clauses = {};
    for (const Clause clause : implied_) {
      if (dropFalseLiterals(clause)) addNormalized(problem_.clauses, literals_);
    }
    for (const Lit lit : propagator_.trail()) problem_.fix(lit);
    problem_.compact();
  }

 private:
  static constexpr Var kNobody = UINT32_MAX;

  bool goesOn() {
    if (monitor_.due(1 + propagator_.takeWork())) monitor_.report({});
    return !propagator_.refuted() && monitor_.work() < deadline_;
  }

  // False if the clause is satisfied.
  bool dropFalseLiterals(Clause clause) {
    literals_.clear();
    for (const Lit lit : clause) {
      if (propagator_.isTrue(lit)) return false;
      if (!propagator_.isFalse(lit)) literals_.push_back(lit);
    }
    return true;
  }

  void tryBothValues(Var var) {
    if (propagator_.isSet(var) || merged_[var]) return;
    literals_.clear();  // those that turn out to be facts
    for (const Lit lit : {Lit(var, true), Lit(var, false)}) {
      const uint32_t start = propagator_.trailSize() + 1;
      propagator_.decide(lit);
      if (!propagator_.propagate()) {
        literals_.push_back(propagator_.learn().lit);
        propagator_.backtrack(0);
        break;
      }
      for (const Lit implied : propagator_.trail().subspan(start)) {
        if (lit.positive()) {
          impliedBy_[implied.code()] = var;
        } else if (impliedBy_[implied.code()] == var) {
          literals_.push_back(implied);
        } else if (impliedBy_[(~implied).code()] == var && !merged_[implied.var()]) {
          merged_[implied.var()] = true;
          implied_.add({~lit, implied});
          implied_.add({lit, ~implied});
        }
      }
      propagator_.backtrack(0);
    }
    for (const Lit& fact : literals_) propagator_.add({&fact, 1});
  }

  // Makes the literals false in turn. One that is false already is not needed, nor is any after a
  // conflict or a true one (Piette, Hamadi and Saïs 2008).
  void vivify(Clause clause, Propagator::Reason handle) {
    if (!dropFalseLiterals(clause)) return;
    const bool drops = redundant_ == Redundant::Drop;
    if (literals_.size() > (drops ? 1 : 2) && goesOn()) {
      if (drops) propagator_.remove(literals_, handle);
      bool derived = false;
      size_t kept = 0;
      for (const Lit lit : literals_) {
        if (propagator_.isFalse(lit)) continue;
        literals_[kept++] = lit;
        if (!propagator_.isTrue(lit)) propagator_.decide(~lit);
        derived = propagator_.isTrue(lit) || !propagator_.propagate();
        if (derived) break;
      }
      propagator_.backtrack(0);
      if (drops && derived && kept > 1) return;
      const bool shortened = kept < literals_.size();
      literals_.resize(kept);
      if (drops || shortened) propagator_.add(literals_);
    }
    implied_.add(literals_);
  }

  Problem& problem_;
  Monitor& monitor_;
  Redundant redundant_;
  Propagator propagator_;
  std::vector<Propagator::Reason> handles_;  // of the problem's clauses
  uint64_t deadline_ = 0;
  std::vector<Var> impliedBy_;  // by literal: the last variable whose truth implied it
  std::vector<bool> merged_;
  Clauses implied_;  // with the trail, these are equivalent to the problem's clauses
  std::vector<Lit> literals_;
};

}  // namespace

void propagateUnits(Problem& problem, Monitor& monitor) {
  Prober(problem, Redundant::Keep, monitor).run(0);
}

void probe(Problem& problem, Redundant redundant, Monitor& monitor) {
  constexpr uint64_t kLeastWork = 500'000;
  constexpr uint64_t kWorkALiteral = 20;
  constexpr uint64_t kMostWork = 5'000'000;
  const uint64_t work = kLeastWork + kWorkALiteral * problem.clauses.literalCount();
  Prober(problem, redundant, monitor).run(std::min(work, kMostWork));
}

}  // namespace perebor::sat

#include "models/lister.h"

#include "formula/tseitin.h"
#include "sat/solver.h"

namespace perebor {
namespace {

// Walks the shown variables in order, false first, and enters only branches that have a model.
// Propagation or the last model found settles most steps, and the solver the rest.
class Lister {
 public:
  Lister(const Cnf& cnf, std::span<const Var> shown, Monitor& monitor)
      : shown_(shown), solver_(cnf.variables, cnf.clauses, monitor), propagator_(cnf.variables) {
    for (const Clause clause : cnf.clauses) propagator_.add(clause);
    for (const Var var : shown) solver_.prefer(Lit(var, false));
  }

  bool first() {
    if (solver_.solve() != sat::Verdict::Satisfiable) return false;
    witness_ = solver_.model();
    descendFrom(0);
    return true;
  }

  bool next() {
    while (!decisions_.empty()) {
      const Lit last = decisions_.back();
      const uint32_t place = places_.back();
      retract();
      if (last.positive() || !enter(place, true)) continue;
      descendFrom(place + 1);
      return true;
    }
    return false;
  }

  Model model() const {
    Model model;
    for (const Var var : shown_) model += witness_[var] ? '1' : '0';
    return model;
  }

 private:
  void descendFrom(uint32_t place) {
    for (; place < shown_.size(); ++place) {
      if (!propagator_.isSet(shown_[place]) && !enter(place, false)) enter(place, true);
    }
  }

  // Decides the value if a model has it.
  bool enter(uint32_t place, bool value) {
    decisions_.emplace_back(shown_[place], value);
    places_.push_back(place);
    propagator_.decide(decisions_.back());
    if (propagator_.propagate()) {
      if (witness_[shown_[place]] == value) return true;
      if (solver_.solve(decisions_) == sat::Verdict::Satisfiable) {
        witness_ = solver_.model();
        return true;
      }
    }
    retract();
    return false;
  }

  void retract() {
    decisions_.pop_back();
    places_.pop_back();
    propagator_.backtrack(static_cast<uint32_t>(decisions_.size()));
  }

  std::span<const Var> shown_;
  sat::Solver solver_;
  sat::Propagator propagator_;
  std::vector<Lit> decisions_;
  std::vector<uint32_t> places_;  // of their variables among the shown
  Assignment witness_;            // a model that agrees with them
};

}  // namespace

std::vector<Model> listBySolver(const Cnf& cnf, std::span<const Var> shown, uint64_t skip,
                                uint32_t limit, Monitor& monitor) {
  Lister lister(withoutXors(cnf), shown, monitor);
  std::vector<Model> models;
  for (uint64_t place = 0; models.size() < limit && (place == 0 ? lister.first() : lister.next());
       ++place) {
    if (place >= skip) models.push_back(lister.model());
    if (monitor.due(shown.size())) monitor.report({});
  }
  return models;
}

}  // namespace perebor

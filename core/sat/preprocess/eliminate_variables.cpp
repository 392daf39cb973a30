#include <algorithm>

#include "sat/literals.h"
#include "sat/preprocess/definition.h"
#include "sat/preprocess/preprocess.h"
#include "support/sorting.h"

namespace perebor::sat {
namespace {

// Subsumption and bounded variable elimination (Eén and Biere 2005). Resolving a variable away
// quantifies it, which keeps the count if it is hidden, or if counted variables define it.
class Eliminator {
 public:
  Eliminator(Problem& problem, uint32_t growth, Monitor& monitor)
      : problem_(problem),
        monitor_(monitor),
        growth_(growth),
        keepsPlain_(std::count(problem.roles.begin(), problem.roles.end(), Role::Defined) > 0),
        deadline_(monitor.work() + kLeastWork + kWorkALiteral * problem.clauses.literalCount()),
        holders_(2 * size_t{problem.variables()}),
        marked_(2 * size_t{problem.variables()}),
        queued_(problem.variables()),
        finder_(problem.variables()) {
    for (const Clause clause : problem.clauses) add(clause);
    problem.clauses = {};
  }

  void run() {
    subsume();
    while (!queue_.empty() && goesOn(1)) {
      std::vector<uint64_t> round;
      for (const Var var : queue_) {
        const size_t clauses = holders_[2 * var].size() + holders_[2 * var + 1].size();
        round.push_back(keyed(static_cast<uint32_t>(clauses), var));
      }
      queue_.clear();
      sortNumbers(round);
      for (size_t i = 0; i < round.size() && goesOn(1); ++i) {
        queued_[itemOf(round[i])] = false;
        tryToEliminate(itemOf(round[i]));
        subsume();
      }
    }
    for (uint32_t index = 0; index < entries_.size(); ++index) {
      if (!entries_[index].removed) problem_.clauses.add(clauses_[index]);
    }
    problem_.compact();
  }

 private:
  static constexpr uint64_t kLeastWork = 2'000'000;
  static constexpr uint64_t kWorkALiteral = 8;

  struct Entry {
    uint32_t signature = 0;  // a bit for each variable, modulo 32
    bool removed = false;
  };

  bool goesOn(uint64_t work) {
    if (monitor_.due(work)) monitor_.report({});
    return monitor_.work() < deadline_;
  }

  void enqueue(Var var) {
    if (!queued_[var]) queue_.push_back(var);
    queued_[var] = true;
  }

  void add(Clause clause) {
    Entry entry;
    for (const Lit lit : clause) {
      holders_[lit.code()].push_back(static_cast<uint32_t>(entries_.size()));
      entry.signature |= 1U << (lit.var() % 32);
      enqueue(lit.var());
    }
    entries_.push_back(entry);
    clauses_.add(clause);
  }

  void remove(uint32_t index) {
    entries_[index].removed = true;
    for (const Lit lit : clauses_[index]) enqueue(lit.var());
  }

  const std::vector<uint32_t>& holdersOf(Lit lit) {
    std::vector<uint32_t>& list = holders_[lit.code()];
    monitor_.due(list.size() / 8);
    std::erase_if(list, [&](uint32_t index) { return entries_[index].removed; });
    return list;
  }

  void mark(uint32_t index, bool value) {
    for (const Lit lit : clauses_[index]) marked_[lit.code()] = value ? 1 : 0;
  }

  // Uses each new clause to remove or shorten others.
  void subsume() {
    for (; subsumed_ < entries_.size() && goesOn(1); ++subsumed_) {
      if (entries_[subsumed_].removed || clauses_[subsumed_].empty()) continue;
      const auto cost = [&](Lit x) {
        return holders_[x.code()].size() + holders_[x.code() ^ 1].size();
      };
      Lit rarest = clauses_[subsumed_][0];
      for (const Lit lit : clauses_[subsumed_]) {
        if (cost(lit) < cost(rarest)) rarest = lit;
      }
      // Among dense clauses this is quadratic, and would use up the time for elimination.
      constexpr size_t kMostCandidates = 1000;
      constexpr size_t kMostForBinary = 100;  // they are many, and seldom subsume anything
      const size_t size = clauses_[subsumed_].size();
      if (size > 1 && cost(rarest) > (size == 2 ? kMostForBinary : kMostCandidates)) continue;
      monitor_.due(cost(rarest) / 4);
      mark(subsumed_, true);
      for (const Lit lit : {rarest, ~rarest}) {
        for (size_t i = 0, end = holders_[lit.code()].size(); i < end; ++i) {
          subsumeOne(subsumed_, holders_[lit.code()][i]);
        }
      }
      mark(subsumed_, false);
    }
  }

  // The literals of `small` are marked.
  void subsumeOne(uint32_t small, uint32_t large) {
    if ((entries_[small].signature & ~entries_[large].signature) != 0) return;
    if (large == small || entries_[large].removed) return;
    size_t shared = 0;
    size_t opposed = 0;
    for (const Lit lit : clauses_[large]) {
      shared += marked_[lit.code()];
      opposed += marked_[lit.code() ^ 1];
    }
    monitor_.due(clauses_[large].size() / 8);
    if (opposed > 1 || shared + opposed < clauses_[small].size()) return;
    remove(large);
    if (opposed == 0) return;
    literals_.clear();
    for (const Lit lit : clauses_[large]) {
      if (marked_[lit.code() ^ 1] == 0) literals_.push_back(lit);
    }
    add(literals_);
  }

  // Whether a clause clashes with the marked one on a second variable.
  bool clashes(uint32_t index, Var pivot) const {
    const Clause clause = clauses_[index];
    return std::any_of(clause.begin(), clause.end(),
                       [&](Lit x) { return marked_[x.code() ^ 1] != 0 && x.var() != pivot; });
  }

  // A clause with only tautologies for resolvents on a hidden literal can be satisfied by flipping
  // that literal (Järvisalo, Biere and Heule 2010), which the projection does not see.
  void removeBlocked(Lit lit) {
    const std::vector<uint32_t>& others = holdersOf(~lit);
    for (const uint32_t index : holdersOf(lit)) {
      mark(index, true);
      size_t i = 0;
      while (i < others.size() && clashes(others[i], lit.var())) ++i;
      mark(index, false);
      if (i == others.size()) {
        problem_.noteRemoved(lit, clauses_[index]);
        remove(index);
      }
      if (!goesOn(1 + i + clauses_[index].size() / 8)) return;
    }
  }

  // Which of `around_` are gate clauses, or nothing if the variable must stay.
  std::optional<uint64_t> findGate(Var var) {
    const auto isVisible = [&](Lit x) { return !problem_.isHidden(x.var()); };
    const bool needsGate = problem_.roles[var] == Role::Plain;
    finder_.start(var);
    for (const uint32_t index : around_) {
      const Clause clause = clauses_[index];
      if (!needsGate || std::all_of(clause.begin(), clause.end(), isVisible)) {
        finder_.add(clause);
      } else {
        finder_.skip();
      }
    }
    const std::optional<uint64_t> gate = finder_.find();
    monitor_.due(finder_.work());
    return gate || needsGate ? gate : ~uint64_t{0};
  }

  // Resolvents of two clauses outside the gate follow from the others. False if there are too many.
  bool resolve(Var var, size_t positives, uint64_t gate, Clauses& resolvents) {
    // A counted variable is one that the search could branch on, so it goes only for free.
    constexpr size_t kLongest = 8;
    constexpr size_t kHiddenLiteralGrowth = 3;
    const bool hidden = problem_.isHidden(var);
    size_t literals = 0;
    size_t longest = hidden ? 2 * kLongest : kLongest;
    for (const uint32_t index : around_) {
      literals += clauses_[index].size();
      longest = std::max(longest, clauses_[index].size());
    }
    const size_t mostClauses = around_.size() + (hidden ? growth_ : 0);
    const size_t mostLiterals = hidden ? kHiddenLiteralGrowth * literals : literals;
    for (size_t i = 0; i < positives; ++i) {
      for (size_t j = positives; j < around_.size(); ++j) {
        if (((gate >> i | gate >> j) & 1) == 0) continue;
        literals_.clear();
        for (const uint32_t index : {around_[i], around_[j]}) {
          for (const Lit lit : clauses_[index]) {
            if (lit.var() != var) literals_.push_back(lit);
          }
        }
        monitor_.due(1 + literals_.size() / 4);
        if (!normalize(literals_)) continue;
        resolvents.add(literals_);
        if (literals_.size() > longest || resolvents.size() > mostClauses ||
            resolvents.literalCount() > mostLiterals) {
          return false;
        }
      }
    }
    return true;
  }

  void tryToEliminate(Var var) {
    constexpr size_t kLongestClause = 64;
    if (problem_.isHidden(var)) {
      removeBlocked(Lit(var, true));
      removeBlocked(Lit(var, false));
    } else if (problem_.roles[var] != (keepsPlain_ ? Role::Defined : Role::Plain)) {
      return;
    }
    const std::vector<uint32_t>& positive = holdersOf(Lit(var, true));
    const std::vector<uint32_t>& negative = holdersOf(Lit(var, false));
    if (positive.size() + negative.size() > DefinitionFinder::kMostClauses) return;
    around_ = positive;
    around_.insert(around_.end(), negative.begin(), negative.end());
    for (const uint32_t index : around_) {
      if (clauses_[index].size() > kLongestClause) return;
    }
    const std::optional<uint64_t> gate = findGate(var);
    Clauses resolvents;
    if (!gate || !resolve(var, positive.size(), *gate, resolvents)) return;
    for (size_t i = 0; i < around_.size(); ++i) {
      problem_.noteRemoved(Lit(var, i < positive.size()), clauses_[around_[i]]);
      remove(around_[i]);
    }
    for (const Clause resolvent : resolvents) add(resolvent);
    problem_.roles[var] = Role::Gone;
  }

  Problem& problem_;
  Monitor& monitor_;
  uint32_t growth_;
  bool keepsPlain_;  // because the Defined variables depend on them
  uint64_t deadline_;
  Clauses clauses_;
  std::vector<Entry> entries_;
  std::vector<std::vector<uint32_t>> holders_;  // by literal, with removed clauses among them
  uint32_t subsumed_ = 0;                       // the clauses before this have had their turn
  std::vector<uint8_t> marked_;
  std::vector<Var> queue_;
  std::vector<bool> queued_;
  DefinitionFinder finder_;
  std::vector<uint32_t> around_;
  std::vector<Lit> literals_;
};

}  // namespace

void eliminateVariables(Problem& problem, uint32_t growth, Monitor& monitor) {
  Eliminator(problem, growth, monitor).run();
}

}  // namespace perebor::sat

#pragma once

#include <span>
#include <vector>

#include "counting/cnf/truth_table.h"
#include "sat/lists.h"
#include "sat/preprocess/problem.h"

namespace perebor::cnf {

using sat::Lists;
using sat::Problem;
using sat::Role;

// What is left of the given clauses under a fully propagated assignment, and its components.
// Sets of variables and clauses are bit sets, and adjacency is stored as masks on their words, so a
// walk meets each open clause once and never looks at a satisfied one. It is fastest when
// neighbouring variables have close numbers.
class Residual {
 public:
  explicit Residual(const Problem& problem);

  // Catches up with the trail, which must extend the part of it that was seen and not undone.
  // Under a projection, it also closes the clauses that have become blocked.
  void follow(std::span<const Lit> trail);
  void undoTo(uint32_t trailSize);

  // Writes out the variables that are connected to `seed`, and returns how many there are.
  // They stay reached until they are released.
  uint32_t explore(Var seed, Var* component);
  bool isReached(Var var) const { return (unreached_[var / 64] >> (var % 64) & 1) == 0; }
  void release(Var var) { unreached_[var / 64] = unset_[var / 64]; }

  // These describe the component that was explored last.
  void appendKey(std::span<const Var> component, std::vector<uint32_t>& key);
  void tabulate(std::span<const Var> component, TruthTable& table);
  // Adds 1/k² to each variable of each clause that has been shortened to k literals.
  void addUrgency(std::vector<float>& urgency) const;

  // In how many open clauses the variable is, and an upper bound on that.
  uint32_t frequency(Var var) const;
  uint32_t degree(Var var) const { return degrees_[var]; }

  bool closesBlocked() const { return projects_; }
  uint64_t takeWork();

 private:
  struct Mask {
    uint64_t bits;
    uint32_t word;
  };
  struct Occurrences {
    uint64_t either;
    uint64_t positive;
    uint32_t word;

    uint64_t of(Lit lit) const { return lit.positive() ? positive : either ^ positive; }
  };
  // The state of 64 numbered clauses.
  struct ClauseWord {
    uint64_t open = ~uint64_t{0};  // with no true literal, and not blocked
    uint64_t touched = 0;          // with a variable that is set
  };
  struct Saved {
    ClauseWord state;
    uint32_t word;
  };

  static constexpr uint64_t bitOf(uint32_t member) { return uint64_t{1} << (member % 64); }
  bool isUnset(Var var) const { return (unset_[var / 64] >> (var % 64) & 1) != 0; }
  static void addToList(Lists<Mask>& lists, uint32_t member);
  void appendVariables(std::span<const Var> component, std::vector<uint32_t>& key);
  uint32_t lengthOf(uint32_t clause) const;  // of its remainder
  uint64_t nameOf(uint32_t clause) const;
  void listResolvers(const Problem& problem, const Lists<uint32_t>& holders);
  void suspect(const Mask& variables);
  void closeBlockedOn(Var var);
  void closeBlocked();

  bool projects_;
  Clauses clauses_;           // the numbered ones: of three or more literals, or with a hidden one
  Lists<uint32_t> partners_;  // the other binary ones, by literal
  Lists<Mask> neighbours_;    // by variable, through binary clauses
  Lists<Occurrences> occurrences_;  // by variable
  Lists<Mask> members_;             // by clause
  std::vector<uint32_t> degrees_;
  uint32_t literalBits_;

  std::vector<uint64_t> unset_;
  std::vector<ClauseWord> clauseWords_;
  std::vector<Saved> saved_;
  std::vector<std::pair<Var, uint32_t>> followed_;  // each with the size of saved_ before it

  std::vector<uint64_t> blockers_;  // the hidden variables on which clauses are tested
  // For each blocker's clauses in order, the clauses that keep it from being blocked there.
  Lists<Mask> resolvers_;
  std::vector<uint32_t> firstResolvers_;  // by variable
  std::vector<Mask> satisfied_;           // the clauses that follow() has just closed
  std::vector<uint64_t> suspects_;  // the blockers that have lost a clause since their last test
  std::vector<uint32_t> suspectWords_;

  std::vector<uint64_t> unreached_;
  std::vector<uint64_t> met_;  // the clauses of the component
  std::vector<uint32_t> metWords_;
  std::vector<uint64_t> names_;
  std::vector<uint8_t> columns_;
  uint64_t work_ = 0;
};

}  // namespace perebor::cnf

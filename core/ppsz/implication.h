#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "ppsz/restricted.h"
#include "ppsz/rows.h"
#include "support/monitor.h"

namespace perebor::ppsz {

inline constexpr unsigned kMaxTau = Rows::kSlots + 1;

// The paper's log₂ n, rounded down and kept between 1 and 4.
unsigned defaultTau(uint32_t variables);

// Clauses by index, in increasing order.
using Reason = std::vector<uint32_t>;

// τ-implication (Definition 2.1): a literal is τ-implied if at most τ clauses of F_a imply it.
// Those clauses must be satisfiable, or they would imply every literal.
//
// Remark 2.2 tries every set of τ clauses. But with the literal set false, a minimal reason is
// minimally unsatisfiable, and so it has fewer variables than clauses (Tarsi's lemma) and no
// clause that the others imply. Nor has it an autarky: an assignment that satisfies every clause
// it touches. The search grows a set from a clause that holds the literal, each time by a clause
// that spoils an autarky of the set so far.
class Implication {
 public:
  // The search reports `progress`, which its owner keeps up to date.
  Implication(const Restricted& formula, unsigned tau, Monitor& monitor, const Progress& progress);

  unsigned tau() const { return tau_; }
  // The literal's variable must be unset.
  bool implies(Lit lit);
  // A smallest set of clauses that τ-implies `lit`, or no clause if there is none.
  Reason reason(Lit lit);

 private:
  // A clause or a set of clauses, with the literal set false.
  struct Shape {
    unsigned variables;  // how many slots are taken
    unsigned positive;   // the slots that occur with each sign
    unsigned negative;
    Rows models;
  };

  struct Part : Shape {
    unsigned clauses;
    uint64_t signature;                   // of its variables and the literal's
    std::array<Rows, kMaxTau> witnesses;  // by clause: the rows that falsify it alone
  };

  bool search(Lit lit, unsigned limit);
  bool grow(const Part& part);
  bool spoilPureLiteral(const Part& part);
  bool spoilModel(const Part& part);
  bool spoilCompleteAssignment(const Part& part);
  Rows falsifying(const Part& part, uint32_t clause) const;
  unsigned roomOf(const Part& part) const;
  bool mayFit(const Part& part, uint32_t clause) const;
  template <class Visit>
  bool anyHolder(const Part& part, Lit lit, Visit visit);
  bool place(const Part& part, uint32_t clause, Shape& shape);
  bool add(const Part& part, uint32_t clause, const Shape& shape);
  void readmit(size_t count);

  const Restricted& formula_;
  unsigned tau_;
  Monitor& monitor_;
  const Progress& progress_;

  Lit target_;
  unsigned limit_ = 0;           // on the clauses of a reason
  std::vector<uint32_t> crowd_;  // the clauses of F_a, where they share few variables
  std::array<Var, Rows::kSlots> variableIn_{};
  std::vector<uint8_t> slotOf_;  // valid only where variableIn_ agrees
  Reason found_;
  // Clauses that are in the set, or whose every extension of the set has been tried.
  std::vector<uint8_t> isExcluded_;
  std::vector<uint32_t> excluded_;
};

}  // namespace perebor::ppsz

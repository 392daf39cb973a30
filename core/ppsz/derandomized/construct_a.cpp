#include "ppsz/derandomized/construct_a.h"

#include "ppsz/solutions.h"
#include "support/invariant.h"

namespace perebor::ppsz {

GoodAssignment constructA(const Cnf& cnf, Monitor& monitor) {
  GoodAssignment a{countSolutions(cnf, {}, monitor), {}, {}};
  if (a.solutions <= 1) return a;

  // A frozen variable stays frozen, so one pass meets every liquid one.
  std::vector<bool> isSet(cnf.variables);
  BigInt left = a.solutions;
  for (Var x = 0; left > 1; ++x) {
    a.literals.emplace_back(x, true);
    const BigInt withTrue = countSolutions(cnf, a.literals, monitor);
    const BigInt withFalse = left - withTrue;
    if (withTrue == 0 || withFalse == 0) {
      a.literals.pop_back();
      continue;
    }
    const bool value = withTrue <= withFalse;
    a.literals.back() = Lit(x, value);
    isSet[x] = true;
    left = value ? withTrue : withFalse;
    a.left.push_back(left);
    // The proof of Lemma 4.1: 1 ≤ S(F_aᵢ) ≤ S/2^i.
    PEREBOR_ASSERT(left >= 1 && left << a.left.size() <= a.solutions);
  }

  const Assignment solution = findSolution(cnf, a.literals, monitor).value();
  const size_t ceilingOfLog = msb(a.solutions - 1) + 1;
  for (Var x = 0; a.literals.size() < ceilingOfLog; ++x) {
    if (!isSet[x]) a.literals.emplace_back(x, solution[x]);
  }
  // Lemma 4.1.
  PEREBOR_ASSERT(a.literals.size() == ceilingOfLog && leavesExactly(cnf, a.literals, 1));
  return a;
}

}  // namespace perebor::ppsz

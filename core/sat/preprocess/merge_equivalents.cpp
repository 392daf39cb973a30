#include <algorithm>

#include "sat/lists.h"
#include "sat/preprocess/preprocess.h"

namespace perebor::sat {
namespace {

// Tarjan's strongly connected components of the implication graph. Gives each literal's code the
// least code in its component, so that complementary literals get complementary leaders.
std::vector<uint32_t> leadersOfCycles(const Lists<uint32_t>& partners, uint32_t literals) {
  constexpr uint32_t kDone = UINT32_MAX;
  struct Visit {
    uint32_t code;
    uint32_t number;
    uint32_t nextEdge;
  };
  std::vector<uint32_t> leaders(literals);
  std::vector<uint32_t> lowest(literals);
  std::vector<uint32_t> open;
  std::vector<Visit> path;
  const auto enter = [&](uint32_t code) {
    open.push_back(code);
    lowest[code] = static_cast<uint32_t>(open.size());
    path.push_back({code, lowest[code], 0});
  };
  for (uint32_t root = 0; root < literals; ++root) {
    if (lowest[root] == 0) enter(root);
    while (!path.empty()) {
      Visit& visit = path.back();
      const auto implied = partners[visit.code ^ 1];
      if (visit.nextEdge < implied.size()) {
        const uint32_t next = implied[visit.nextEdge];
        if (lowest[next] == 0) {
          enter(next);
        } else {
          lowest[visit.code] = std::min(lowest[visit.code], lowest[next]);
          ++visit.nextEdge;
        }
        continue;
      }
      if (lowest[visit.code] == visit.number) {
        const uint32_t leader = *std::min_element(open.begin() + visit.number - 1, open.end());
        for (; open.size() >= visit.number; open.pop_back()) {
          leaders[open.back()] = leader;
          lowest[open.back()] = kDone;
        }
      }
      path.pop_back();
    }
  }
  return leaders;
}

}  // namespace

void mergeEquivalents(Problem& problem) {
  const std::vector<uint32_t> leaders =
      leadersOfCycles(partnersOf(problem.clauses, problem.variables()), 2 * problem.variables());
  bool merged = false;
  for (Var var = 0; var < problem.variables(); ++var) {
    if (leaders[2 * var] == leaders[2 * var + 1]) return problem.refute();
    if (leaders[2 * var] == 2 * var) continue;
    problem.merge(var, Lit::fromCode(leaders[2 * var]));
    merged = true;
  }
  if (!merged) return;
  Clauses renamed;
  std::vector<Lit> literals;
  for (const Clause clause : problem.clauses) {
    literals.clear();
    for (const Lit lit : clause) literals.push_back(Lit::fromCode(leaders[lit.code()]));
    addNormalized(renamed, literals);
  }
  problem.clauses = std::move(renamed);
  problem.compact();
}

}  // namespace perebor::sat

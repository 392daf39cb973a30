#include <algorithm>

#include "formula/tseitin.h"
#include "sat/parity.h"
#include "sat/preprocess/preprocess.h"

namespace perebor::sat {
namespace {

// A parity costs the search as much as this many parities of three variables.
uint64_t gatesIn(uint64_t length) { return length > 2 ? length - 2 : 0; }

// Moves to the front the variables that can be solved for and dropped with their rows, and returns
// how many they are. They occur only in parities. A hidden one can always be chosen to fit. A plain
// one is determined by its row, which must not have a hidden variable for that to keep the count.
uint32_t putEliminableFirst(const Problem& problem, const std::vector<bool>& inClauses,
                            std::vector<Var>& variables) {
  const bool hiddenStays = std::any_of(variables.begin(), variables.end(), [&](Var var) {
    return problem.isHidden(var) && inClauses[var];
  });
  std::vector<Var> groups[3];
  for (const Var var : variables) {
    const bool plain = problem.roles[var] == Role::Plain && !hiddenStays;
    groups[inClauses[var] ? 2 : problem.isHidden(var) ? 0 : plain ? 1 : 2].push_back(var);
  }
  variables.clear();
  for (const auto& group : groups) variables.insert(variables.end(), group.begin(), group.end());
  return static_cast<uint32_t>(groups[0].size() + groups[1].size());
}

// The reduced rows replace the given ones only if they are much smaller, since the given ones tend
// to follow the formula's structure. Otherwise they just add their units and equivalences.
void keepBetterRows(Problem& problem, const ParitySystem& system, const Echelon& echelon,
                    uint32_t eliminable, Clauses& kept) {
  const auto columns = static_cast<uint32_t>(system.variables.size());
  uint64_t given = 0;
  uint64_t reduced = 0;
  for (const Parity& row : system.rows) given += gatesIn(row.variables.size());
  for (uint32_t column = eliminable; column < columns; ++column) {
    if (echelon.isPivot(column)) reduced += gatesIn(echelon.length(column));
  }
  constexpr uint64_t kLargestPercent = 75;
  const bool replace = 100 * reduced <= kLargestPercent * given;
  for (uint32_t column = 0; column < columns; ++column) {
    if (!echelon.isPivot(column)) continue;
    if (column < eliminable) {
      if (replace) problem.roles[system.variables[column]] = Role::Gone;
    } else if (replace || echelon.length(column) <= 2) {
      echelon.parity(column).addTo(kept);
    }
  }
  if (replace) return;
  for (const Parity& row : system.rows) row.addTo(kept);
}

}  // namespace

void encodeXors(Problem& problem, Clauses xors) {
  const Cnf encoded = withoutXors({problem.variables(), {}, std::move(xors)});
  const bool hides = problem.hides();
  while (problem.variables() < encoded.variables) {
    problem.addVariable(hides ? Role::Hidden : Role::Plain);
  }
  for (const Clause clause : normalized(encoded.clauses)) problem.clauses.add(clause);
}

void eliminateParities(Problem& problem, const Clauses& xors, Monitor& monitor) {
  std::vector<bool> spelling;
  std::vector<ParitySystem> systems =
      findParities(problem.clauses, xors, problem.variables(), spelling);
  if (systems.empty()) return;
  Clauses others;
  std::vector<bool> inClauses(problem.variables());
  for (size_t i = 0; i < spelling.size(); ++i) {
    if (spelling[i]) continue;
    others.add(problem.clauses[i]);
    for (const Lit lit : problem.clauses[i]) inClauses[lit.var()] = true;
  }
  Clauses kept;
  Echelon echelon;
  for (ParitySystem& system : systems) {
    const uint32_t eliminable = putEliminableFirst(problem, inClauses, system.variables);
    switch (echelon.reduce(system, eliminable, monitor)) {
      case Echelon::Outcome::Inconsistent:
        return problem.refute();
      case Echelon::Outcome::TooLarge:
        for (const Parity& row : system.rows) row.addTo(kept);
        break;
      case Echelon::Outcome::Reduced:
        keepBetterRows(problem, system, echelon, eliminable, kept);
    }
  }
  problem.clauses = std::move(others);
  encodeXors(problem, std::move(kept));
  problem.compact();
}

}  // namespace perebor::sat

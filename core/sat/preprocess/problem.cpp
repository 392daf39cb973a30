#include "sat/preprocess/problem.h"

#include <algorithm>

#include "sat/literals.h"
#include "support/invariant.h"

namespace perebor::sat {

void addNormalized(Clauses& clauses, std::vector<Lit>& clause) {
  if (normalize(clause)) clauses.add(clause);
}

Clauses normalized(const Clauses& clauses) {
  Clauses result;
  std::vector<Lit> literals;
  for (const Clause clause : clauses) {
    literals.assign(clause.begin(), clause.end());
    addNormalized(result, literals);
  }
  return result;
}

Problem problemOf(const Cnf& cnf, Role role) {
  Problem problem;
  problem.clauses = normalized(cnf.clauses);
  problem.roles.assign(cnf.variables, role);
  return problem;
}

bool Problem::hides() const {
  return std::find(roles.begin(), roles.end(), Role::Hidden) != roles.end();
}

bool Problem::projects() const {
  const auto isCounted = [](Role role) { return role != Role::Hidden; };
  return hides() && std::any_of(roles.begin(), roles.end(), isCounted);
}

Var Problem::addVariable(Role role) {
  PEREBOR_ASSERT(!extension);
  roles.push_back(role);
  if (!weights.empty()) weights.resize(2 * roles.size(), 1);
  return variables() - 1;
}

void Problem::noteRemoved(Lit witness, Clause clause) {
  if (extension) extension->noteRemoved(witness, clause);
}

void Problem::fix(Lit lit) {
  noteRemoved(lit, {&lit, 1});
  if (roles[lit.var()] == Role::Weighted) factor.times(weights[lit.code()]);
  roles[lit.var()] = Role::Gone;
}

void Problem::merge(Var var, Lit equal) {
  for (const bool value : {true, false}) {
    const Lit clause[] = {Lit(var, value), equal ^ value};
    noteRemoved(clause[0], clause);
  }
  Role& role = roles[equal.var()];
  if (roles[var] == Role::Weighted) {
    role = Role::Weighted;
    for (const bool value : {true, false}) {
      BigInt& kept = weights[(equal ^ !value).code()];
      kept = factor.productOf(kept, weights[Lit(var, value).code()]);
    }
  } else if (role == Role::Hidden || (role == Role::Defined && roles[var] == Role::Plain)) {
    role = roles[var];
  }
  roles[var] = Role::Gone;
}

void Problem::refute() {
  factor.times(0);
  clauses = {};
  roles.clear();
}

void Problem::compact() {
  std::vector<bool> used(variables());
  for (const Clause clause : clauses) {
    for (const Lit lit : clause) used[lit.var()] = true;
  }
  std::vector<Var> order;
  for (Var var = 0; var < variables(); ++var) {
    PEREBOR_ASSERT(!used[var] || roles[var] != Role::Gone);
    if (used[var]) {
      order.push_back(var);
    } else if (roles[var] == Role::Plain) {
      factor.timesTwo();
    } else if (roles[var] == Role::Weighted) {
      factor.times(factor.sumOf(weights[2 * var], weights[2 * var + 1]));
    }
  }
  if (order.size() < variables()) renumber(order);
}

void Problem::renumber(std::span<const Var> order) {
  std::vector<Var> names(variables());
  std::vector<Role> newRoles(order.size());
  std::vector<BigInt> newWeights(weights.empty() ? 0 : 2 * order.size());
  for (Var name = 0; name < order.size(); ++name) {
    names[order[name]] = name;
    newRoles[name] = roles[order[name]];
    if (weights.empty()) continue;
    newWeights[2 * name].swap(weights[2 * order[name]]);
    newWeights[2 * name + 1].swap(weights[2 * order[name] + 1]);
  }
  Clauses renamed;
  std::vector<Lit> literals;
  for (const Clause clause : clauses) {
    literals.clear();
    for (const Lit lit : clause) literals.emplace_back(names[lit.var()], lit.positive());
    addNormalized(renamed, literals);
  }
  if (extension) extension->renumber(order);
  clauses = std::move(renamed);
  roles = std::move(newRoles);
  weights = std::move(newWeights);
}

}  // namespace perebor::sat

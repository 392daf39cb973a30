#include "counting/diagram/groups.h"

#include <algorithm>

#include "graph/union_find.h"
#include "support/sorting.h"

namespace perebor::diagram {
namespace {

constexpr size_t kShort = 3;
constexpr size_t kMostVariables = 64;
constexpr size_t kMostHostsTried = 16;

// The distinct ones in increasing order, or one more than kMostVariables of them.
Numbers distinct(const Numbers& variables) {
  std::vector<uint64_t> sorted(variables.size());
  std::copy(variables.begin(), variables.end(), sorted.begin());
  sortNumbers(sorted);
  Numbers set;
  for (const uint64_t var : sorted) {
    if (set.size() <= kMostVariables && (set.empty() || set.back() != var))
      set.push_back(itemOf(var));
  }
  return set;
}

void append(Numbers& to, const Numbers& more) {
  for (const uint32_t item : more) to.push_back(item);
}

std::vector<Numbers> supportsOf(const Circuit& circuit) {
  std::vector<Numbers> supports(circuit.size());
  for (uint32_t index = 0; index < circuit.size(); ++index) {
    Numbers all(index < circuit.variables ? 1 : 0, index);
    bool isLarge = false;
    for (const Wire wire : circuit.gates[index].inputs) {
      isLarge = supports[wire >> 1].size() > kMostVariables;
      if (isLarge) all.clear();
      append(all, supports[wire >> 1]);
      if (isLarge) break;
    }
    supports[index] = isLarge ? all : distinct(all);
  }
  return supports;
}

}  // namespace

Groups::Groups(const Circuit& circuit) : helpers(circuit.variables) {
  const uint32_t n = circuit.variables;
  const std::vector<Numbers> supports = supportsOf(circuit);
  Numbers isMain(n);
  Numbers isLong(circuit.size());
  for (const Wire wire : circuit.conjuncts) isLong[wire >> 1] = supports[wire >> 1].size() > kShort;
  for (uint32_t index = circuit.size(); index-- > 0;) {
    if (index < n) isMain[index] = isLong[index];
    for (const Wire wire : circuit.gates[index].inputs) isLong[wire >> 1] |= isLong[index];
  }

  // The other variables hang together in chains, which are helpers if each link is beside a main
  // one.
  UnionFind chains(n);
  Numbers isBeside = isMain;
  const auto linkIn = [&](Wire conjunct) {
    for (const Var var : supports[conjunct >> 1]) {
      if (isMain[var] == 0) return var;
    }
    return n;
  };
  for (const Wire wire : circuit.conjuncts) {
    for (const Var var : supports[wire >> 1]) {
      if (isMain[var] != 0) continue;
      chains.unite(var, linkIn(wire));
      for (const Var other : supports[wire >> 1]) isBeside[var] |= isMain[other];
    }
  }
  Numbers strays(n);
  for (Var var = 0; var < n; ++var) strays[chains.leaderOf(var)] |= isBeside[var] ^ 1;

  std::vector<Group> units;
  Numbers unitOf(n);  // one more than that of a chain of helpers
  for (const Wire wire : circuit.conjuncts) {
    const Var link = linkIn(wire);
    const bool helps = link < n && strays[chains.leaderOf(link)] == 0;
    uint32_t alone = 0;
    uint32_t& unit = helps ? unitOf[chains.leaderOf(link)] : alone;
    if (unit == 0) {
      units.emplace_back();
      unit = static_cast<uint32_t>(units.size());
    }
    units[unit - 1].conjuncts.push_back(wire);
    for (const Var var : supports[wire >> 1]) {
      if (helps && isMain[var] == 0) continue;
      units[unit - 1].variables.push_back(var);
      for (const Var other : supports[wire >> 1]) {
        if (helps && isMain[other] == 0) helpers[var].push_back(other);
      }
    }
  }

  // Each unit joins a larger one that has all its variables, unless that spans most of the formula.
  Numbers order;
  Numbers smallness;
  for (Group& unit : units) {
    unit.variables = distinct(unit.variables);
    if (unit.variables.size() > std::min<size_t>(kMostVariables, n / 2)) unit.variables.clear();
    order.push_back(static_cast<uint32_t>(order.size()));
    smallness.push_back(static_cast<uint32_t>(kMostVariables - unit.variables.size()));
  }
  sortBy(order, smallness);
  std::vector<Numbers> hosts(n);
  for (const uint32_t index : order) {
    Group& unit = units[index];
    const auto hostOf = [&]() -> Group* {
      if (unit.variables.empty()) return nullptr;
      for (const uint32_t host : hosts[unit.variables[0]]) {
        const Numbers& its = list[host].variables;
        if (std::includes(its.begin(), its.end(), unit.variables.begin(), unit.variables.end()))
          return &list[host];
      }
      return nullptr;
    };
    if (Group* host = hostOf()) {
      append(host->conjuncts, unit.conjuncts);
      continue;
    }
    for (const Var var : unit.variables) {
      if (hosts[var].size() < kMostHostsTried)
        hosts[var].push_back(static_cast<uint32_t>(list.size()));
    }
    list.push_back(std::move(unit));
  }
}

}  // namespace perebor::diagram

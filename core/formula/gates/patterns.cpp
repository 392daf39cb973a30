#include "formula/gates/patterns.h"

#include <algorithm>
#include <array>

namespace perebor {

ClauseIndex::ClauseIndex(const Clauses& given) {
  std::vector<Lit> set;
  for (const Clause clause : given) {
    set.assign(clause.begin(), clause.end());
    std::sort(set.begin(), set.end());
    set.erase(std::unique(set.begin(), set.end()), set.end());
    const auto sameVariable = [](Lit a, Lit b) { return a.var() == b.var(); };
    if (std::adjacent_find(set.begin(), set.end(), sameVariable) != set.end()) continue;
    if (set.size() == 2 || set.size() == 3) short_.emplace_back(keyOf(set), sets.size());
    sets.add(set);
  }
  std::sort(short_.begin(), short_.end());
}

std::optional<uint32_t> ClauseIndex::find(Clause sorted) const {
  const Key key = keyOf(sorted);
  const auto found = std::lower_bound(short_.begin(), short_.end(), std::pair(key, 0U));
  return found != short_.end() && found->first == key ? std::optional(found->second) : std::nullopt;
}

bool ClauseIndex::findPartners(Kind kind, Clause clause, Lit output,
                               std::vector<uint32_t>& partners) const {
  partners.clear();
  const auto present = [&](Clause partner) {
    const std::optional<uint32_t> number = find(partner);
    if (number) partners.push_back(*number);
    return number.has_value();
  };
  if (kind == Kind::Xor) {
    return present(std::array{~clause[0], ~clause[1], clause[2]}) &&
           present(std::array{~clause[0], clause[1], ~clause[2]}) &&
           present(std::array{clause[0], ~clause[1], ~clause[2]});
  }
  return std::all_of(clause.begin(), clause.end(), [&](Lit other) {
    return other == output ||
           present(std::array{~std::min(output, other), ~std::max(output, other)});
  });
}

std::vector<ClauseGate> findGates(const ClauseIndex& index) {
  std::vector<ClauseGate> gates;
  std::vector<uint32_t> partners;
  for (uint32_t number = 0; number < index.sets.size(); ++number) {
    const Clause clause = index.sets[number];
    const auto defines = [&](Kind kind, Lit output) {
      return index.findPartners(kind, clause, output, partners);
    };
    // Of the clauses that say the same xor or equivalence, one stands for all.
    const bool leads = clause.size() > 1 && clause[0].positive();
    std::vector<Lit> outputs;
    if (clause.size() == 3 && leads && clause[1].positive() && defines(Kind::Xor, clause[0])) {
      outputs.assign(clause.begin(), clause.end());
      gates.push_back({Kind::Xor, outputs, outputs, number});
      continue;
    }
    for (const Lit lit : clause) {
      if ((clause.size() > 2 || leads) && defines(Kind::Or, lit)) outputs.push_back(lit);
    }
    if (!outputs.empty())
      gates.push_back({Kind::Or, {clause.begin(), clause.end()}, outputs, number});
  }
  return gates;
}

// Peels the circuit from its top: a gate can define an output that no remaining gate mentions. If
// none can, the gates form a cycle, and one goes back to being plain clauses.
std::vector<ClauseGate> oriented(std::vector<ClauseGate> gates, uint32_t variables) {
  std::vector<uint32_t> mentions(variables);
  std::vector<uint32_t> mentioners(variables);  // their xor, which is the gate once one is left
  std::vector<uint32_t> candidates;
  for (uint32_t g = 0; g < gates.size(); ++g) {
    for (const Lit lit : gates[g].literals) {
      ++mentions[lit.var()];
      mentioners[lit.var()] ^= g;
    }
    candidates.push_back(g);
  }
  std::vector<ClauseGate> peeled;
  const auto remove = [&](uint32_t g) {
    for (const Lit lit : std::exchange(gates[g].literals, {})) {
      mentioners[lit.var()] ^= g;
      if (--mentions[lit.var()] == 1) candidates.push_back(mentioners[lit.var()]);
    }
    gates[g].outputs.clear();
  };
  const auto peel = [&] {
    while (!candidates.empty()) {
      const uint32_t g = candidates.back();
      candidates.pop_back();
      const std::vector<Lit>& outputs = gates[g].outputs;
      const auto output = std::find_if(outputs.rbegin(), outputs.rend(),
                                       [&](Lit lit) { return mentions[lit.var()] == 1; });
      if (output == outputs.rend()) continue;
      peeled.push_back({gates[g].kind, gates[g].literals, {*output}, gates[g].clause});
      remove(g);
    }
  };
  // Equivalences are given up first, because the formula counter substitutes them anyway.
  for (const bool anyGate : {false, true}) {
    for (auto g = static_cast<uint32_t>(gates.size()); g-- > 0;) {
      peel();
      if (anyGate || gates[g].literals.size() == 2) remove(g);
    }
  }
  return peeled;
}

}  // namespace perebor

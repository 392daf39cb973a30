#include <algorithm>

#include "sat/lists.h"
#include "sat/preprocess/preprocess.h"

namespace perebor::sat {
namespace {

constexpr uint32_t kNoGroup = UINT32_MAX;

// Literals of which binary clauses let at most one be true.
struct Groups {
  std::vector<std::vector<Lit>> members;
  std::vector<uint32_t> ofLiteral;
};

// Grows a clique greedily from each literal that is in none yet.
Groups findGroups(const Problem& problem, size_t smallest, Monitor& monitor) {
  constexpr uint64_t kPasses = 8;  // over the binary clauses, before it gives up
  const Lists<uint32_t> partners = partnersOf(problem.clauses, problem.variables());
  const auto rivalsOf = [&](uint32_t code) { return partners[code ^ 1]; };  // by their negations
  Groups groups{{}, std::vector<uint32_t>(2 * size_t{problem.variables()}, kNoGroup)};
  std::vector<uint32_t> excludedBy(groups.ofLiteral.size());  // how many of the clique's first
  std::vector<Lit> clique;
  uint64_t steps = 0;
  const auto join = [&](uint32_t code) {
    const auto size = static_cast<uint32_t>(clique.size());
    clique.push_back(Lit::fromCode(code));
    for (const uint32_t negation : rivalsOf(code)) {
      if (excludedBy[negation ^ 1] == size) ++excludedBy[negation ^ 1];
    }
    steps += rivalsOf(code).size();
  };
  const auto mayJoin = [&](uint32_t code) {
    return groups.ofLiteral[code] == kNoGroup && rivalsOf(code).size() + 1 >= smallest;
  };
  for (uint32_t first = 0; first < excludedBy.size(); ++first) {
    if (!mayJoin(first) || steps > kPasses * partners.items.size()) continue;
    // A stray rival would end the clique at once, so a second try starts from the other end.
    const std::span<const uint32_t> rivals = rivalsOf(first);
    for (const bool backwards : {false, true}) {
      clique.clear();
      join(first);
      for (size_t i = 0; i < rivals.size(); ++i) {
        const uint32_t code = rivals[backwards ? rivals.size() - 1 - i : i] ^ 1;
        if (excludedBy[code] == clique.size() && mayJoin(code)) join(code);
      }
      for (const uint32_t negation : rivals) excludedBy[negation ^ 1] = 0;
      if (clique.size() >= smallest) break;
    }
    if (clique.size() < smallest) continue;
    for (const Lit lit : clique) groups.ofLiteral[lit.code()] = groups.members.size();
    groups.members.push_back(clique);
  }
  if (monitor.due((partners.items.size() + steps) / 8)) monitor.report({});
  return groups;
}

// The commander encoding (Klieber and Kwon 2007), with each commander defined as the disjunction of
// its literals, which keeps the count. Leaves in `group` a few literals with the same disjunction.
void encodeGroup(Problem& problem, std::vector<Lit>& group, Clauses& clauses) {
  constexpr size_t kSquad = 6;
  const auto exclude = [&](Clause squad) {
    for (size_t i = 0; i < squad.size(); ++i) {
      for (const Lit other : squad.first(i)) clauses.add({~other, ~squad[i]});
    }
  };
  size_t next = 0;
  for (; group.size() - next > kSquad; next += kSquad) {
    const Clause squad = Clause(group).subspan(next, kSquad);
    exclude(squad);
    group.push_back(addDisjunction(problem, squad, clauses));
  }
  group.erase(group.begin(), group.begin() + static_cast<ptrdiff_t>(next));
  exclude(group);
}

}  // namespace

void groupExclusions(Problem& problem, size_t smallest, Monitor& monitor) {
  Groups groups = findGroups(problem, smallest, monitor);
  if (groups.members.empty()) return;
  const auto groupOf = [&](Lit lit) { return groups.ofLiteral[lit.code()]; };
  Clauses clauses;
  std::vector<size_t> sizes;
  for (std::vector<Lit>& group : groups.members) {
    sizes.push_back(group.size());
    encodeGroup(problem, group, clauses);
  }
  std::vector<uint32_t> present(sizes.size());  // of each group's members, in one clause
  std::vector<Lit> literals;
  for (const Clause clause : problem.clauses) {
    const uint32_t excluding = clause.size() == 2 ? groupOf(~clause[0]) : kNoGroup;
    if (excluding != kNoGroup && excluding == groupOf(~clause[1])) continue;
    for (const Lit lit : clause) {
      if (groupOf(lit) != kNoGroup) ++present[groupOf(lit)];
    }
    // A clause that lists a whole group lists its top commanders instead.
    literals.clear();
    for (const Lit lit : clause) {
      const uint32_t group = groupOf(lit);
      if (group == kNoGroup || present[group] < sizes[group]) {
        literals.push_back(lit);
      } else if (present[group]++ == sizes[group]) {
        for (const Lit commander : groups.members[group]) literals.push_back(commander);
      }
    }
    for (const Lit lit : clause) {
      if (groupOf(lit) != kNoGroup) present[groupOf(lit)] = 0;
    }
    clauses.add(literals);
  }
  problem.clauses = normalized(clauses);
}

}  // namespace perebor::sat

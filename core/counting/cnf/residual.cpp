#include "counting/cnf/residual.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "support/invariant.h"
#include "support/sorting.h"

namespace perebor::cnf {
namespace {

// A binary clause needs a number only if it could be closed as blocked.
bool isNumbered(const Problem& problem, bool projects, Clause clause) {
  if (clause.size() != 2) return clause.size() > 2;
  return projects && (problem.isHidden(clause[0].var()) || problem.isHidden(clause[1].var()));
}

Lists<uint32_t> unnumberedPartners(const Problem& problem, bool projects) {
  Clauses binaries;
  for (const Clause clause : problem.clauses) {
    if (!isNumbered(problem, projects, clause)) binaries.add(clause);
  }
  return sat::partnersOf(binaries, problem.variables());
}

// Clauses that start with the same variable get close numbers.
Clauses numberedClauses(const Problem& problem, bool projects) {
  const Clauses& clauses = problem.clauses;
  std::vector<uint64_t> order;
  for (uint32_t i = 0; i < clauses.size(); ++i) {
    if (isNumbered(problem, projects, clauses[i])) order.push_back(keyed(clauses[i][0].var(), i));
  }
  sortNumbers(order);
  Clauses sorted;
  for (const uint64_t pair : order) sorted.add(clauses[itemOf(pair)]);
  return sorted;
}

}  // namespace

// Members must come in increasing order.
void Residual::addToList(Lists<Mask>& lists, uint32_t member) {
  if (lists.currentIsEmpty() || lists.items.back().word != member / 64) {
    lists.items.push_back({0, member / 64});
  }
  lists.items.back().bits |= bitOf(member);
}

Residual::Residual(const Problem& problem)
    : projects_(problem.projects()),
      clauses_(numberedClauses(problem, projects_)),
      partners_(unnumberedPartners(problem, projects_)),
      literalBits_(std::bit_width(2 * problem.variables())),
      unset_(problem.variables() / 64 + 1, ~uint64_t{0}),
      clauseWords_(clauses_.size() / 64 + 1),
      unreached_(unset_),
      met_(clauseWords_.size()),
      columns_(problem.variables()) {
  members_.items.reserve(clauses_.literalCount());
  occurrences_.items.reserve(clauses_.literalCount());
  for (const Clause clause : clauses_) {
    for (const Lit lit : clause) addToList(members_, lit.var());
    members_.endList();
  }
  const Lists<uint32_t> holders = sat::occurrencesOf(clauses_, problem.variables());
  for (Var var = 0; var < problem.variables(); ++var) {
    names_.clear();
    for (const uint32_t partner : ofVariable(partners_, var)) names_.push_back(partner / 2);
    sortNumbers(names_);
    for (const uint64_t neighbour : names_) addToList(neighbours_, static_cast<Var>(neighbour));
    neighbours_.endList();

    names_.clear();
    for (const uint32_t code : {2 * var, 2 * var + 1}) {
      for (const uint32_t clause : holders[code]) names_.push_back(keyed(clause, code % 2));
    }
    sortNumbers(names_);
    for (const uint64_t pair : names_) {
      const uint32_t clause = keyOf(pair);
      if (occurrences_.currentIsEmpty() || occurrences_.items.back().word != clause / 64) {
        occurrences_.items.push_back({0, 0, clause / 64});
      }
      occurrences_.items.back().either |= bitOf(clause);
      if (itemOf(pair) == 0) occurrences_.items.back().positive |= bitOf(clause);
    }
    occurrences_.endList();
    degrees_.push_back(frequency(var));
  }
  if (projects_) listResolvers(problem, holders);
}

void Residual::follow(std::span<const Lit> trail) {
  for (const Lit lit : trail.subspan(followed_.size())) {
    const Var var = lit.var();
    PEREBOR_ASSERT(isUnset(var));
    followed_.emplace_back(var, static_cast<uint32_t>(saved_.size()));
    unreached_[var / 64] = unset_[var / 64] &= ~bitOf(var);
    for (const Occurrences& here : occurrences_[var]) {
      ClauseWord& state = clauseWords_[here.word];
      if ((state.open & here.either) == 0) continue;
      saved_.push_back({state, here.word});
      if (projects_) satisfied_.push_back({state.open & here.of(lit), here.word});
      state.open &= ~here.of(lit);
      state.touched |= here.either;
    }
  }
  if (projects_) closeBlocked();
}

void Residual::undoTo(uint32_t trailSize) {
  if (trailSize >= followed_.size()) return;
  for (; saved_.size() > followed_[trailSize].second; saved_.pop_back()) {
    clauseWords_[saved_.back().word] = saved_.back().state;
  }
  for (; followed_.size() > trailSize; followed_.pop_back()) {
    const Var var = followed_.back().first;
    unreached_[var / 64] = unset_[var / 64] |= bitOf(var);
  }
}

uint32_t Residual::explore(Var seed, Var* component) {
  for (const uint32_t word : metWords_) met_[word] = 0;
  metWords_.clear();
  uint64_t* const unreached = unreached_.data();
  Var* end = component;
  const auto reach = [&](const Mask& mask) {
    uint64_t fresh = mask.bits & unreached[mask.word];
    if (fresh == 0) return;
    unreached[mask.word] ^= fresh;
    for (; fresh != 0; fresh &= fresh - 1) *end++ = 64 * mask.word + std::countr_zero(fresh);
  };
  reach({bitOf(seed), seed / 64});
  uint32_t clauses = 0;
  for (const Var* next = component; next != end; ++next) {
    for (const Mask& mask : neighbours_[*next]) reach(mask);
    for (const Occurrences& here : occurrences_[*next]) {
      uint64_t& met = met_[here.word];
      uint64_t fresh = here.either & clauseWords_[here.word].open & ~met;
      if (fresh == 0) continue;
      if (met == 0) metWords_.push_back(here.word);
      met |= fresh;
      for (; fresh != 0; fresh &= fresh - 1, ++clauses) {
        for (const Mask& mask : members_[64 * here.word + std::countr_zero(fresh)]) reach(mask);
      }
    }
  }
  const auto size = static_cast<uint32_t>(end - component);
  work_ += size + clauses / 4;
  return size;
}

// A bit map from the first variable to the last, or a sorted list where that is shorter.
void Residual::appendVariables(std::span<const Var> component, std::vector<uint32_t>& key) {
  Var least = UINT32_MAX;
  Var most = 0;
  for (const Var var : component) {
    least = std::min(least, var);
    most = std::max(most, var);
  }
  const uint32_t words = (most - least) / 32 + 1;
  if (words > component.size()) {
    names_.assign(component.begin(), component.end());
    sortNumbers(names_);
    key.push_back(2 * static_cast<uint32_t>(component.size()) + 1);
    for (const uint64_t var : names_) key.push_back(static_cast<Var>(var));
    return;
  }
  const size_t start = key.size();
  key.resize(start + 2 + words);
  key[start] = 2 * words;
  key[start + 1] = least;
  uint32_t* const bits = &key[start + 2];
  for (const Var var : component) bits[(var - least) / 32] |= 1U << ((var - least) % 32);
}

inline uint32_t Residual::lengthOf(uint32_t clause) const {
  uint32_t length = 0;
  for (const Mask& mask : members_[clause]) length += std::popcount(mask.bits & unset_[mask.word]);
  return length;
}

// A short remainder is named by its literals, so that equal remainders of different clauses match,
// as those of a parity constraint do.
inline uint64_t Residual::nameOf(uint32_t clause) const {
  uint64_t name = 0;
  for (const Lit lit : clauses_[clause]) {
    if (isUnset(lit.var())) name = name << literalBits_ | (lit.code() + 1);
  }
  return 2 * name;
}

// The variables determine the clauses that are whole, so only shortened ones are listed (Thurley
// 2006). Those with long remainders are named by their numbers, a group at a time: an odd name is a
// group's place and a bit for each of its clauses. The key has the gaps between the sorted names,
// seven bits to a byte. No gap is 0.
void Residual::appendKey(std::span<const Var> component, std::vector<uint32_t>& key) {
  constexpr uint32_t kGroup = 32;
  appendVariables(component, key);
  const uint32_t longestSpelled = 63 / literalBits_;
  names_.clear();
  for (const uint32_t word : metWords_) {
    // A whole clause may have been closed as blocked, so then the open ones are listed too.
    uint64_t numbered = projects_ ? met_[word] & ~clauseWords_[word].touched : 0;
    for (uint64_t bits = met_[word] & clauseWords_[word].touched; bits != 0; bits &= bits - 1) {
      const uint32_t clause = 64 * word + std::countr_zero(bits);
      if (clauses_[clause].size() <= longestSpelled || lengthOf(clause) <= longestSpelled) {
        names_.push_back(nameOf(clause));
      } else {
        numbered |= bitOf(clause);
      }
    }
    work_ += std::popcount(numbered & clauseWords_[word].touched) / 4;
    for (uint64_t group = 2 * word; numbered != 0; ++group, numbered >>= kGroup) {
      const auto bits = static_cast<uint32_t>(numbered);
      if (bits != 0) names_.push_back(2 * (group << kGroup | bits) + 1);
    }
  }
  sortNumbers(names_);
  work_ += names_.size();
  const size_t start = key.size();
  key.resize(start + 3 * names_.size());
  auto* const bytes = reinterpret_cast<unsigned char*>(key.data() + start);
  size_t length = 0;
  uint64_t previous = 0;
  for (const uint64_t name : names_) {
    uint64_t gap = name - std::exchange(previous, name);
    if (gap == 0) continue;
    for (; gap >= 128; gap >>= 7) bytes[length++] = static_cast<unsigned char>(gap | 128);
    bytes[length++] = static_cast<unsigned char>(gap);
  }
  key.resize(start + (length + 3) / 4);
}

void Residual::tabulate(std::span<const Var> component, TruthTable& table) {
  table.reset(static_cast<uint32_t>(component.size()));
  for (size_t i = 0; i < component.size(); ++i) columns_[component[i]] = static_cast<uint8_t>(i);
  const auto include = [&](TruthTable::Row& clause, Lit lit) {
    if (isUnset(lit.var())) clause.add(columns_[lit.var()], lit.positive());
  };
  for (const Var var : component) {
    for (const uint32_t code : {2 * var, 2 * var + 1}) {
      for (const uint32_t partner : partners_[code]) {
        if (partner > code || !isUnset(partner / 2)) continue;
        TruthTable::Row clause;
        include(clause, Lit::fromCode(code));
        include(clause, Lit::fromCode(partner));
        table.require(clause);
      }
    }
  }
  for (const uint32_t word : metWords_) {
    for (uint64_t bits = met_[word]; bits != 0; bits &= bits - 1) {
      TruthTable::Row clause;
      for (const Lit lit : clauses_[64 * word + std::countr_zero(bits)]) include(clause, lit);
      table.require(clause);
    }
  }
}

void Residual::addUrgency(std::vector<float>& urgency) const {
  for (const uint32_t word : metWords_) {
    for (uint64_t bits = met_[word] & clauseWords_[word].touched; bits != 0; bits &= bits - 1) {
      const uint32_t clause = 64 * word + std::countr_zero(bits);
      const uint32_t length = lengthOf(clause);
      PEREBOR_ASSERT(length >= 2);  // or else it would have propagated
      const float weight = 1 / static_cast<float>(length * length);
      for (const Mask& mask : members_[clause]) {
        for (uint64_t unset = mask.bits & unset_[mask.word]; unset != 0; unset &= unset - 1) {
          urgency[64 * mask.word + std::countr_zero(unset)] += weight;
        }
      }
    }
  }
}

uint32_t Residual::frequency(Var var) const {
  uint32_t count = 0;
  for (const Mask& mask : neighbours_[var]) count += std::popcount(mask.bits & unset_[mask.word]);
  for (const Occurrences& here : occurrences_[var]) {
    count += std::popcount(here.either & clauseWords_[here.word].open);
  }
  return count;
}

uint64_t Residual::takeWork() { return std::exchange(work_, 0); }

}  // namespace perebor::cnf

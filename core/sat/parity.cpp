#include "sat/parity.h"

#include <algorithm>
#include <bit>

#include "graph/union_find.h"
#include "sat/literals.h"
#include "support/random.h"
#include "support/sorting.h"

namespace perebor::sat {
namespace {

Parity parityOfLine(Clause line) {
  std::vector<Lit> literals(line.begin(), line.end());
  sortLiterals(literals);
  Parity parity{{}, true};
  for (const Lit lit : literals) {
    if (!lit.positive()) parity.odd = !parity.odd;
    if (!parity.variables.empty() && parity.variables.back() == lit.var()) {
      parity.variables.pop_back();
    } else {
      parity.variables.push_back(lit.var());
    }
  }
  return parity;
}

uint32_t negationsOf(Clause clause) {
  uint32_t signs = 0;
  for (size_t i = 0; i < clause.size(); ++i) signs |= (clause[i].positive() ? 0U : 1U) << i;
  return signs;
}

bool spellSameParity(Clause a, Clause b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](Lit x, Lit y) { return x.var() == y.var(); }) &&
         std::popcount(negationsOf(a) ^ negationsOf(b)) % 2 == 0;
}

// A parity of k variables is 2^(k-1) clauses on them, whose numbers of negations agree modulo 2.
void detectParities(const Clauses& clauses, std::vector<Parity>& parities,
                    std::vector<bool>& spelling) {
  constexpr size_t kLongest = 16;
  std::vector<uint64_t> hashed;
  for (uint32_t i = 0; i < clauses.size(); ++i) {
    if (clauses[i].empty() || clauses[i].size() > kLongest) continue;
    uint64_t hash = std::popcount(negationsOf(clauses[i])) % 2;
    for (const Lit lit : clauses[i]) hash = mix(hash + 2 * uint64_t{lit.var()} + 2);
    hashed.push_back(keyed(static_cast<uint32_t>(hash), i));
  }
  sortNumbers(hashed);
  std::vector<bool> seen;
  for (size_t begin = 0, end = 0; begin < hashed.size(); begin = end) {
    while (end < hashed.size() && keyOf(hashed[end]) == keyOf(hashed[begin])) ++end;
    const Clause first = clauses[itemOf(hashed[begin])];
    size_t missing = size_t{1} << (first.size() - 1);
    if (end - begin < missing) continue;
    seen.assign(2 * missing, false);
    for (size_t i = begin; i < end; ++i) {
      const Clause clause = clauses[itemOf(hashed[i])];
      if (!spellSameParity(first, clause) || seen[negationsOf(clause)]) continue;
      seen[negationsOf(clause)] = true;
      --missing;
    }
    if (missing > 0) continue;
    parities.push_back(parityOfLine(first));
    for (size_t i = begin; i < end; ++i) {
      spelling[itemOf(hashed[i])] = spellSameParity(first, clauses[itemOf(hashed[i])]);
    }
  }
}

}  // namespace

void Parity::addTo(Clauses& xors) const {
  if (variables.empty() && !odd) return;
  std::vector<Lit> line;
  for (const Var var : variables) line.emplace_back(var, odd || !line.empty());
  xors.add(line);
}

std::vector<ParitySystem> findParities(const Clauses& clauses, const Clauses& xors,
                                       uint32_t variables, std::vector<bool>& spelling) {
  std::vector<Parity> parities;
  for (const Clause line : xors) parities.push_back(parityOfLine(line));
  spelling.assign(clauses.size(), false);
  detectParities(clauses, parities, spelling);

  UnionFind joined(variables + 1);  // the last stands for the rows without variables
  for (const Parity& parity : parities) {
    for (const Var var : parity.variables) joined.unite(var, parity.variables[0]);
  }
  std::vector<ParitySystem> systems;
  std::vector<uint32_t> numbers(variables + 1);  // of the leaders' systems, from 1
  for (Parity& parity : parities) {
    const Var leader = parity.variables.empty() ? variables : joined.leaderOf(parity.variables[0]);
    if (numbers[leader] == 0) {
      systems.emplace_back();
      numbers[leader] = static_cast<uint32_t>(systems.size());
    }
    systems[numbers[leader] - 1].rows.push_back(std::move(parity));
  }
  for (Var var = 0; var < variables; ++var) {
    const uint32_t number = numbers[joined.leaderOf(var)];
    if (number != 0) systems[number - 1].variables.push_back(var);
  }
  return systems;
}

uint32_t Echelon::nextBit(const uint64_t* bits, uint32_t from) const {
  uint32_t word = from / 64;
  uint64_t rest = bits[word] & ~uint64_t{0} << (from % 64);
  while (rest == 0 && ++word < words_) rest = bits[word];
  return rest == 0 ? kNone : 64 * word + std::countr_zero(rest);
}

void Echelon::addRow(uint64_t* target, uint32_t column, Monitor& monitor) {
  const uint64_t* source = row(column);
  for (uint32_t word = column / 64, end = words_; word < end; ++word) target[word] ^= source[word];
  if (monitor.due(1 + (words_ - column / 64) / 64)) monitor.report({});
}

Echelon::Outcome Echelon::reduce(const ParitySystem& system, uint32_t unreduced, Monitor& monitor) {
  constexpr uint64_t kMostWords = 1 << 23;
  constexpr uint64_t kMostWork = 30'000'000;  // about a second
  const uint64_t deadline = monitor.work() + kMostWork;
  columns_ = system.variables;
  const auto constant = static_cast<uint32_t>(columns_.size());
  words_ = constant / 64 + 1;
  if (uint64_t{words_} * system.rows.size() > kMostWords) return Outcome::TooLarge;
  for (uint32_t column = 0; column < constant; ++column) {
    if (columns_[column] >= columnOf_.size()) columnOf_.resize(columns_[column] + 1);
    columnOf_[columns_[column]] = column;
  }
  bits_.assign(words_ * system.rows.size(), 0);
  rowOf_.assign(constant, kNone);
  for (uint32_t index = 0; index < system.rows.size(); ++index) {
    uint64_t* bits = &bits_[size_t{index} * words_];
    const auto set = [&](uint32_t column) { bits[column / 64] |= uint64_t{1} << (column % 64); };
    for (const Var var : system.rows[index].variables) set(columnOf_[var]);
    if (system.rows[index].odd) set(constant);
    uint32_t column = nextBit(bits, 0);
    for (; column < constant && isPivot(column); column = nextBit(bits, column)) {
      addRow(bits, column, monitor);
    }
    if (column == constant) return Outcome::Inconsistent;
    if (column != kNone) rowOf_[column] = index;
    if (monitor.work() > deadline) return Outcome::TooLarge;
  }
  for (uint32_t pivot = constant; pivot-- > unreduced;) {
    if (!isPivot(pivot)) continue;
    uint64_t* bits = &bits_[size_t{rowOf_[pivot]} * words_];
    for (uint32_t column = pivot; (column = nextBit(bits, column + 1)) < constant;) {
      if (isPivot(column)) addRow(bits, column, monitor);
    }
    if (monitor.work() > deadline) return Outcome::TooLarge;
  }
  return Outcome::Reduced;
}

bool Echelon::isOdd(uint32_t column) const {
  return (row(column)[columns_.size() / 64] >> (columns_.size() % 64) & 1) != 0;
}

uint32_t Echelon::length(uint32_t column) const {
  uint32_t bits = 0;
  for (uint32_t word = column / 64; word < words_; ++word) bits += std::popcount(row(column)[word]);
  return bits - (isOdd(column) ? 1 : 0);
}

Parity Echelon::parity(uint32_t column) const {
  std::vector<Lit> line;
  for (uint32_t next = column; next < columns_.size(); next = nextBit(row(column), next + 1)) {
    line.emplace_back(columns_[next], isOdd(column) || next != column);
  }
  return parityOfLine(line);
}

}  // namespace perebor::sat

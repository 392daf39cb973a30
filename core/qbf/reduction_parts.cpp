#include <algorithm>

#include "qbf/reduction.h"

namespace perebor::qbf {

// Collects what is connected to a conjunct, and scores its literals: short conjuncts weigh most.
void Reduction::gatherPart(uint32_t start, uint32_t number) {
  partVariables_.clear();
  partConjuncts_.assign(1, start);
  conjuncts_[start].dirty = true;
  for (size_t next = 0; next < partConjuncts_.size(); ++next) {
    const Conjunct& conjunct = conjuncts_[partConjuncts_[next]];
    const auto length = static_cast<float>(conjunct.end - conjunct.first);
    for (uint32_t at = conjunct.first; at < conjunct.end; ++at) {
      const Occurrence& occurrence = occurrences_[at];
      Variable& variable = variables_[occurrence.lit.var()];
      variable.scores[occurrence.lit.code() & 1] +=
          static_cast<float>(occurrence.leaves) / (length * length);
      if (std::exchange(variable.part, number) == number) continue;
      partVariables_.push_back(occurrence.lit.var());
      for (uint32_t other = variable.last; other != 0; other = occurrences_[other - 1].previous) {
        const uint32_t index = occurrences_[other - 1].conjunct;
        if (!std::exchange(conjuncts_[index].dirty, true)) partConjuncts_.push_back(index);
      }
    }
  }
}

// In the part's outermost block, the variable that shortens most conjuncts either way.
Lit Reduction::bestMove() {
  const Var lowest = *std::min_element(partVariables_.begin(), partVariables_.end());
  // The root's first block is finished before any other, so that its moves are the last ones made.
  Var end = lowest < blockEnd_ ? blockEnd_ : game_.variables();
  for (const Var var : partVariables_) {
    if (game_.universal[var] != game_.universal[lowest]) end = std::min(end, var);
  }
  // The product favours a variable that shortens conjuncts on both branches, and the sum breaks
  // ties.
  constexpr float kBothWays = 16;
  Var best = lowest;
  float most = -1;
  for (const Var var : partVariables_) {
    const float* scores = variables_[var].scores;
    const float score = kBothWays * scores[0] * scores[1] + scores[0] + scores[1];
    if (var >= end || score < most || (score == most && var > best)) continue;
    best = var;
    most = score;
  }
  const float* scores = variables_[best].scores;
  return {best, (scores[0] > scores[1]) == isProvers(best)};
}

// A conjunct that is gone is dirty, and so becomes each one that has its part.
void Reduction::listParts(std::vector<Part>& parts) {
  Store& store = game_.store;
  const size_t first = parts.size();
  for (uint32_t start = 0; start < conjuncts_.size(); ++start) {
    if (conjuncts_[start].dirty) continue;
    gatherPart(start, start + 1);
    for (uint32_t& index : partConjuncts_) index = conjuncts_[index].f.code();
    std::sort(partConjuncts_.begin(), partConjuncts_.end());
    Formula f = Formula::fromCode(partConjuncts_[0]);
    for (size_t i = 1; i < partConjuncts_.size(); ++i) {
      f = store.conjunction(f, Formula::fromCode(partConjuncts_[i]));
    }
    work_ += partConjuncts_.size();
    const bool disjunction = store.kind(f) == Kind::Or;
    parts.push_back({f ^ negated_, static_cast<uint32_t>(partVariables_.size()),
                     disjunction ? std::nullopt : std::optional(bestMove())});
  }
  // Parts are taken from the back, and a small one may decide the whole cheaply.
  const auto own = std::span(parts).subspan(first);
  if (own.empty()) return;
  const auto largest = std::max_element(own.begin(), own.end(), [](const Part& a, const Part& b) {
    return a.variables < b.variables;
  });
  std::swap(*largest, own[0]);
}

}  // namespace perebor::qbf

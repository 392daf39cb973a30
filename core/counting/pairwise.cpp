#include "counting/pairwise.h"

#include <algorithm>

#include "formula/restriction.h"
#include "formula/traversal.h"
#include "formula/truth_table.h"

namespace perebor {
namespace {

// A counter's conjunct has a leaf for each earlier input, so this bounds the quadratic growth.
constexpr uint32_t kMostDistributed = 64;
constexpr uint32_t kMostTabulatedLeaves = 400;
constexpr size_t kMostTabulatedVariables = 12;

class PairwiseWriter {
 public:
  explicit PairwiseWriter(Store& store) : store_(store) {}

  // The clauses of a conjunct, or else the conjunct.
  std::vector<Formula> of(Formula f) {
    if (store_.kind(f) == Kind::Xor && store_.size(f) == 2) {
      const Formula x = store_.left(f);
      const Formula y = store_.right(f);
      return {store_.disjunction(x, y), store_.disjunction(~x, ~y)};
    }
    std::vector<Formula> clauses = distributed(f);
    if (clauses.empty()) clauses = tabulated(f);
    return clauses.empty() ? std::vector{f} : clauses;
  }

 private:
  // x → ¬y ∧ ¬z ∧ …, which is also what the sequential counter of atmost(1; …) consists of.
  std::vector<Formula> distributed(Formula f) {
    if (store_.kind(f) != Kind::Or || store_.size(f) > kMostDistributed) return {};
    const bool leftIsLiteral = store_.isLiteral(store_.left(f));
    const Formula x = leftIsLiteral ? store_.left(f) : store_.right(f);
    if (!store_.isLiteral(x)) return {};
    std::vector<Formula> clauses =
        operandsOf(store_, leftIsLiteral ? store_.right(f) : store_.left(f), Kind::And);
    for (Formula& y : clauses) {
      if (!store_.isLiteral(y)) return {};
      y = store_.disjunction(x, y);
    }
    return clauses;
  }

  // The rows on which f, which has no tables, holds, with variable i as bit i, if there are at most
  // `most`.
  std::vector<uint32_t> modelsOf(Formula f, const std::vector<Var>& variables, size_t most) {
    const std::vector<Formula>& nodes = postorder_.of(store_, f);
    std::vector<uint64_t> words(nodes.size());
    const auto wordOf = [&](Formula g) {
      return g.negated() ? ~words[postorder_.position(g)] : words[postorder_.position(g)];
    };
    std::vector<uint32_t> models;
    const uint32_t rows = 1U << variables.size();
    for (uint32_t first = 0; first < rows; first += 64) {
      for (size_t i = 0; i < nodes.size(); ++i) {
        const Formula g = nodes[i];
        if (store_.isLiteral(g)) {
          const auto bit = static_cast<size_t>(
              std::find(variables.begin(), variables.end(), store_.lit(g).var()) -
              variables.begin());
          words[i] = bit < 6 ? truth::kInput[bit] : 0 - uint64_t{first >> bit & 1};
        } else if (!g.isConstant()) {
          const uint64_t a = wordOf(store_.left(g));
          const uint64_t b = wordOf(store_.right(g));
          words[i] = store_.kind(g) == Kind::And ? a & b : a ^ b;
        }
      }
      const uint64_t holds = wordOf(f);
      for (uint32_t row = first; row < std::min(rows, first + 64); ++row) {
        if ((holds >> (row - first) & 1) != 0) models.push_back(row);
      }
      if (models.size() > most) return {};
    }
    return models;
  }

  // At most or exactly one of some literals: the models are the neighbours of one row, and perhaps
  // that row.
  std::vector<Formula> tabulated(Formula f) {
    if (store_.size(f) > kMostTabulatedLeaves) return {};
    std::vector<Var> variables;
    bool hasTables = false;
    for (const Formula g : postorder_.of(store_, f)) {
      hasTables |= store_.kind(g) == Kind::Table;
      if (store_.isLiteral(g)) variables.push_back(store_.lit(g).var());
    }
    const size_t n = variables.size();
    if (n < 3 || n > kMostTabulatedVariables) return {};
    if (hasTables) f = withoutTables(store_, f);  // which costs as much as the store is large
    const std::vector<uint32_t> models = modelsOf(f, variables, n + 1);
    if (models.size() < n) return {};
    uint32_t centre = 0;
    std::vector<Formula> literals;
    for (size_t i = 0; i < n; ++i) {
      size_t ones = 0;
      for (const uint32_t row : models) ones += row >> i & 1;
      centre |= ones > 1 ? 1U << i : 0;
      literals.push_back(store_.variable(variables[i]) ^ (ones > 1));
    }
    bool none = false;
    for (const uint32_t row : models) {
      const uint32_t set = row ^ centre;
      if ((set & (set - 1)) != 0) return {};
      none |= set == 0;
    }
    if (none != (models.size() > n)) return {};

    std::vector<Formula> clauses;
    Formula some = kFalse;
    for (size_t i = 0; i < n; ++i) {
      some = folded(store_, Kind::Or, some, literals[i]);
      for (size_t j = 0; j < i; ++j)
        clauses.push_back(~store_.conjunction(literals[j], literals[i]));
    }
    if (!none) clauses.push_back(some);
    return clauses;
  }

  Store& store_;
  Postorder postorder_;
};

}  // namespace

Formula withPairwiseClauses(Store& store, Formula f) {
  PairwiseWriter writer(store);
  Formula all = kTrue;
  bool changed = false;
  for (const Formula conjunct : operandsOf(store, f, Kind::And)) {
    const std::vector<Formula> clauses = writer.of(conjunct);
    changed |= clauses.size() > 1;
    for (const Formula clause : clauses) all = folded(store, Kind::And, all, clause);
  }
  return changed ? all : f;
}

}  // namespace perebor

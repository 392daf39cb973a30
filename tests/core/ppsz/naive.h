#pragma once

#include <algorithm>
#include <bitset>
#include <cstdint>
#include <numeric>
#include <vector>

#include "formula/cnf.h"
#include "support/random.h"

// The paper's definitions, read literally, for a handful of variables. Bit v of a point is the
// value of variable v.
namespace naive {

using perebor::Assignment;
using perebor::Cnf;
using perebor::Lit;
using perebor::Random;
using perebor::Var;

// Mostly clauses of the given width. A `messy` formula also has narrower ones, repeated literals
// and tautologies.
inline Cnf randomCnf(Random& random, uint32_t n, uint32_t clauses, uint32_t width, bool messy) {
  Cnf cnf{n, {}, {}};
  std::vector<Var> variables(n);
  std::iota(variables.begin(), variables.end(), 0);
  while (cnf.clauses.size() < clauses) {
    random.shuffle(variables);
    const uint32_t size = messy && random.below(3) == 0 ? 1 + random.below(width) : width;
    std::vector<Lit> clause;
    for (uint32_t i = 0; i < std::min(size, n); ++i)
      clause.emplace_back(variables[i], random.bit());
    if (messy && n > 0 && random.below(8) == 0) clause.push_back(clause[0] ^ random.bit());
    cnf.clauses.add(clause);
  }
  return cnf;
}

inline bool holds(Lit lit, uint32_t point) {
  return ((point >> lit.var() & 1) != 0) == lit.positive();
}

inline bool satisfies(perebor::Clause clause, uint32_t point) {
  return std::any_of(clause.begin(), clause.end(), [&](Lit lit) { return holds(lit, point); });
}

inline bool extends(uint32_t point, const std::vector<Lit>& a) {
  return std::all_of(a.begin(), a.end(), [&](Lit lit) { return holds(lit, point); });
}

inline std::vector<uint32_t> solutions(const Cnf& cnf, const std::vector<Lit>& a = {}) {
  std::vector<uint32_t> found;
  for (uint32_t point = 0; point >> cnf.variables == 0; ++point) {
    bool all = extends(point, a);
    for (size_t i = 0; all && i < cnf.clauses.size(); ++i) all = satisfies(cnf.clauses[i], point);
    if (all) found.push_back(point);
  }
  return found;
}

inline Assignment assignmentOf(uint32_t point, uint32_t n) {
  Assignment values(n);
  for (Var x = 0; x < n; ++x) values[x] = (point >> x & 1) != 0;
  return values;
}

inline uint32_t pointOf(const Assignment& values) {
  uint32_t point = 0;
  for (Var x = 0; x < values.size(); ++x) point |= values[x] ? 1U << x : 0;
  return point;
}

inline bool isSolution(const Cnf& cnf, const Assignment& values) {
  const std::vector<uint32_t> all = solutions(cnf);
  return std::binary_search(all.begin(), all.end(), pointOf(values));
}

// Whether these clauses of F_a are satisfiable and imply the literal.
inline bool implies(const Cnf& cnf, const std::vector<uint32_t>& clauses, const std::vector<Lit>& a,
                    Lit lit) {
  Cnf subset{cnf.variables, {}, {}};
  for (const uint32_t clause : clauses) subset.clauses.add(cnf.clauses[clause]);
  const std::vector<uint32_t> points = solutions(subset, a);
  return !points.empty() &&
         std::all_of(points.begin(), points.end(), [&](uint32_t p) { return holds(lit, p); });
}

// Remark 2.2 for at most 8 variables: tries every set of at most τ clauses of F_a.
class Subsets {
 public:
  Subsets(const Cnf& cnf, const std::vector<Lit>& a) : n_(cnf.variables) {
    all_ = pointsWhere([&](uint32_t point) { return extends(point, a); });
    for (const perebor::Clause clause : cnf.clauses) {
      const Points points = all_ & pointsWhere([&](uint32_t p) { return satisfies(clause, p); });
      if (points != all_) clauses_.push_back(points);
    }
  }

  // The size of a smallest set that implies the literal, or 0 if there is none.
  unsigned smallestReason(Lit lit, unsigned tau) const {
    const Points wrong = pointsWhere([&](uint32_t point) { return !holds(lit, point); });
    for (unsigned size = 1; size <= tau; ++size) {
      if (exists(all_, wrong, 0, size)) return size;
    }
    return 0;
  }

 private:
  using Points = std::bitset<256>;

  template <class Test>
  Points pointsWhere(Test test) const {
    Points points;
    for (uint32_t point = 0; point >> n_ == 0; ++point) points[point] = test(point);
    return points;
  }

  bool exists(const Points& points, const Points& wrong, size_t from, unsigned more) const {
    if (more == 0) return points.any() && (points & wrong).none();
    for (size_t i = from; i < clauses_.size(); ++i) {
      if (exists(points & clauses_[i], wrong, i + 1, more - 1)) return true;
    }
    return false;
  }

  uint32_t n_;
  Points all_;
  std::vector<Points> clauses_;
};

// G(α, σ).
inline unsigned guesses(const Cnf& cnf, uint32_t solution, const std::vector<Var>& order,
                        unsigned tau) {
  unsigned count = 0;
  std::vector<Lit> a;
  for (const Var x : order) {
    const Lit lit(x, (solution >> x & 1) != 0);
    if (Subsets(cnf, a).smallestReason(lit, tau) == 0) ++count;
    a.push_back(lit);
  }
  return count;
}

}  // namespace naive

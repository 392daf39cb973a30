#include "ppsz/lemmas.h"

#include <algorithm>
#include <array>
#include <set>

namespace perebor::ppsz {
namespace {

using LiteralSet = std::set<Lit>;

LiteralSet literalsLeftOf(const Restricted& formula, uint32_t clause) {
  LiteralSet left;
  for (const Lit lit : formula.clauses()[clause]) {
    if (!formula.isTrue(~lit)) left.insert(lit);
  }
  return left;
}

bool isResolvent(const LiteralSet& resolvent, const LiteralSet& a, const LiteralSet& b) {
  return std::any_of(a.begin(), a.end(), [&](Lit pivot) {
    LiteralSet both = a;
    LiteralSet rest = b;
    both.erase(pivot);
    const bool clashes = rest.erase(~pivot) == 1;
    both.insert(rest.begin(), rest.end());
    return clashes && both == resolvent;
  });
}

}  // namespace

bool isReason(const Restricted& formula, const Reason& reason, Lit lit, unsigned tau) {
  if (reason.size() > tau) return false;
  // Bit i of a row is the value of variables[i]. A clause is the bits that it has with each sign.
  std::array<Var, kMaxTau> variables{lit.var()};
  std::array<std::array<unsigned, 2>, kMaxTau> clauses{};
  size_t n = 1;
  for (size_t at = 0; at < reason.size(); ++at) {
    for (const Lit one : formula.clauses()[reason[at]]) {
      if (formula.isTrue(one)) return false;
      if (formula.isTrue(~one)) continue;
      size_t i = 0;
      while (i < n && variables[i] != one.var()) ++i;
      if (i == reason.size()) return false;
      if (i == n) variables[n++] = one.var();
      clauses[at][one.positive() ? 1 : 0] |= 1U << i;
    }
  }
  bool satisfiable = false;
  for (unsigned row = 0; row >> n == 0; ++row) {
    size_t at = 0;
    while (at < reason.size() && ((clauses[at][0] & ~row) | (clauses[at][1] & row)) != 0) ++at;
    if (at < reason.size()) continue;
    if (((row & 1) != 0) != lit.positive()) return false;
    satisfiable = true;
  }
  return satisfiable;
}

bool isDerivation(const Restricted& formula, const Proof& proof, Lit lit) {
  std::vector<LiteralSet> lines;
  for (const auto& [literals, source, from] : proof) {
    LiteralSet line(literals.begin(), literals.end());
    const bool follows = source ? line == literalsLeftOf(formula, *source)
                                : std::max(from[0], from[1]) < lines.size() &&
                                      isResolvent(line, lines[from[0]], lines[from[1]]);
    if (!follows) return false;
    lines.push_back(std::move(line));
  }
  return !lines.empty() && lines.back() == LiteralSet{lit};
}

bool isSolved(const Restricted& formula) {
  const auto isTrue = [&](Lit lit) { return formula.isTrue(lit); };
  for (const Clause clause : formula.clauses()) {
    if (std::none_of(clause.begin(), clause.end(), isTrue)) return false;
  }
  return formula.literals().size() == formula.variables();
}

}  // namespace perebor::ppsz

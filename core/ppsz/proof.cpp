#include "ppsz/proof.h"

#include <algorithm>
#include <utility>
#include "ppsz/lemmas.h"
#include "support/invariant.h"

namespace perebor::ppsz {
namespace {

bool isAmong(Lit lit, const std::vector<Lit>& literals) {
  return std::find(literals.begin(), literals.end(), lit) != literals.end();
}

void include(std::vector<Lit>& clause, Lit lit) {
  if (isAmong(lit, clause)) return;
  const auto later = [&](Lit other) { return other.var() > lit.var(); };
  clause.insert(std::find_if(clause.begin(), clause.end(), later), lit);
}

// A line whose literals are all in `falsified`. A decision tree, read from its leaves up, is a
// resolution proof. A minimal reason has at most τ variables, which bounds the recursion.
uint32_t falsifiedLine(Proof& lines, std::vector<Lit>& falsified) {
  Lit pivot;
  size_t fewest = SIZE_MAX;
  for (uint32_t at = 0; at < lines.size(); ++at) {
    std::vector<Lit> open;
    bool satisfied = false;
    for (const Lit lit : lines[at].clause) {
      satisfied = satisfied || isAmong(~lit, falsified);
      if (!isAmong(lit, falsified)) open.push_back(lit);
    }
    if (open.empty()) return at;
    if (satisfied || open.size() >= fewest) continue;
    fewest = open.size();
    pivot = open[0];
  }

  ProofLine resolvent;
  for (const size_t side : {0, 1}) {
    const Lit tried = side == 0 ? pivot : ~pivot;
    falsified.push_back(tried);
    const uint32_t line = falsifiedLine(lines, falsified);
    falsified.pop_back();
    if (!isAmong(tried, lines[line].clause)) return line;
    resolvent.from[side] = line;
    for (const Lit lit : lines[line].clause) {
      if (lit != tried) include(resolvent.clause, lit);
    }
  }
  if (resolvent.from[0] > resolvent.from[1]) std::swap(resolvent.from[0], resolvent.from[1]);
  lines.push_back(std::move(resolvent));
  return static_cast<uint32_t>(lines.size() - 1);
}

Proof linesLeadingTo(uint32_t last, Proof lines) {
  std::vector<bool> used(last + 1);
  used[last] = true;
  for (uint32_t at = last + 1; at-- > 0;) {
    if (!used[at] || lines[at].source) continue;
    for (const uint32_t parent : lines[at].from) used[parent] = true;
  }
  Proof kept;
  std::vector<uint32_t> place(last + 1);
  for (uint32_t at = 0; at <= last; ++at) {
    if (!used[at]) continue;
    place[at] = static_cast<uint32_t>(kept.size());
    for (uint32_t& parent : lines[at].from) parent = place[parent];
    kept.push_back(std::move(lines[at]));
  }
  return kept;
}

}  // namespace

Proof derive(const Restricted& formula, const Reason& reason, Lit lit) {
  Proof lines;
  for (const uint32_t clause : reason) {
    ProofLine& line = lines.emplace_back();
    line.source = clause;
    for (const Lit one : formula.clauses()[clause]) {
      if (!formula.isTrue(~one)) include(line.clause, one);
    }
  }
  // The reason is satisfiable, so the line is the literal and not the empty clause.
  std::vector<Lit> falsified{lit};
  const uint32_t last = falsifiedLine(lines, falsified);
  Proof proof = linesLeadingTo(last, std::move(lines));
  PEREBOR_ASSERT(isDerivation(formula, proof, lit));
  return proof;
}

}  // namespace perebor::ppsz

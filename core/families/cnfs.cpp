#include <algorithm>

#include "families/generators.h"
#include "support/limits.h"
#include "text/source/source.h"
#include "text/write/convert.h"

namespace perebor {
namespace {

std::string dimacsOf(Cnf cnf) {
  Instance instance;
  instance.format = Format::Dimacs;
  instance.variables = cnf.variables;
  instance.cnf = std::move(cnf);
  return toDimacs(instance);
}

// Clauses of k distinct variables, uniform among those that `planted` satisfies, if it is given.
std::string drawClauses(const Parameters& p, Random& random, const Assignment& planted) {
  if (p.k > p.n)
    throw Error(Fault::Usage, "A clause has k distinct variables, so k cannot exceed n.");
  if (uint64_t{p.size} * p.k > limits::kLeaves) {
    throw Error(Fault::Limit, "The clauses would be past the limit of 5,000,000 leaves.");
  }
  Cnf cnf;
  cnf.variables = p.n;
  std::vector<Lit> clause;
  while (cnf.clauses.size() < p.size) {
    bool satisfied = planted.empty();
    for (clause.clear(); clause.size() < p.k;) {
      const Var var = random.below(p.n);
      const auto place =
          std::find_if(clause.begin(), clause.end(), [&](Lit lit) { return lit.var() >= var; });
      if (place != clause.end() && place->var() == var) continue;
      const bool sign = random.bit();
      clause.insert(place, Lit(var, sign));
      satisfied = satisfied || planted[var] == sign;
    }
    if (satisfied) cnf.clauses.add(clause);
  }
  return dimacsOf(std::move(cnf));
}

}  // namespace

std::string randomCnf(const Parameters& p) {
  Random random(p.seed);
  return drawClauses(p, random, {});
}

std::string plantedCnf(const Parameters& p) {
  Random random(p.seed);
  Assignment planted(p.n);
  for (Var var = 0; var < p.n; ++var) planted[var] = random.bit();
  return drawClauses(p, random, planted);
}

// Variable pigeon · n + hole, each from 0, puts that pigeon in that hole.
std::string pigeonhole(const Parameters& p) {
  Cnf cnf;
  cnf.variables = (p.n + 1) * p.n;
  for (uint32_t pigeon = 0; pigeon <= p.n; ++pigeon) {
    std::vector<Lit> somewhere;
    somewhere.reserve(p.n);
    for (uint32_t hole = 0; hole < p.n; ++hole) somewhere.emplace_back(pigeon * p.n + hole, true);
    cnf.clauses.add(somewhere);
  }
  for (uint32_t hole = 0; hole < p.n; ++hole) {
    for (uint32_t a = 0; a < p.n; ++a) {
      for (uint32_t b = a + 1; b <= p.n; ++b) {
        cnf.clauses.add({Lit(a * p.n + hole, false), Lit(b * p.n + hole, false)});
      }
    }
  }
  return dimacsOf(std::move(cnf));
}

}  // namespace perebor

#include "ppsz/frozen.h"

#include "sat/backbone.h"

namespace perebor::ppsz {

std::optional<std::vector<Lit>> frozenLiterals(const Cnf& cnf, Monitor& monitor) {
  sat::Backbone backbone(cnf.variables, cnf.clauses, monitor);
  backbone.advance(UINT64_MAX);
  if (backbone.verdict() == sat::Verdict::Unsatisfiable) return std::nullopt;

  std::vector<bool> isFrozen(2 * cnf.variables);
  for (const Lit lit : backbone.literals()) isFrozen[lit.code()] = true;
  std::vector<Lit> frozen;
  for (uint32_t code = 0; code < isFrozen.size(); ++code) {
    if (isFrozen[code]) frozen.push_back(Lit::fromCode(code));
  }
  return frozen;
}

}  // namespace perebor::ppsz

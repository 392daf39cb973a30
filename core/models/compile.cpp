#include "models/compile.h"

#include "counting/cnf/counter.h"
#include "support/attempt.h"

namespace perebor {

// A weighted count in which every weight is an unknown, on a tape.
std::optional<Dnnf> compile(const Cnf& cnf, std::span<const Var> shown, bool projected, double work,
                            Monitor& monitor) {
  // Nodes and edges. With the cache now, and two numbers a node later, they must fit in memory.
  constexpr size_t kLargest = 20'000'000;
  const CnfCountOptions options{.cacheBytes = limits::kCacheBytes / 2};

  Dnnf circuit(static_cast<uint32_t>(shown.size()));
  sat::Problem problem;
  problem.clauses = sat::normalized(cnf.clauses);
  problem.roles.assign(cnf.variables, projected ? sat::Role::Hidden : sat::Role::Plain);
  problem.weights.assign(2 * size_t{cnf.variables}, 1);
  problem.factor = Product(&circuit);
  for (Var place = 0; place < shown.size(); ++place) {
    problem.roles[shown[place]] = sat::Role::Weighted;
    for (const bool value : {false, true}) {
      problem.weights[Lit(shown[place], value).code()] =
          Dnnf::nameOf(Dnnf::leaf(Lit(place, value)));
    }
  }
  const auto tooMuch = [&](uint64_t done) {
    return static_cast<double>(done) > work || circuit.size() > kLargest;
  };
  const std::optional<BigInt> root = attempt(monitor, tooMuch, [&](Monitor& part) {
    cnf::Counter counter(std::move(problem), cnf.xors, options, part);
    for (uint64_t turn = options.firstTurn;; turn *= 2) {
      if (std::optional<BigInt> name = counter.takeTurn(turn)) return std::move(*name);
    }
  });
  if (!root) return std::nullopt;
  circuit.setRoot(*root);
  return circuit.restrictedTo("");
}

}  // namespace perebor

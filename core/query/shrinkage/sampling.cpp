#include "shrinkage/sampling.h"

#include <algorithm>

#include "query/call/pace.h"
#include "query/shrinkage/queries.h"

namespace perebor {
namespace {

Value spreadValue(const Spread& spread) {
  return Value::object({{"mean", spread.mean},
                        {"min", spread.min},
                        {"low", spread.low},
                        {"median", spread.median},
                        {"high", spread.high},
                        {"max", spread.max}});
}

Value exponentsOf(Basis basis) {
  Value list = Value::array();
  const auto add = [&](double value, const char* source) {
    list.push(Value::object({{"value", value}, {"source", source}}));
  };
  if (basis.family == Basis::Family::DeMorgan) {
    add(1.5, "Subbotovskaya");
    add(basis.exponent(), "Paterson and Zwick");
    add(2, "Håstad");
  } else {
    add(basis.exponent(),
        basis.family == Basis::Family::Unate ? "Chockler and Zwick" : "no shrinkage");
  }
  return list;
}

Value depthsValue(const std::vector<Branch>& branches, uint32_t n) {
  size_t deepest = 0;
  for (const Branch& branch : branches) deepest = std::max(deepest, branch.size());
  Value depths = Value::array();
  for (size_t depth = 0; depth < deepest; ++depth) {
    depths.push(
        Value::object({{"depth", depth},
                       {"share", n == 0 ? 1 : static_cast<double>(n - depth) / n},
                       {"size", spreadValue(spreadAt(branches, depth, &Measures::size))},
                       {"weight", spreadValue(spreadAt(branches, depth, &Measures::weight))}}));
  }
  return depths;
}

}  // namespace

Value shrinkageQuery(Request& request) {
  const std::string_view algorithm =
      request.choice("algorithm", {"auto", "random", "santhanam", "cks", "unate", "finite-basis"});
  const auto samples = static_cast<uint32_t>(request.integer("samples", 1, 100'000).value_or(200));
  PaperRun run(request, algorithm, PaperRun::Cut::None);
  Instance& instance = request.instance();
  const uint32_t n = instance.variables;
  if (algorithm == "random") {
    run.algorithm = algorithm;
    run.rule = randomRule(instance.store, n, paperFor(algorithm, instance), request.seed());
  }
  const Basis basis = basisOf(instance.store, run.root.f);
  const auto describe = [&](const std::vector<Branch>& branches) {
    return Value::object({{"algorithm", run.algorithm},
                          {"variables", n},
                          {"samples", branches.size()},
                          {"seed", request.seed()},
                          {"basis", nameOf(basis)},
                          {"exponents", exponentsOf(basis)},
                          {"depths", depthsValue(branches, n)}});
  };
  Pace pace(request);
  const Sampling sampling{run.basis, samples, request.seed(), algorithm != "random"};
  return describe(sampleBranches(
      *run.rule, run.root, sampling, request.monitor(),
      [&](const std::vector<Branch>& soFar) { pace.offer([&] { return describe(soFar); }); }));
}

// The weights of Lemma 11 (Chen, Kabanets and Saurabh), one for each random branch.
Value concentrationQuery(Request& request) {
  const auto samples = static_cast<uint32_t>(request.integer("samples", 1, 100'000).value_or(200));
  const PaperRun run(request, "cks", PaperRun::Cut::None);
  const uint32_t n = request.instance().variables;
  const auto k = static_cast<uint32_t>(request.integer("k", 0, n).value_or(n / 2));
  const auto describe = [&](const std::vector<Branch>& branches) {
    Value weights = Value::array();
    for (const Branch& branch : branches) {
      weights.push(n - k < branch.size() ? branch[n - k].weight : 0);
    }
    return Value::object({{"variables", n},
                          {"k", k},
                          {"weight", branches[0][0].weight},
                          {"weights", std::move(weights)}});
  };
  Pace pace(request);
  return describe(sampleBranches(
      *run.rule, run.root, {run.basis, samples, request.seed()}, request.monitor(),
      [&](const std::vector<Branch>& soFar) { pace.offer([&] { return describe(soFar); }); }));
}

}  // namespace perebor

#include "query/shrinkage/queries.h"

#include <algorithm>
#include <numeric>

#include "shrinkage/sampling.h"
#include "shrinkage/walk.h"

namespace perebor {
namespace {

Value spreadAt(const std::vector<Branch>& branches, size_t depth, double Measures::*measure) {
  std::vector<double> values;
  values.reserve(branches.size());
  for (const Branch& branch : branches)
    values.push_back(depth < branch.size() ? branch[depth].*measure : 0);
  std::sort(values.begin(), values.end());
  const auto percentile = [&](size_t p) { return values[((values.size() - 1) * p + 50) / 100]; };
  return Value::object(
      {{"mean", std::accumulate(values.begin(), values.end(), 0.0) / values.size()},
       {"min", values.front()},
       {"low", percentile(10)},
       {"median", percentile(50)},
       {"high", percentile(90)},
       {"max", values.back()}});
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
  const std::vector<Branch> branches =
      sampleBranches(*run.rule, run.root, {run.basis, samples, request.seed()}, request.monitor());

  size_t deepest = 0;
  for (const Branch& branch : branches) deepest = std::max(deepest, branch.size());
  Value depths = Value::array();
  for (size_t depth = 0; depth < deepest; ++depth) {
    depths.push(Value::object({{"depth", depth},
                               {"share", n == 0 ? 1 : static_cast<double>(n - depth) / n},
                               {"size", spreadAt(branches, depth, &Measures::size)},
                               {"weight", spreadAt(branches, depth, &Measures::weight)}}));
  }
  const Basis basis = basisOf(instance.store, run.root.f);
  return Value::object({{"algorithm", run.algorithm},
                        {"variables", n},
                        {"samples", samples},
                        {"seed", request.seed()},
                        {"basis", nameOf(basis)},
                        {"exponents", exponentsOf(basis)},
                        {"depths", std::move(depths)}});
}

Value profileQuery(Request& request) {
  const PaperRun run(request, treeAlgorithm(request), PaperRun::Cut::None);
  noteUncountedOptions(request.instance());
  const Tally tally = walk(*run.rule, run.root, request.monitor());
  return Value::object({{"algorithm", run.algorithm},
                        {"variables", request.instance().variables},
                        {"count", tally.count},
                        {"leaves", tally.leaves},
                        {"leavesByDepth", Value::arrayOf(tally.leavesByDepth)},
                        {"advantage", tally.advantage}});
}

}  // namespace

std::span<const Query> shrinkageQueries() {
  static constexpr Query kQueries[] = {{"measure", measureQuery}, {"analyze", analyzeQuery},
                                       {"tree", treeQuery},       {"shrinkage", shrinkageQuery},
                                       {"profile", profileQuery}, {"simplify", simplifyQuery}};
  return kQueries;
}

}  // namespace perebor

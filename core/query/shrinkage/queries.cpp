#include "query/shrinkage/queries.h"

#include <algorithm>
#include <numeric>

#include "counting/auto.h"
#include "families/hard_functions.h"
#include "formula/restriction.h"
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

// Says when a partial result is due: soon at first, and then a few times a second.
class Pace {
 public:
  explicit Pace(Request& request) : request_(request) {}

  void offer(const std::function<Value()>& describe) {
    const uint64_t work = request_.monitor().work();
    if (!request_.watched() || work < next_) return;
    next_ = work + std::min(work, kLongestPause);
    Value partial = describe();
    partial.set("warnings", toValue(request_.warnings()));
    request_.publish(partial);
  }

 private:
  static constexpr uint64_t kLongestPause = 10'000'000;
  Request& request_;
  uint64_t next_ = 1'000'000;
};

Value depthsValue(const std::vector<Branch>& branches, uint32_t n) {
  size_t deepest = 0;
  for (const Branch& branch : branches) deepest = std::max(deepest, branch.size());
  Value depths = Value::array();
  for (size_t depth = 0; depth < deepest; ++depth) {
    depths.push(Value::object({{"depth", depth},
                               {"share", n == 0 ? 1 : static_cast<double>(n - depth) / n},
                               {"size", spreadAt(branches, depth, &Measures::size)},
                               {"weight", spreadAt(branches, depth, &Measures::weight)}}));
  }
  return depths;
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

// The assignments on which the formula equals a hard function (Chen, Theorems 2 and 6).
Value agreementQuery(Request& request) {
  const bool andreev =
      request.choice("against", {"inner-product", "generalized-andreev"}) != "inner-product";
  Instance& instance = propositional(request);
  noteUncountedOptions(instance);
  Store& store = instance.store;
  const uint32_t n = instance.variables;
  if (andreev && (n < kLeastAndreevVariables || n > kMostAndreevVariables)) {
    throw Error(Fault::Usage, "The generalized Andreev function needs from 8 to 256 variables.");
  }
  const Formula f = instance.formula();
  const Formula hard = andreev ? generalizedAndreevOf(store, n) : innerProductOf(store, n);
  const AutoCount count =
      countModels(store, ~folded(store, Kind::Xor, f, hard), n, request.monitor());
  return Value::object({{"variables", n}, {"agreements", count.value.numerator}});
}

Value profileQuery(Request& request) {
  const PaperRun run(request, treeAlgorithm(request), PaperRun::Cut::None);
  noteUncountedOptions(request.instance());
  const auto describe = [&](const Tally& tally) {
    return Value::object({{"algorithm", run.algorithm},
                          {"variables", request.instance().variables},
                          {"leaves", tally.leaves},
                          {"leavesByDepth", Value::arrayOf(tally.leavesByDepth)}});
  };
  Pace pace(request);
  const auto onProgress = [&](const Tally& soFar) { pace.offer([&] { return describe(soFar); }); };
  const Tally tally = walk(*run.rule, run.root, request.monitor(), {.onProgress = onProgress});
  Value result = describe(tally);
  result.set("count", tally.count);
  result.set("advantage", tally.advantage);
  return result;
}

}  // namespace

std::span<const Query> shrinkageQueries() {
  static constexpr Query kQueries[] = {{"measure", measureQuery},
                                       {"analyze", analyzeQuery},
                                       {"tree", treeQuery},
                                       {"shrinkage", shrinkageQuery},
                                       {"concentration", concentrationQuery},
                                       {"agreement", agreementQuery},
                                       {"profile", profileQuery},
                                       {"simplify", simplifyQuery},
                                       {"outline", outlineQuery},
                                       {"treeExercise", treeExerciseQuery},
                                       {"rulesExercise", rulesExerciseQuery},
                                       {"goalExercise", goalExerciseQuery}};
  return kQueries;
}

}  // namespace perebor

#include "counting/auto.h"
#include "families/hard_functions.h"
#include "formula/restriction.h"
#include "query/call/pace.h"
#include "query/shrinkage/queries.h"
#include "shrinkage/walk.h"

namespace perebor {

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

}  // namespace perebor

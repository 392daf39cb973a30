#include <cmath>

#include "counting/auto.h"
#include "counting/circuit/share.h"
#include "formula/kernel.h"
#include "query/model_queries.h"
#include "query/shrinkage/paper_run.h"
#include "shrinkage/walk.h"

namespace perebor {
namespace {

Value countResult(const Instance& instance, std::string_view algorithm, const Fraction& count,
                  Value stats) {
  // A projection on just the free variables is how a quantifier is counted, and not the user's.
  const bool projected =
      instance.projection && (instance.free == 0 || instance.projection->size() < instance.free);
  const std::string type = std::string(projected ? "p" : "") + (instance.weights ? "wmc" : "mc");
  const Fraction whole = multiplied(instance, count);
  Value result =
      Value::object({{"count", whole.numerator},
                     {"denominator", whole.denominator},
                     {"type", type},
                     {"variables", instance.free > 0 ? instance.free : instance.variables},
                     {"algorithm", algorithm},
                     {"stats", std::move(stats)}});
  if (projected) result.set("projected", instance.projection->size());
  return result;
}

Value searchStats(double leaves, double nodes) {
  return Value::object({{"leaves", leaves}, {"nodes", nodes}});
}

Value countByAuto(Instance& instance, Monitor& monitor) {
  constexpr const char* kRoutes[] = {"truth-table", "formula", "cnf", "diagram"};
  const AutoCount count = countModels(instance, monitor);
  Value result = countResult(instance, "auto", count.value, searchStats(count.leaves, count.nodes));
  result.set("route", kRoutes[static_cast<int>(count.route)]);
  return result;
}

Value countByBrute(Instance& instance, Monitor& monitor) {
  const Kernel::Count count = Kernel(instance.store).count(instance.formula(), monitor);
  // A variable that does not occur doubles every row. JSON has no infinity, hence the cap.
  const double leaves = std::ldexp(1.0, static_cast<int>(std::min(instance.variables, 1022U)));
  return countResult(instance, "brute",
                     {Share{count.models, count.variables}.outOf(instance.variables)},
                     searchStats(leaves, 2 * leaves - 1));
}

Value countQuery(Request& request) {
  const std::string_view algorithm =
      request.choice("algorithm", {"auto", "brute", "santhanam", "cks", "unate", "finite-basis"});
  Instance& instance = assumed(request, algorithm == "auto");
  if (algorithm == "auto") return countByAuto(instance, request.monitor());
  if (instance.projection || instance.weights) {
    throw Error(Fault::Input, std::string("This file asks for a ") +
                                  (instance.weights ? "weighted" : "projected") + " count, which " +
                                  std::string(algorithm) + " cannot give. Use auto.");
  }
  if (algorithm == "brute") return countByBrute(instance, request.monitor());

  const PaperRun run(request, algorithm, PaperRun::Cut::FromOptions);
  const Tally tally = walk(*run.rule, run.root, request.monitor());
  Value stats = searchStats(tally.leaves, tally.nodes);
  if (run.cutName != nullptr) {
    stats.set("tableHits", tally.tableHits);
    stats.set("tableMisses", tally.tableMisses);
  }
  if (algorithm == "cks") stats.set("bruteLeaves", tally.bruteLeaves);
  Value result = countResult(instance, algorithm, {tally.count}, std::move(stats));
  run.describeCut(result);
  return result;
}

Value truthTableQuery(Request& request) {
  Instance& instance = request.counted(false);
  const uint32_t n = instance.variables;
  if (n > 12) throw Error(Fault::Limit, "A truth table is listed for at most 12 variables.");
  Value names = Value::array();
  for (Var var = 0; var < n; ++var) names.push(instance.name(var));
  std::string values;
  Assignment point(n);
  for (uint32_t row = 0; row >> n == 0; ++row) {
    for (Var var = 0; var < n; ++var) point[var] = (row >> (n - 1 - var) & 1) != 0;
    values += evaluate(instance.store, instance.formula(), point) ? '1' : '0';
  }
  return Value::object({{"names", std::move(names)}, {"values", values}});
}

}  // namespace

std::span<const Query> countingQueries() {
  static constexpr Query kQueries[] = {{"count", countQuery},
                                       {"models", modelsQuery},
                                       {"sample", sampleQuery},
                                       {"marginals", marginalsQuery},
                                       {"truthTable", truthTableQuery}};
  return kQueries;
}

}  // namespace perebor

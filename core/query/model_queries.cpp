#include "query/model_queries.h"

#include <algorithm>

#include "formula/model_check.h"
#include "models/models.h"
#include "support/attempt.h"
#include "text/dimacs/weight_text.h"
#include "text/source/names.h"
#include "text/source/source.h"

namespace perebor {
namespace {

constexpr int64_t kMostModels = 1'000'000;
constexpr int64_t kLargestSafeInteger = (int64_t{1} << 53) - 1;
constexpr int64_t kDefaultLimit = 1000;
// Each becomes a field of an object in JavaScript.
constexpr uint64_t kMostValues = 10'000'000;

[[noreturn]] void refuseSoManyValues(const char* option) {
  throw Error(Fault::Limit, std::string("The result would be past the limit of 1,000,000 models or "
                                        "10,000,000 truth values. Lower the option ") +
                                option + ".");
}

// Many counts go into one answer, and the share of one says nothing about the whole.
Progress withoutShare(Progress) { return {}; }

BigInt offsetOf(const Request& request) {
  constexpr int kDigitsOfTheLargestCount = 301'031;
  const std::string digits = request.text("offset").value_or("0");
  const std::optional<Fraction> offset = weightIn(digits, kDigitsOfTheLargestCount);
  if (!offset || digits.find_first_not_of("0123456789") != std::string::npos) {
    throw Error(Fault::Usage, "The option offset must be a whole number from 0 to 2^1000000.");
  }
  return offset->numerator;
}

// The variables' numbers in the file. Counting keeps only the free ones, and numbers them anew.
std::vector<Var> fileNumbersOf(const Instance& read) {
  std::vector<Var> numbers(read.prefix ? read.free : read.variables);
  for (Var var = 0; var < numbers.size(); ++var) {
    numbers[var] = (read.prefix ? (*read.prefix)[var].var : var) + 1;
  }
  return numbers;
}

// A model is a row of 0s and 1s, which crosses to JavaScript far faster than an object.
Value rowsResult(Instance& instance, const std::vector<Var>& shown, const std::vector<Var>& numbers,
                 const std::vector<Model>& rows) {
  // Checking all would cost more than finding them. Hidden variables have no values to check.
  constexpr size_t kMostChecked = 20;
  for (size_t i = 0; i < rows.size() && i < kMostChecked && !instance.projection; ++i) {
    Assignment values;
    for (const char bit : rows[i]) values.push_back(bit == '1');
    checkModel(instance, values);
  }
  return Value::object(
      {{"names", Value::arrayOf(shown, [&](Var var) { return instance.name(var); })},
       {"variables", Value::arrayOf(shown, [&](Var var) { return numbers[var]; })},
       {"rows", Value::arrayOf(rows)}});
}

void refuseNegativeWeights(const Instance& instance, const std::vector<Var>& shown) {
  if (!instance.weights) return;
  for (const auto& [lit, weight] : *instance.weights) {
    if (weight.numerator >= 0 || !std::binary_search(shown.begin(), shown.end(), lit.var()))
      continue;
    throw Error(Fault::Input, Message("The literal {} has the negative weight {}, so the weights "
                                      "cannot be chances to sample by.",
                                      std::to_string(lit.dimacs()), weightText(weight))
                                  .text());
  }
}

}  // namespace

Instance& assumed(Request& request, bool mayProject) {
  Instance& instance = request.counted(mayProject);
  const Value* literals = request.option("assume");
  if (literals == nullptr || literals->items().empty()) return instance;
  const VariableFinder finder(instance);
  for (const Value& item : literals->items()) {
    const bool value = item.string().starts_with('+');
    const std::string name = item.string().empty() ? "" : item.string().substr(1);
    const std::optional<Var> var = finder.find(name);
    if (!var) {
      instance.warnings.push_back(
          warning(Message("There is no variable {} to assume a value of.", name).text()));
      continue;
    }
    const Lit lit(*var, value);
    if (instance.cnf) instance.cnf->clauses.add({lit});
    if (instance.root) {
      instance.root = instance.store.conjunction(*instance.root, instance.store.literal(lit));
    }
  }
  return instance;
}

Value modelsQuery(Request& request) {
  const BigInt offset = offsetOf(request);
  const std::optional<int64_t> limit = request.integer("limit", 0, kLargestSafeInteger);
  const std::vector<Var> numbers = fileNumbersOf(request.instance());
  Instance& instance = assumed(request);
  const std::vector<Var> shown = shownVariables(instance);
  const auto room = static_cast<int64_t>(kMostValues / std::max<size_t>(shown.size(), 1));
  const int64_t wanted = std::min({limit.value_or(kDefaultLimit), room, kMostModels});
  // One more shows whether anything but the caller's own limit cuts the list short.
  const int64_t sought = wanted + (limit == wanted ? 0 : 1);
  Attempt run(request.monitor(), withoutShare);
  std::vector<Model> rows;
  if (sought > 0) rows = listModels(instance, offset, static_cast<uint32_t>(sought), run.monitor());
  if (static_cast<int64_t>(rows.size()) > wanted) {
    if (limit) refuseSoManyValues("limit");
    rows.pop_back();
    instance.warnings.push_back(warning(
        Message("There are more models than these {}. Set limit or offset.", wanted).text()));
  }
  return rowsResult(instance, shown, numbers, rows);
}

Value sampleQuery(Request& request) {
  const auto samples =
      static_cast<uint32_t>(request.integer("samples", 0, kMostModels).value_or(1));
  const uint64_t seed = request.seed();
  const std::vector<Var> numbers = fileNumbersOf(request.instance());
  Instance& instance = assumed(request);
  const std::vector<Var> shown = shownVariables(instance);
  if (uint64_t{samples} * shown.size() > kMostValues) refuseSoManyValues("samples");
  refuseNegativeWeights(instance, shown);
  Attempt run(request.monitor(), withoutShare);
  const std::vector<Model> rows = sampleModels(instance, samples, seed, run.monitor());
  if (rows.size() < samples) {
    instance.warnings.push_back(warning(instance.weights ? "No model has a weight above 0."
                                                         : "The formula has no model to draw."));
  }
  return rowsResult(instance, shown, numbers, rows);
}

Value marginalsQuery(Request& request) {
  // Each of n marginals may have n bits.
  constexpr size_t kMostVariables = 40'000;
  Instance& instance = assumed(request);
  const std::vector<Var> shown = shownVariables(instance);
  if (shown.size() > kMostVariables) {
    throw Error(Fault::Limit,
                "Marginals are given for at most 40,000 variables. Project on fewer.");
  }
  Attempt run(request.monitor(), withoutShare);
  const std::vector<Fraction> parts = marginalsOf(instance, run.monitor());
  Value marginals = Value::array();
  for (size_t i = 0; i < shown.size(); ++i) {
    marginals.push(Value::object({{"name", instance.name(shown[i])},
                                  {"count", parts[i].numerator},
                                  {"denominator", parts[i].denominator}}));
  }
  return Value::object({{"marginals", std::move(marginals)}});
}

}  // namespace perebor

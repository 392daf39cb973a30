// Another instance of an exercise: formulas of the given one's shape are drawn until the task finds
// one worth doing, and about as much work. Handed-in work relies on a seed, so nothing here, and no
// task's gauge, may ever change. tests/compat/frozen/instances.json holds samples.
#include <algorithm>

#include "query/call/exercise.h"
#include "query/exercises/likeness.h"
#include "query/exercises/queries.h"
#include "query/ppsz/problem.h"
#include "query/qbf_display.h"
#include "query/shrinkage/queries.h"
#include "simplify/matches.h"
#include "text/write/convert.h"

namespace perebor {
namespace {

enum class Form { DeMorgan, AnyGates, Clauses };

struct Varied {
  std::string_view name;
  Value (*query)(Request&);
  Form form;
  uint32_t leastVariables;  // that leave enough different questions
  const char* standIn;      // for a formula that is too small, too large or of no use as a model
};

constexpr const char* kGates = "(a|b&c)&(d|a&b)";
constexpr const char* kClauses = "(a|b)&(b|c)&(c|d)&(a|b|d)&(a|c|d)";
constexpr const char* kGame = "exists a forall b exists c forall d: (a|b&c)&(d|a)|b&d";
constexpr Varied kVaried[] = {
    {"treeExercise", treeExerciseQuery, Form::DeMorgan, 3, kGates},
    {"goalExercise", goalExerciseQuery, Form::DeMorgan, 4, kGates},
    {"savingsExercise", savingsExerciseQuery, Form::DeMorgan, 3, kGates},
    {"rulesExercise", rulesExerciseQuery, Form::AnyGates, 3, kGates},
    {"agreeExercise", agreeExerciseQuery, Form::AnyGates, 4, "(a|b)&(c|d)|a&c"},
    {"winExercise", winExerciseQuery, Form::AnyGates, 3, kGame},
    {"tryExercise", ppsz::tryExerciseQuery, Form::Clauses, 3, kClauses},
    {"orderExercise", ppsz::orderExerciseQuery, Form::Clauses, 3, kClauses},
    {"guessesExercise", guessesExerciseQuery, Form::Clauses, 3, kClauses}};

constexpr uint32_t kMostModelVariables = 40;
constexpr uint32_t kLargestModel = 400;
constexpr int kMostDraws = 200;
constexpr int kDrawsBeforeGrowing = 32;

class Another {
 public:
  Another(Request& request, const Varied& varied)
      : request_(request),
        varied_(varied),
        random_(request.integer("draw", 0, int64_t{1} << 53).value_or(1)) {}

  // Null if the text is of no use as a model. Throws if the task refuses it. `keeps` says whether
  // the options that belong to one formula apply.
  Value like(std::string_view text, bool keeps) {
    const Value* follow = keeps ? request_.option("follow") : nullptr;
    const Value options = optionsFor(keeps, follow != nullptr ? *follow : Value());
    Request given(text, options, request_.monitor());
    const Task::Gauge wanted = gaugeOf(given);
    Instance& model = given.instance();
    const Formula original = model.formula();
    if (ofClauses()) keeps &= takeWidths(given);
    if (!takeShape(model)) return {};

    Value closest;
    int least = INT32_MAX;
    int misses = 0;
    for (int draws = 0, useless = 0; draws < kMostDraws; ++draws) {
      if (++useless % kDrawsBeforeGrowing == 0) grow(model.store);
      std::string solution;
      if (!draw(model, solution) || model.formula() == original) continue;
      const Value ownOptions = optionsFor(keeps, ofClauses() ? solution : Value());
      Request own(model, ownOptions, request_.monitor());
      Task::Gauge gauge;
      try {
        gauge = gaugeOf(own);
      } catch (const Error&) {
        continue;
      }
      if (!gauge.worthDoing || (gauge.answer != 0 && gauge.answer == wanted.answer)) continue;
      useless = 0;
      const int distance = std::abs(gauge.effort - wanted.effort);
      if (distance < least) {
        least = distance;
        closest = Value::object(
            {{"text", toTyped(model, Style::Plain)}, {"solution", solution}, {"keeps", keeps}});
      }
      // At first only the same effort will do, and the demand eases with each that is passed over.
      if (64 * least <= misses++ * (wanted.effort + 4)) break;
    }
    return closest;
  }

 private:
  bool ofClauses() const { return varied_.form == Form::Clauses; }

  Value optionsFor(bool keeps, const Value& follow) const {
    Value options = Value::object({{"gauge", true}, {"follow", follow}});
    const auto pass = [&](const char* name) {
      if (const Value* value = request_.option(name)) options.set(name, *value);
    };
    for (const char* name : {"algorithm", "against", "tau", "seed"}) pass(name);
    for (const char* name : {"set", "order", "bits", "goal"}) {
      if (keeps) pass(name);
    }
    return options;
  }

  Task::Gauge gaugeOf(Request& request) const {
    const Value gauge = varied_.query(request);
    const auto field = [&](size_t at) { return static_cast<int>(gauge.items()[at].number()); };
    return {field(0) != 0, field(1), field(2)};
  }

  // Whether the clauses have just the formula's own variables.
  bool takeWidths(Request& given) {
    const ppsz::Problem problem(given);
    Instance& model = given.instance();
    const uint32_t n = problem.cnf().variables;
    widths_.clear();
    for (const Clause clause : problem.cnf().clauses) {
      widths_.push_back(std::clamp<uint32_t>(clause.size(), 1, std::max(n, 1U)));
    }
    std::vector<std::string> names;
    names.reserve(n);
    for (Var var = 0; var < n; ++var) names.push_back(problem.name(var));
    model.names = std::move(names);
    model.typedNames.clear();
    return std::exchange(model.variables, n) == n;
  }

  bool takeShape(Instance& model) {
    shape_ = varied_.form == Form::DeMorgan ? formulaFor(Paper::Santhanam, model) : model.formula();
    if (model.variables < varied_.leastVariables || model.variables > kMostModelVariables ||
        !isDrawable(model.store, shape_, kLargestModel)) {
      return false;
    }
    model.projection.reset();
    model.weights.reset();
    model.multiplier.reset();
    model.cnf.reset();
    // Every variable needs a leaf.
    const auto leaves = [&] {
      uint32_t sum = 0;
      for (const uint32_t width : widths_) sum += width;
      return ofClauses() ? sum : model.store.size(shape_);
    };
    while (leaves() < model.variables) grow(model.store);
    return true;
  }

  // Some shapes allow nothing worth doing, as when every variable occurs once and all tie.
  void grow(Store& store) {
    widths_.push_back(2);
    shape_ = store.conjunction(shape_, store.disjunction(store.variable(0), store.variable(1)));
  }

  // Puts a new formula in the model's place.
  bool draw(Instance& model, std::string& solution) {
    Likeness likeness(random_, model.variables);
    if (!ofClauses()) {
      model.root = likeness.formula(model.store, shape_);
      return model.root.has_value();
    }
    const uint64_t values = random_.next();
    for (Var var = 0; var < model.variables; ++var)
      solution += (values >> var & 1) != 0 ? '1' : '0';
    model.root.reset();
    model.cnf = likeness.clauses(widths_, values);
    return model.cnf.has_value();
  }

  Request& request_;
  const Varied& varied_;
  Random random_;
  Formula shape_;
  std::vector<uint32_t> widths_;
};

}  // namespace

Value anotherQuery(Request& request) {
  const std::optional<std::string> name = request.text("of");
  const Varied* varied = std::find_if(std::begin(kVaried), std::end(kVaried),
                                      [&](const Varied& one) { return one.name == name; });
  if (varied == std::end(kVaried))
    throw Error(Fault::Usage, "The option of must name an exercise.");
  Another another(request, *varied);
  Value found;
  try {
    found = another.like(request.bytes(), true);
  } catch (const Error&) {
    // The task refuses the formula, and one that it takes is the way out.
  }
  if (found.type() == Value::Type::Null) found = another.like(varied->standIn, false);
  if (found.type() == Value::Type::Null) {
    throw Error(Fault::Limit, "No other instance is worth doing with these settings.");
  }
  return found;
}

}  // namespace perebor

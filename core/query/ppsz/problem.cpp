#include "query/ppsz/problem.h"

#include <algorithm>
#include <cmath>

#include "formula/clause_form.h"
#include "formula/model_check.h"
#include "formula/tseitin.h"
#include "ppsz/derandomized/bound.h"
#include "support/plural.h"
#include "text/source/names.h"

namespace perebor::ppsz {
namespace {

Cnf clausesOf(Instance& instance) {
  if (instance.cnf && instance.cnf->xors.empty()) return *instance.cnf;
  if (!instance.cnf) {
    auto cnf = clauseForm(instance.store, instance.formula(), instance.variables);
    if (cnf) return std::move(*cnf);
  }
  Cnf cnf = instance.cnf ? withoutXors(*instance.cnf)
                         : tseitin(instance.store, instance.formula(), instance.variables);
  const std::string what = instance.cnf ? "the xor lines were written out. That gives "
                                        : "the formula was Tseitin-encoded. That gives ";
  instance.warnings.push_back(warning(
      "PPSZ runs on clauses, so " + what + plural(cnf.clauses.size(), "clause") + " in all, with " +
      plural(cnf.variables - instance.variables, "added variable") + "."));
  return cnf;
}

bool isDigits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

// t, or else tt, ttt, …: the first that no name continues with digits.
std::string unusedStem(const Instance& instance) {
  size_t length = 1;
  for (const std::string& name : instance.names) {
    const size_t run = std::min(name.find_first_not_of('t'), name.size());
    if (isDigits(std::string_view(name).substr(run))) length = std::max(length, run + 1);
  }
  return std::string(length, 't');
}

Bits bitsOf(const std::string& digits, const char* option) {
  Bits bits;
  for (const char digit : digits) {
    if (digit != '0' && digit != '1') {
      throw Error(Fault::Usage, std::string("The option ") + option +
                                    " must have only the digits 0 and 1, but character " +
                                    std::to_string(bits.size() + 1) + " is neither.");
    }
    bits.push_back(digit == '1');
  }
  return bits;
}

Value lineValue(const ProofLine& line) {
  Value result = Value::object({{"clause", numbersOf(line.clause)}});
  if (line.source) {
    result.set("source", *line.source + 1);
  } else {
    result.set("from", Value::arrayOf(line.from));
  }
  return result;
}

[[noreturn]] void rejectOrder(const std::string& why) {
  throw Error(Fault::Usage, "The order must list every variable exactly once, but " + why + ".");
}

}  // namespace

Instance& plainInstance(Request& request) {
  Instance& instance = request.instance();
  if (instance.prefix) {
    throw Error(Fault::Input, "This formula is quantified. Use qbf to decide it.");
  }
  return instance;
}

Value checkedAssignment(Instance& instance, const Assignment& values) {
  checkModel(instance, values);
  Value result = Value::object();
  for (Var var = 0; var < instance.variables; ++var)
    result.set(instance.name(var), bool{values[var]});
  return result;
}

std::string digitsOf(const std::vector<bool>& bits) {
  std::string digits;
  for (const bool bit : bits) digits += bit ? '1' : '0';
  return digits;
}

Value numbersOf(const std::vector<uint32_t>& indices) {
  return Value::arrayOf(indices, [](uint32_t index) { return index + 1; });
}

Value numbersOf(const std::vector<Lit>& literals) {
  return Value::arrayOf(literals, [](Lit lit) { return lit.dimacs(); });
}

Value linesOf(const Proof& proof) { return Value::arrayOf(proof, lineValue); }

Problem::Problem(Request& request)
    : request_(request),
      instance_(plainInstance(request)),
      cnf_(clausesOf(instance_)),
      tau_(request.integer("tau", 1, kMaxTau).value_or(defaultTau(cnf_.variables))),
      modify_(cnf_, tau_, request.monitor()),
      addedStem_(unusedStem(instance_)) {}

Assignment Problem::followed() {
  Assignment values = bitsOf(request_.text("follow").value_or(""), "follow");
  if (values.size() != cnf_.variables || !satisfies(cnf_, values)) {
    throw Error(Fault::Usage, "The assignment to follow is not a solution of this formula.");
  }
  return values;
}

Try Problem::chosenTry() {
  Random random(request_.seed());
  Try chosen = drawTry(cnf_.variables, random);
  if (const Value* order = request_.option("order")) chosen.order = chosenOrder(*order);
  if (request_.option("follow") != nullptr) {
    const Bits guesses = modify_.follow(chosen.order, followed());
    std::copy(guesses.begin(), guesses.end(), chosen.bits.begin());
  } else if (const auto digits = request_.text("bits")) {
    chosen.bits = bitsOf(*digits, "bits");
  }
  return chosen;
}

Order Problem::chosenOrder(const Value& option) {
  if (option.type() != Value::Type::Array) rejectOrder("it is not a list");
  Order order;
  std::vector<bool> listed(cnf_.variables);
  for (const Value& item : option.items()) {
    const std::optional<Var> var = find(item);
    if (!var && item.type() == Value::Type::String && !isDigits(item.string())) {
      rejectOrder("no variable is named " + item.string());
    }
    if (!var) {
      rejectOrder("item " + std::to_string(order.size() + 1) + " is not a number from 1 to " +
                  std::to_string(cnf_.variables));
    }
    if (listed[*var]) rejectOrder(name(*var) + " comes twice");
    listed[*var] = true;
    order.push_back(*var);
  }
  // An order of just the input's own variables puts the added ones last.
  const bool ownOnly = order.size() == instance_.variables;
  for (Var var = 0; var < cnf_.variables; ++var) {
    if (listed[var]) continue;
    if (var < instance_.variables || !ownOnly) rejectOrder(name(var) + " is missing");
    order.push_back(var);
  }
  return order;
}

std::string Problem::name(Var var) const {
  if (var < instance_.variables) return instance_.name(var);
  return addedStem_ + std::to_string(var - instance_.variables + 1);
}

std::optional<Var> Problem::find(const Value& item) {
  double number = item.type() == Value::Type::Number ? item.number() : 0;
  if (item.type() == Value::Type::String) {
    if (!isDigits(item.string())) {
      if (names_.size() == 0) {
        for (Var var = 0; var < cnf_.variables; ++var) names_.add(name(var));
      }
      if (const std::optional<Var> exact = names_.find(item.string())) return exact;
      if (!spellings_) spellings_.emplace(instance_);
      return spellings_->find(item.string());
    }
    for (const char digit : item.string()) number = 10 * number + (digit - '0');
  }
  if (!(number >= 1 && number <= cnf_.variables) || number != std::floor(number)) return {};
  return static_cast<Var>(number) - 1;
}

Value Problem::step(const Step& step) const {
  Value result = Value::object({{"variable", step.literal.var() + 1},
                                {"name", name(step.literal.var())},
                                {"value", step.literal.positive()},
                                {"forced", step.forced()},
                                {"reason", numbersOf(step.reason)}});
  if (!step.proof.empty()) result.set("proof", linesOf(step.proof));
  return result;
}

Value Problem::clauses(const std::vector<bool>& marked) {
  Value result = Value::array();
  for (uint32_t i = 0; i < marked.size(); ++i) {
    if (!marked[i]) continue;
    const Clause clause = modify_.formula().clauses()[i];
    result.push(Value::object(
        {{"number", i + 1}, {"literals", numbersOf(std::vector(clause.begin(), clause.end()))}}));
  }
  return result;
}

void Problem::describe(Value& result) {
  Value names = Value::array();
  for (Var var = 0; var < cnf_.variables; ++var) names.push(name(var));
  result.set("names", std::move(names));
  result.set("clauseCount", cnf_.clauses.size());
  result.set("width", modify_.formula().width());
  result.set("lambda", lambda(modify_.formula().width()));
}

}  // namespace perebor::ppsz

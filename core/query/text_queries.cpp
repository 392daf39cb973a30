#include "formula/clause_form.h"
#include "query/call/request.h"
#include "query/digest.h"
#include "text/families.h"
#include "text/files.h"
#include "text/reading.h"
#include "text/source/decode.h"
#include "text/write/convert.h"

namespace perebor {
namespace {

Value parameterValue(const Parameter& parameter) {
  return Value::object(
      {{"name", parameter.name}, {"value", parameter.value}, {"written", parameter.written}});
}

Value variableFamilyValue(const VariableFamily& family) {
  return Value::object({{"name", family.name},
                        {"sizes", Value::arrayOf(family.sizes)},
                        {"variables", family.variables}});
}

// The text with the caller's values in place of its own, or null if they are the same.
Value settledText(std::string_view bytes, const Instance& instance) {
  std::optional<std::string> text;
  for (size_t i = instance.parameters.size(); i-- > 0;) {
    const auto& [name, value, written, from, to] = instance.parameters[i];
    if (value == written) continue;
    if (!text) text = instance.standard.empty() ? decode(bytes) : instance.standard;
    text->replace(from, to - from, std::to_string(value));
  }
  return text ? Value(std::move(*text)) : Value();
}

Value readQuery(Request& request) {
  constexpr uint32_t kMostNames = 1000;
  constexpr size_t kLongestReading = 2000;
  constexpr const char* kFormats[] = {"formula", "dimacs", "qdimacs", "qcir",
                                      "dnf",     "aiger",  "bench"};
  const Instance& instance = request.instance();

  Value names = Value::array();
  for (Var var = 0; var < instance.variables && var < kMostNames; ++var) {
    names.push(instance.name(var));
  }
  std::string reading = readingOf(request.bytes(), instance, kLongestReading);
  const bool truncated = reading.ends_with("…");
  std::optional<Cnf> typedClauses;
  if (!instance.cnf) typedClauses = clauseForm(instance.store, *instance.root, instance.variables);
  const std::optional<Cnf>& cnf = instance.cnf ? instance.cnf : typedClauses;

  const bool narrowed = instance.outputs.size() > 1 && request.option("output") != nullptr;

  return Value::object(
      {{"format", kFormats[static_cast<int>(instance.format)]},
       {"notation", instance.notation},
       {"outputs", Value::arrayOf(instance.outputs)},
       {"output", instance.output},
       {"variables", instance.variables},
       {"names", std::move(names)},
       {"families", Value::arrayOf(variableFamiliesOf(instance), variableFamilyValue)},
       {"readAs", std::move(reading)},
       {"truncated", truncated},
       {"digest", digestOf(instance)},
       {"quantified", instance.prefix.has_value()},
       {"free", instance.prefix ? instance.free : instance.variables},
       {"parameters", Value::arrayOf(instance.parameters, parameterValue)},
       {"settled", narrowed ? withOneOutput(request.bytes(), instance)
                            : settledText(request.bytes(), instance)},
       {"cnf", cnf && cnf->xors.empty()},
       {"clauses", cnf ? cnf->clauses.size() + cnf->xors.size() : Value()},
       {"projected", instance.projection.has_value()},
       {"weighted", instance.weights.has_value()},
       {"multiplied", instance.multiplier.has_value()}});
}

Value decodeQuery(Request& request) { return Value::object({{"text", decode(request.bytes())}}); }

Value convertQuery(Request& request) {
  const std::string_view to = request.choice("to", {"formula", "dimacs", "qdimacs", "latex"});
  Instance& instance = request.instance();
  std::string text;
  if (to == "dimacs") {
    text = toDimacs(instance);
  } else if (to == "qdimacs") {
    text = toQdimacs(instance);
  } else {
    text = toTyped(instance, to == "latex" ? Style::Latex : Style::Plain);
  }
  return Value::object({{"text", std::move(text)}});
}

}  // namespace

std::span<const Query> textQueries() {
  static constexpr Query kQueries[] = {
      {"read", readQuery}, {"decode", decodeQuery}, {"convert", convertQuery}};
  return kQueries;
}

}  // namespace perebor

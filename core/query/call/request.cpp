#include "query/call/request.h"

#include <cmath>

#include "qbf/free_variables.h"
#include "support/limits.h"
#include "text/read.h"
#include "text/source/names.h"

namespace perebor {
namespace {

[[noreturn]] void rejectOption(std::string_view name, const std::string& wanted) {
  throw Error(Fault::Usage, "The option " + std::string(name) + " must be " + wanted + ".");
}

int64_t wholeNumber(const Value& value, std::string_view name, int64_t least, int64_t most) {
  const double number = value.number();
  if (value.type() != Value::Type::Number || number != std::floor(number) ||
      number < static_cast<double>(least) || number > static_cast<double>(most)) {
    rejectOption(name,
                 "a whole number from " + std::to_string(least) + " to " + std::to_string(most));
  }
  return static_cast<int64_t>(number);
}

void requireParameter(const Instance& instance, const std::string& name) {
  std::string known;
  for (const Parameter& parameter : instance.parameters) {
    if (parameter.name == keyOf(name)) return;
    known += (known.empty() ? "It has " : ", ") + parameter.name;
  }
  if (known.empty())
    known = Message("A typed formula declares one as in param {} = 5;", name).text();
  throw Error(Fault::Usage, Message("The text has no parameter {}. ", name).text() + known +
                                (instance.parameters.empty() ? "" : "."));
}

}  // namespace

Instance& Request::instance() {
  if (instance_) return *instance_;
  const ReadOptions options = readOptions();
  instance_ = read(bytes_, options);
  // The page reads each edit with the values that it had for the text before.
  if (flag("lenient").value_or(false)) return *instance_;
  for (const auto& [name, value] : options.params) requireParameter(*instance_, name);
  return *instance_;
}

Instance& Request::counted(bool mayProject) {
  if (!instance().prefix) return *instance_;
  if (instance_->free == 0) {
    throw Error(Fault::Input,
                "Every variable of this formula is quantified, so it is true or false and has no "
                "models to count. Use qbf.");
  }
  instance_ = qbf::withoutQuantifiers(*instance_, mayProject, monitor_);
  return *instance_;
}

ReadOptions Request::readOptions() const {
  ReadOptions options;
  if (const Value* output = option("output")) {
    // The sign tells a number from a name such as ISCAS's 22.
    options.output = output->type() == Value::Type::String
                         ? output->string()
                         : "+" + std::to_string(*integer("output", 1, INT32_MAX));
  }
  const Value* params = option("params");
  for (size_t i = 0; params != nullptr && i < params->keys().size(); ++i) {
    const std::string& name = params->keys()[i];
    options.params.emplace_back(
        name, wholeNumber(params->items()[i], "params." + name, -ReadOptions::kLargestInteger,
                          ReadOptions::kLargestInteger));
  }
  return options;
}

std::vector<Diagnostic> Request::warnings() const {
  return instance_ ? instance_->warnings : std::vector<Diagnostic>();
}

const Value* Request::option(std::string_view name) const {
  const Value* value = options_.find(name);
  return value != nullptr && value->type() != Value::Type::Null ? value : nullptr;
}

std::optional<int64_t> Request::integer(std::string_view name, int64_t least, int64_t most) const {
  const Value* value = option(name);
  if (value == nullptr) return std::nullopt;
  return wholeNumber(*value, name, least, most);
}

std::optional<std::string> Request::text(std::string_view name) const {
  const Value* value = option(name);
  if (value == nullptr) return std::nullopt;
  if (value->type() != Value::Type::String) rejectOption(name, "a string");
  return value->string();
}

std::optional<bool> Request::flag(std::string_view name) const {
  const Value* value = option(name);
  if (value == nullptr) return std::nullopt;
  if (value->type() != Value::Type::Boolean) rejectOption(name, "true or false");
  return value->number() != 0;
}

std::string_view Request::choice(std::string_view name,
                                 std::initializer_list<std::string_view> choices) const {
  const Value* value = option(name);
  std::string listed;
  for (const std::string_view choice : choices) {
    if (value == nullptr || value->string() == choice) return choice;
    listed += listed.empty() ? "one of " : ", ";
    listed += choice;
  }
  rejectOption(name, listed);
}

uint64_t Request::seed() const { return integer("seed", 0, (int64_t{1} << 53) - 1).value_or(1); }

}  // namespace perebor

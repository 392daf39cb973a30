#include "families/families.h"
#include "query/call/request.h"
#include "support/limits.h"

namespace perebor {
namespace {

struct FamilyOption {
  const char* name;
  Dial Family::*parameter;
  uint32_t Parameters::*value;
};

// Each default may depend on those before it.
constexpr FamilyOption kFamilyOptions[] = {{"n", &Family::n, &Parameters::n},
                                           {"k", &Family::k, &Parameters::k},
                                           {"size", &Family::size, &Parameters::size}};

const Family& familyNamed(std::string_view name) {
  std::string known;
  for (const Family& family : families()) {
    if (name == family.name) return family;
    known += known.empty() ? "The family must be one of " : ", ";
    known += family.name;
  }
  throw Error(Fault::Usage, known + ".");
}

Value generateQuery(Request& request) {
  const Family& family = familyNamed(request.bytes());
  Parameters parameters{.seed = request.seed()};
  for (const FamilyOption& option : kFamilyOptions) {
    const Dial& parameter = family.*option.parameter;
    if (parameter.label != nullptr) {
      parameters.*option.value =
          static_cast<uint32_t>(request.integer(option.name, parameter.least, parameter.most)
                                    .value_or(parameter.initial(parameters)));
    } else if (request.option(option.name) != nullptr) {
      throw Error(Fault::Usage,
                  std::string("The family ") + family.name + " has no option " + option.name + ".");
    }
  }
  std::string text = family.generate(parameters);
  if (text.size() > limits::kTextBytes) {
    throw Error(Fault::Limit, "The result is larger than the limit of 32 MB.");
  }
  return Value::object({{"text", std::move(text)}});
}

Value describeFamily(const Family& family) {
  Value parameters = Value::array();
  const auto add = [&](const char* name, const Dial& parameter, uint32_t initial) {
    parameters.push(Value::object({{"name", name},
                                   {"label", parameter.label},
                                   {"least", parameter.least},
                                   {"most", parameter.most},
                                   {"initial", initial}}));
  };
  Parameters defaults;
  for (const FamilyOption& option : kFamilyOptions) {
    const Dial& parameter = family.*option.parameter;
    if (parameter.label == nullptr) continue;
    defaults.*option.value = parameter.initial(defaults);
    add(option.name, parameter, defaults.*option.value);
  }
  if (family.seeded) add("seed", {"Seed", 0, 0xffffffff}, 1);
  return Value::object({{"name", family.name},
                        {"title", family.title},
                        {"description", family.description},
                        {"view", family.view},
                        {"parameters", std::move(parameters)}});
}

Value familiesQuery(Request& /*request*/) {
  return Value::object({{"families", Value::arrayOf(families(), describeFamily)}});
}

}  // namespace

std::span<const Query> familyQueries() {
  static constexpr Query kQueries[] = {{"generate", generateQuery}, {"families", familiesQuery}};
  return kQueries;
}

}  // namespace perebor

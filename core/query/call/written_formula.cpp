#include "query/call/written_formula.h"

#include "formula/traversal.h"
#include "text/read.h"
#include "text/source/names.h"

namespace perebor {
namespace {

Instance readWithinLimits(std::string_view text) {
  constexpr uint32_t kMostAnswerLeaves = 20'000;
  constexpr uint32_t kMostAnswerVariables = 200;
  try {
    if (text.size() <= kLongestAnswer) {
      ReadOptions options;
      options.mostLeaves = kMostAnswerLeaves;
      Instance instance = read(text, options);
      if (instance.variables <= kMostAnswerVariables) return instance;
    }
  } catch (const Error& error) {
    if (error.fault() != Fault::Limit) throw;
  }
  throw Error(Fault::Limit, "That formula is too large for this exercise.");
}

}  // namespace

WrittenFormula::WrittenFormula(std::string_view text, const Instance& exercise)
    : own_(readWithinLimits(text)), known_(exercise.variables), meanings_(own_.variables) {
  if (own_.prefix) throw Error(Fault::Input, "The formula must have no quantifiers.");
  const VariableFinder finder(exercise);
  const Formula root = own_.formula();
  for (const Var var : variablesOf(own_.store, root)) {
    const std::optional<Var> found = finder.find(own_.name(var));
    meanings_[var] = found.value_or(known_ + strangers_.size());
    if (!found) strangers_.push_back(own_.name(var));
  }
}

void WrittenFormula::refuseStrangers() const {
  if (strangers_.empty()) return;
  std::string names = Message("{}", strangers_[0]).text();
  if (strangers_.size() == 2) names += Message(" and {}", strangers_[1]).text();
  if (strangers_.size() > 2) names += Message(" and {} others", strangers_.size() - 1).text();
  throw Error(Fault::Input, names + (strangers_.size() == 1 ? " is" : " are") +
                                " not among the variables to use.");
}

Formula WrittenFormula::copyInto(Store& store, bool withStrangers) {
  const Store& from = own_.store;
  const auto leaf = [&](Formula g) -> std::optional<Formula> {
    if (!from.isLiteral(g)) return g.isConstant() ? std::optional(g) : std::nullopt;
    const Var var = meanings_[from.lit(g).var()];
    return var < known_ || withStrangers ? store.variable(var) : kFalse;
  };
  const auto gate = [&](Formula g, std::span<const Formula> inputs) {
    if (from.kind(g) == Kind::Table) return store.gate(from.table(g), inputs);
    return store.binary(from.kind(g), inputs[0], inputs[1]);
  };
  return Rewriter().run(from, own_.formula(), leaf, gate);
}

}  // namespace perebor

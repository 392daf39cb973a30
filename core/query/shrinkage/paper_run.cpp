#include "query/shrinkage/paper_run.h"

#include "support/limits.h"
#include "text/write/writer.h"

namespace perebor {
namespace {

constexpr std::array<std::string_view, 4> kPaperNames = {"santhanam", "cks", "unate",
                                                         "finite-basis"};

void requireTreeSize(const Store& store, Formula f, const std::string& when) {
  if (store.size(f) <= limits::kLeaves) return;
  throw Error(Fault::Limit, when +
                                ", the formula is past the limit of 5,000,000 leaves. The "
                                "algorithms auto and brute can count it as it is.");
}

}  // namespace

Instance& propositional(Request& request) {
  Instance& instance = request.instance();
  if (instance.prefix) {
    throw Error(
        Fault::Input,
        "This formula is quantified, so it is true or false and has no models to count. Use qbf.");
  }
  return instance;
}

Paper paperFor(std::string_view algorithm, Instance& instance) {
  for (size_t i = 0; i < kPaperNames.size(); ++i) {
    if (algorithm == kPaperNames[i]) return static_cast<Paper>(i);
  }
  const Basis::Family family = basisOf(instance.store, instance.formula()).family;
  if (family == Basis::Family::DeMorgan) return Paper::Santhanam;
  return family == Basis::Family::Unate ? Paper::Unate : Paper::FiniteBasis;
}

std::string_view nameOf(Paper paper) { return kPaperNames[static_cast<size_t>(paper)]; }

std::string nameOf(Basis basis) {
  if (basis.family == Basis::Family::DeMorgan) return "de-morgan";
  return (basis.family == Basis::Family::Unate ? "U" : "B") + std::to_string(basis.k);
}

Formula formulaFor(Paper paper, Instance& instance) {
  Store& store = instance.store;
  const Formula given = instance.formula();
  requireTreeSize(store, given, "With its definitions expanded");
  const Basis::Family family = familyOf(paper);
  const Formula f = rewrittenInto(store, given, family);
  if (basisOf(store, given).family <= family) return f;

  const std::string gates = family == Basis::Family::Unate ? "unate gates" : "the de Morgan basis";
  requireTreeSize(store, f, "Rewritten in " + gates);
  instance.warnings.push_back(warning(
      "The formula was rewritten for an algorithm that needs " + gates + ". Its size went from " +
      std::to_string(store.size(given)) + " to " + std::to_string(store.size(f)) + "."));
  return f;
}

void noteUncountedOptions(Instance& instance) {
  if (!instance.projection && !instance.weights && !instance.multiplier) return;
  instance.warnings.push_back(
      warning("These are plain counts over all variables. Only count, with auto, applies the "
              "file's projection, weights or factor."));
}

PaperRun::PaperRun(Request& request, std::string_view name, Cut cut) : algorithm(name) {
  Instance& instance = propositional(request);
  Store& store = instance.store;
  const uint32_t n = instance.variables;
  if (name == "brute") {
    rule = bruteRule(store, n);
    root = rule->root(instance.formula());
    return;
  }

  const Paper paper = paperFor(name, instance);
  const Formula f = formulaFor(paper, instance);
  algorithm = nameOf(paper);
  basis = {familyOf(paper), basisOf(store, f).k};
  if (cut == Cut::FromOptions && (paper == Paper::Cks || paper == Paper::Unate)) {
    cutName = paper == Paper::Cks ? "k" : "small";
    cutValue = request.integer(cutName, 0, limits::kVariables).value_or(defaultCut(n));
  }
  switch (paper) {
    case Paper::Santhanam:
      rule = santhanamRule(store, n);
      break;
    case Paper::Cks:
      rule = cksRule(store, n, cutValue);
      break;
    case Paper::Unate:
      rule = unateRule(store, n, cutValue);
      break;
    case Paper::FiniteBasis:
      rule = finiteBasisRule(store, n);
      break;
  }
  root = rule->root(f);
}

void PaperRun::describeCut(Value& result) const {
  if (cutName != nullptr) result.set(cutName, cutValue);
}

std::function<std::string(Formula)> showing(Request& request, size_t maxLength) {
  const Style style = request.flag("symbols").value_or(false) ? Style::Symbols : Style::Plain;
  return [writer = std::make_shared<Writer>(request.instance(), style, maxLength)](Formula f) {
    writer->formula(f);
    return writer->take();
  };
}

std::string shown(Request& request, Formula f, size_t maxLength) {
  return showing(request, maxLength)(f);
}

}  // namespace perebor

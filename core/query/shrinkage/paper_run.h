#pragma once

#include "query/call/request.h"
#include "shrinkage/algorithms.h"

// From a request to a branching rule and its root.
namespace perebor {

// The instance, unless it is quantified.
Instance& propositional(Request& request);

// The paper that an algorithm is named after. Any other name gets the one for the formula's basis.
Paper paperFor(std::string_view algorithm, Instance& instance);
std::string_view nameOf(Paper paper);
std::string nameOf(Basis basis);

// The instance's formula as a tree in the paper's basis, with a warning if that changed it. Throws
// past the limit on leaves.
Formula formulaFor(Paper paper, Instance& instance);

// Warns that a view of the formula takes no account of a projection or weights.
void noteUncountedOptions(Instance& instance);

struct PaperRun {
  enum class Cut { FromOptions, None };
  // `algorithm` is "auto", "brute" or a paper's.
  PaperRun(Request& request, std::string_view algorithm, Cut cut);

  // Adds the k or `small` that was used.
  void describeCut(Value& result) const;

  std::string_view algorithm;
  Basis basis;  // whose weight the algorithm goes by
  RulePointer rule;
  State root;
  const char* cutName = nullptr;
  uint32_t cutValue = 0;
};

// Writes a formula in the style that the option `symbols` asks for.
std::string shown(Request& request, Formula f, size_t maxLength);
// The same for many formulas, which then share the work on a file's names.
std::function<std::string(Formula)> showing(Request& request, size_t maxLength);

}  // namespace perebor

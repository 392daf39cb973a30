#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ppsz/modify.h"
#include "ppsz/ppsz.h"
#include "ppsz/trace.h"
#include "query/call/request.h"
#include "text/source/names.h"

namespace perebor::ppsz {

// The request's instance, which must not be quantified.
Instance& plainInstance(Request& request);

// The values of the input's own variables by name, once they are seen to satisfy the input.
Value checkedAssignment(Instance& instance, const Assignment& values);

std::string digitsOf(const std::vector<bool>& bits);
// Clauses and variables are numbered from 1.
Value numbersOf(const std::vector<uint32_t>& indices);
Value numbersOf(const std::vector<Lit>& literals);
Value linesOf(const Proof& proof);

// What the PPSZ queries share: the input as clauses, their options and the parts of their results.
class Problem {
 public:
  explicit Problem(Request& request);

  const Cnf& cnf() const { return cnf_; }
  unsigned tau() const { return tau_; }
  Modify& modify() { return modify_; }

  // The option `follow`, which must be a solution.
  Assignment followed();
  // The try that `seed` draws, with what `order`, `bits` and `follow` put in its place.
  Try chosenTry();

  std::string name(Var var) const;
  // The variable that a number or a name stands for.
  std::optional<Var> find(const Value& item);
  // The assignment that Modify has reached.
  Value solution() { return checkedAssignment(instance_, modify_.formula().assignment()); }
  Value step(const Step& step) const;
  // The clauses that are marked, with their numbers.
  Value clauses(const std::vector<bool>& marked);
  // Adds the fields of PpszFormula.
  void describe(Value& result);

 private:
  Order chosenOrder(const Value& option);

  Request& request_;
  Instance& instance_;
  Cnf cnf_;
  unsigned tau_;
  Modify modify_;
  NameTable names_;                          // filled on first use
  std::optional<VariableFinder> spellings_;  // likewise
  std::string addedStem_;                    // of the names of the variables that an encoding added
};

// A try with what it takes to draw it.
Value tryResult(Problem& problem, const Trace& run, const Try& chosen);

Value solveQuery(Request& request);
Value derandomizedQuery(Request& request);
Value traceQuery(Request& request);
Value tryQuery(Request& request);
Value survivorsQuery(Request& request);
Value formulaQuery(Request& request);
Value chanceQuery(Request& request);
Value guessesQuery(Request& request);
Value solutionsQuery(Request& request);
Value frozenQuery(Request& request);
Value frozenTreeQuery(Request& request);
Value halvingQuery(Request& request);
Value roundQuery(Request& request);
Value recurrenceQuery(Request& request);
Value tryExerciseQuery(Request& request);
Value orderExerciseQuery(Request& request);

}  // namespace perebor::ppsz

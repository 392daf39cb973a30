#include "formula/model_check.h"

#include <gtest/gtest.h>

namespace perebor {
namespace {

std::optional<Fault> faultOfCheck(Instance& instance, const Assignment& values) {
  try {
    checkModel(instance, values);
    return std::nullopt;
  } catch (const Error& error) {
    return error.fault();
  }
}

TEST(ModelCheck, AWrongModelIsAnInternalError) {
  // (x ∨ ¬y) ∧ (x ⊕ y), as clauses and as a formula.
  Cnf cnf;
  cnf.variables = 2;
  cnf.clauses.add({Lit(0, true), Lit(1, false)});
  cnf.xors.add({Lit(0, true), Lit(1, true)});
  Instance clauses;
  Instance formula;
  clauses.variables = formula.variables = 2;
  clauses.cnf = cnf;
  formula.root = formulaOf(formula.store, cnf);
  for (Instance* instance : {&clauses, &formula}) {
    EXPECT_EQ(faultOfCheck(*instance, {true, false}), std::nullopt);
    EXPECT_EQ(faultOfCheck(*instance, {false, true}), Fault::Internal);
    EXPECT_EQ(faultOfCheck(*instance, {true, true}), Fault::Internal);
    EXPECT_EQ(faultOfCheck(*instance, {true}), Fault::Internal);
  }
}

}  // namespace
}  // namespace perebor

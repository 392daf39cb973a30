#pragma once

#include "query/shrinkage/paper_run.h"

namespace perebor {

inline constexpr int64_t kMostEffort = int64_t{1} << 50;

Value measureQuery(Request& request);
Value analyzeQuery(Request& request);
Value treeQuery(Request& request);
Value shrinkageQuery(Request& request);
Value concentrationQuery(Request& request);
Value agreementQuery(Request& request);
Value profileQuery(Request& request);
Value outlineQuery(Request& request);
Value simplifyQuery(Request& request);
Value treeExerciseQuery(Request& request);
Value rulesExerciseQuery(Request& request);
Value goalExerciseQuery(Request& request);

inline Value toValue(Weight weight) {
  return Value::object({{"leaves", weight.leaves}, {"twigs", weight.twigs}});
}

inline std::string_view treeAlgorithm(const Request& request) {
  return request.choice("algorithm",
                        {"auto", "brute", "santhanam", "cks", "unate", "finite-basis"});
}

inline std::string_view exerciseAlgorithm(const Request& request) {
  return request.choice("algorithm", {"santhanam", "cks"});
}

}  // namespace perebor

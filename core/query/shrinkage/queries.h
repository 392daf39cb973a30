#pragma once

#include "query/shrinkage/paper_run.h"

namespace perebor {

Value measureQuery(Request& request);
Value analyzeQuery(Request& request);
Value treeQuery(Request& request);
Value simplifyQuery(Request& request);

inline Value toValue(Weight weight) {
  return Value::object({{"leaves", weight.leaves}, {"twigs", weight.twigs}});
}

inline std::string_view treeAlgorithm(const Request& request) {
  return request.choice("algorithm",
                        {"auto", "brute", "santhanam", "cks", "unate", "finite-basis"});
}

}  // namespace perebor

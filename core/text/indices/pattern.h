#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/indices/scope.h"

namespace perebor {

// A name with its subscripts apart: q_{i,j+1} is "q_", i, "_", j + 1, "".
struct Pattern {
  Span span;
  std::vector<std::string> texts{""};  // around the subscripts
  std::vector<Expression> subscripts;
  std::vector<std::string> words;  // the subscripts that stay part of the name, as in c_{i,red}
  bool evaluated = false;          // some subscript is more than a number
  bool sideBySide = false;         // as in p_{ij}

  // q_3_12. Fails at a negative subscript.
  std::string spelled(const Source& source, Evaluator& valueOf) const;
};

inline constexpr const char* kSumAdvice =
    "Only ⋀, ⋁ and ⨁ take a range, as in \\bigvee_{i=1}^{n} x_i. To bound a sum, write "
    "atmost(1; i in 1..n: x_i), atleast or exactly.";

// The i, j of p(i, j), if brackets with nothing but integers in them open at `at`.
std::optional<Span> integersAt(const Scope& scope, size_t at);

// `name` has its subscripts as written, and stands at `span`.
Pattern readPattern(const Scope& scope, std::string_view name, Span span);

}  // namespace perebor

#pragma once

#include "text/indices/scope.h"

namespace perebor::typed {

inline constexpr const char* kNumberAsVariable =
    "{} is a number here, so it cannot be a variable. It can be a subscript, as in x_{}.";

// A name with its subscripts apart: q_{i,j+1} is "q_", i, "_", j + 1, "".
struct Pattern {
  Span span;
  std::vector<std::string> texts{""};  // around the subscripts
  std::vector<Expression> subscripts;
  std::vector<std::string> words;  // the subscripts that stay part of the name, as in c_{i,red}
  std::vector<std::string> items;  // both kinds, as written
  std::string stem;
  std::string shape;               // the name after its stem, without the items: "__" or "[,]"
  std::optional<Expression> head;  // an index or argument whose word takes the stem's place
  uint32_t function = 0;           // if it is the values of a Call
  bool evaluated = false;          // some subscript is more than a number
  bool sideBySide = false;         // as in p_{ij}

  // q_3_12. Fails at a negative subscript.
  std::string spelled(const Source& source, Evaluator& valueOf) const;
};

// `name` has its subscripts as written, and stands at `span`.
Pattern readPattern(Scope& scope, std::string_view name, Span span);
// The same with nothing evaluated: every subscript is a number or a word.
Pattern splitName(Scope& scope, std::string_view name, Span span);

}  // namespace perebor::typed

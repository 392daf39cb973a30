#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/indices/index_lexer.h"

namespace perebor {

// One clause of a header: an index with its values, or a condition on those before it.
struct Range {
  Span span;
  std::optional<Expression> condition;
  std::string name;
  uint32_t slot = 0;
  Expression low;
  Expression high;
};

// The clauses of a header, outermost first. Reading it opens its indices in the scope.
struct Header {
  std::vector<Range> ranges;
  size_t end = 0;
  // The names before the first `in`, if there are several.
  std::vector<std::string> grouped;
};

// Whether `i in` or `i, j in` stands at `at`.
bool atRange(const Scope& scope, size_t at);
// i in 1..n, j in i+1..n if i + j < n:
Header readHeader(Scope& scope, size_t at);
// The same below a big operator, which has `top` above it.
Header readSubscript(Scope& scope, const IndexLexer& in, std::optional<Expression> top);

// Whether a subscript or a superscript stands at `at`.
bool atLimits(std::string_view text, size_t at);
// The _{i=1}^{n} or _{1 \le i < j \le n} of the big operator `sign`.
Header readLimits(Scope& scope, Span sign);

}  // namespace perebor

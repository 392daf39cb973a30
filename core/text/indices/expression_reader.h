#pragma once

#include "text/indices/index_lexer.h"

namespace perebor {

// Reads integers and conditions by recursive descent, to a small fixed depth.
class ExpressionReader {
 public:
  ExpressionReader(const Scope& scope, IndexLexer& in) : scope_(scope), in_(in) {}

  Expression integer();
  Expression condition();

  bool atComparison() const;
  // `left` and `right` compared by a sign such as >=.
  static Expression compared(Expression left, std::string_view sign, Expression right);

 private:
  using Op = Expression::Op;

  Expression disjunction();
  Expression conjunction();
  Expression comparison();
  Expression sum();
  Expression product(bool afterSign);
  Expression power();
  Expression primary();
  Expression word();
  Expression enclosed(const char* closer);
  Expression absolute(Expression value) const;
  Expression roundedUp(Expression quotient) const;
  Expression asInteger(Expression expression) const;
  Expression asCondition(Expression expression) const;

  const Scope& scope_;
  IndexLexer& in_;
  uint32_t depth_ = 0;
};

}  // namespace perebor

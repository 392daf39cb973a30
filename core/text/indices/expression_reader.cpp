#include "text/indices/expression_reader.h"

#include "text/source/spellings.h"

namespace perebor {

Expression ExpressionReader::asInteger(Expression expression) const {
  if (!expression.isCondition()) return expression;
  scope_.source().fail(expression.span, "This is a condition, where a number should be.");
}

Expression ExpressionReader::asCondition(Expression expression) const {
  if (expression.isCondition()) return expression;
  scope_.source().fail(expression.span,
                       "This is a number, where a condition should be. Compare it, as in i < j or "
                       "i mod 2 == 0.");
}

Expression ExpressionReader::integer() { return asInteger(sum()); }
Expression ExpressionReader::condition() { return asCondition(disjunction()); }

Expression ExpressionReader::disjunction() {
  Expression left = conjunction();
  while (in_.accept("or") || in_.accept("|")) {
    left = asCondition(std::move(left));
    left.apply(Op::Or, asCondition(conjunction()));
  }
  return left;
}

Expression ExpressionReader::conjunction() {
  Expression left = comparison();
  while (in_.accept("and")) {
    left = asCondition(std::move(left));
    left.apply(Op::And, asCondition(comparison()));
  }
  return left;
}

bool ExpressionReader::atComparison() const { return listed("< <= > >= = != ", in_.text()); }

Expression ExpressionReader::compared(Expression left, std::string_view sign, Expression right) {
  if (sign[0] == '>') std::swap(left, right);
  const Op order = sign.size() == 1 ? Op::Less : Op::AtMost;
  const Op equality = sign == "=" ? Op::Equal : Op::Unequal;
  left.apply(sign[0] == '<' || sign[0] == '>' ? order : equality, right);
  return left;
}

// With any nots before it. i < j < k is a chain, as in mathematics.
Expression ExpressionReader::comparison() {
  uint32_t nots = 0;
  while (in_.accept("not")) ++nots;
  Expression all = sum();
  if (in_.text() == "odd" || in_.text() == "even") {
    all = asInteger(std::move(all));
    all.apply(Op::Modulo, 2).apply(Op::Equal, in_.text() == "odd" ? 1 : 0);
    in_.advance();
  }
  for (std::optional<Expression> left; atComparison();) {
    const std::string sign = in_.text();
    in_.advance();
    const Expression right = integer();
    if (left) {
      all.apply(Op::And, compared(*left, sign, right));
    } else {
      all = compared(asInteger(std::move(all)), sign, right);
    }
    left = right;
  }
  if (nots == 0) return all;
  all = asCondition(std::move(all));
  if (nots % 2 != 0) all.apply(Op::Equal, 0);
  return all;
}

Expression ExpressionReader::sum() {
  Expression left = product(false);
  while (in_.at("+") || in_.at("-")) {
    const Op op = in_.at("+") ? Op::Add : Op::Subtract;
    in_.advance();
    left = asInteger(std::move(left));
    left.apply(op, asInteger(product(true)));
  }
  if (in_.accept("\\pmod")) {
    left = asInteger(std::move(left));
    left.apply(Op::Modulo, asInteger(power()));
  }
  return left;
}

// 2n and (i - 1)n are products.
Expression ExpressionReader::product(bool afterSign) {
  Expression left = power();
  while (true) {
    Op op = Op::Multiply;
    if (in_.at("mod") && afterSign && left.steps.size() == 1 && left.isNumeral()) {
      scope_.source().warn(Source::Topic::Doubt, in_.span(),
                           "mod binds as tightly as *, so it takes only the number before it. "
                           "Brackets give it a whole sum, as in (i + 1) mod n.");
    }
    if (in_.accept("/")) {
      op = Op::Divide;
    } else if (in_.accept("mod")) {
      op = Op::Modulo;
    } else if (!in_.accept("*")) {
      const bool touching = in_.touches() && in_.kind() == IndexLexer::Kind::Word;
      if (!touching && !in_.at("(") && !scope_.knows(in_.text())) return left;
    }
    left = asInteger(std::move(left));
    left.apply(op, asInteger(power()));
  }
}

Expression ExpressionReader::power() {
  constexpr uint32_t kDeepest = 64;
  const Span start = in_.span();
  if (++depth_ > kDeepest) {
    scope_.source().refuse(start, "This expression is nested past the limit of 64.");
  }
  Expression value;
  if (in_.accept("-")) {
    value = asInteger(power());
    value.apply(Op::Multiply, -1);
  } else {
    in_.accept("+");
    value = primary();
    if (in_.accept("^")) {
      value = asInteger(std::move(value));
      value.apply(Op::Power, asInteger(power()));
    }
  }
  --depth_;
  value.span = in_.since(start);
  return value;
}

Expression ExpressionReader::enclosed(const char* closer) {
  Expression inside = disjunction();
  in_.expect(closer);
  return inside;
}

// As the larger of itself and its negation, so it is written twice.
Expression ExpressionReader::absolute(Expression value) const {
  constexpr size_t kLongest = 1000;
  if (value.steps.size() > kLongest) {
    scope_.source().refuse(value.span, "This absolute value is past the limit of 1,000 terms.");
  }
  Expression negation = value;
  value.apply(Op::Max, negation.apply(Op::Multiply, -1));
  return value;
}

Expression ExpressionReader::roundedUp(Expression quotient) const {
  if (quotient.steps.back().op != Op::Divide) {
    scope_.source().fail(quotient.span, "Only a quotient can be rounded up, as in ceil(n / 2).");
  }
  quotient.steps.back().op = Op::DivideUp;
  return quotient;
}

Expression ExpressionReader::word() {
  const std::string name = in_.text();
  const Span span = in_.span();
  in_.advance();
  if (std::optional<Expression> symbol = scope_.find(name, span)) return std::move(*symbol);
  if (!listed("abs min max \\min \\max floor ceil ", name)) scope_.rejectUnknown(name, span);
  in_.expect("(");
  Expression value = integer();
  if (name == "abs") {
    value = absolute(std::move(value));
  } else if (name == "ceil") {
    value = roundedUp(std::move(value));
  } else if (name != "floor") {
    while (in_.accept(",")) value.apply(name.ends_with('n') ? Op::Min : Op::Max, integer());
  }
  in_.expect(")");
  return value;
}

Expression ExpressionReader::primary() {
  const Span span = in_.span();
  if (in_.kind() == IndexLexer::Kind::Number) {
    int64_t value = 0;
    for (const char digit : in_.text()) {
      value = 10 * value + digit - '0';
      if (value <= ReadOptions::kLargestInteger) continue;
      scope_.source().refuse(span, "A number is past the limit of 10^15.");
    }
    in_.advance();
    return Expression::number(value, span);
  }
  if (in_.kind() == IndexLexer::Kind::Word || in_.at("\\min") || in_.at("\\max")) return word();
  if (in_.accept("(")) return enclosed(")");
  if (in_.accept("{")) return enclosed("}");
  if (in_.accept("⌊")) return asInteger(enclosed("⌋"));
  if (in_.accept("⌈")) return roundedUp(enclosed("⌉"));
  if (in_.accept("\\frac")) {
    in_.expect("{");
    Expression value = asInteger(enclosed("}"));
    in_.expect("{");
    value.apply(Op::Divide, asInteger(enclosed("}")));
    return value;
  }
  if (!in_.accept("|")) in_.reject("a number, an index or a parameter");
  Expression value = integer();
  in_.expect("|");
  return absolute(std::move(value));
}

}  // namespace perebor

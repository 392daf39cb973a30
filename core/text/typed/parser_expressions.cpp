#include <algorithm>

#include "support/limits.h"
#include "text/source/spellings.h"
#include "text/typed/parser.h"

namespace perebor {
namespace {

using GateType = Program::GateType;

constexpr int kLoosest = static_cast<int>(Symbol::Iff);

// Higher binds more loosely.
int levelOf(Symbol symbol) {
  if (symbol == Symbol::ImpliedBy) return static_cast<int>(Symbol::Implies);
  return symbol == Symbol::NotIff ? kLoosest : static_cast<int>(symbol);
}

std::optional<GateType> gateNamed(std::string_view name) {
  // In the order of GateType.
  static constexpr const char* kNames[] = {"and", "or",  "xor", "nand",    "nor",    "implies",
                                           "iff", "maj", "ite", "atleast", "atmost", "exactly"};
  for (size_t i = 0; i < std::size(kNames); ++i) {
    if (isWord(name, kNames[i])) return static_cast<GateType>(i);
  }
  if (isWord(name.substr(0, 5), "gate[") && name.ends_with(']')) return GateType::Table;
  return std::nullopt;
}

// The e8 of gate[e8].
std::string_view digitsIn(std::string_view name) {
  const std::string_view digits = name.substr(5, name.size() - 6);
  return digits.size() > 2 && isWord(digits.substr(0, 2), "0x") ? digits.substr(2) : digits;
}

std::optional<uint64_t> hexadecimal(std::string_view digits) {
  uint64_t table = 0;
  for (const char c : digits) {
    const size_t digit = std::string_view("0123456789abcdef").find(isCapital(c) ? c + 32 : c);
    if (digit == std::string_view::npos || table >> 60 != 0) return std::nullopt;
    table = table << 4 | digit;
  }
  return table;
}

// The opening bracket of a pair, from either one's spelling.
char bracketOf(std::string_view spelling) {
  if (spelling[0] == '(' || spelling[0] == ')') return '(';
  return listed("[ ] \\lbrack \\rbrack ", spelling) ? '[' : '{';
}

const char* closerOf(char bracket) {
  if (bracket == '(') return ")";
  return bracket == '[' ? "]" : "}";
}

}  // namespace

// Applies the pending operators that bind at `level` or more tightly.
void Parser::reduce(int level) {
  for (; !pending_.empty() && levelOf(pending_.back().symbol) <= level; pending_.pop_back()) {
    const Pending& top = pending_.back();
    if (top.op) {
      emit(*top.op, top.value);
      if (top.op == Program::Op::Range) closeRange(forms_.ranges[top.value]);
    } else if (top.symbol != Symbol::Not) {
      emit(Program::Op::Binary, static_cast<uint32_t>(top.symbol));
    } else if (top.negates) {
      program_.negate();
    }
  }
}

void Parser::pushBinary(Symbol symbol) {
  const Pending later{symbol, token_.span};
  // Only implication groups to the right.
  const int level = levelOf(symbol) - (symbol == Symbol::Implies ? 1 : 0);
  for (size_t i = pending_.size(); i-- > 0 && pending_[i].symbol < kScope;) {
    checkArrows(pending_[i], later);
    if (levelOf(pending_[i].symbol) > level) break;
  }
  reduce(static_cast<int>(Symbol::Not));
  if (pending_.empty() && !firstOperandEnd_) firstOperandEnd_ = program_.steps.size();
  reduce(level);
  pending_.push_back(later);
}

void Parser::open() {
  if (++nesting_ > limits::kNesting) {
    source_.refuse(token_.span, "Brackets are nested past the limit of 10,000.");
  }
  pending_.push_back({Symbol::Open, token_.span, bracketOf(token_.text)});
}

bool Parser::atGate() const {
  if (token_.overlined || token_.text.size() < 2 || isDigit(token_.text.back())) return false;
  return gateNamed(token_.text) && lexer_.peek().symbol == Symbol::Open;
}

bool Parser::openGate() {
  if (!atGate()) return false;
  const std::optional<GateType> type = gateNamed(token_.text);
  Program::Gate gate{*type, token_.span, lookOf(token_.text)};
  if (*type == GateType::Table) {
    const std::optional<uint64_t> table = hexadecimal(digitsIn(token_.text));
    if (!table) source_.fail(gate.span, "A truth table is a hexadecimal number of 1 to 16 digits.");
    gate.parameter = *table;
    gate.digits = static_cast<uint32_t>(digitsIn(token_.text).size());
  }
  advance();
  open();
  if (!Program::isCounting(*type)) {
    advance();
  } else if (atBoundExpression()) {
    boundExpression();
  } else {
    advance();
    if (token_.symbol != Symbol::Number ||
        token_.text.find_first_not_of("0123456789") != std::string::npos) {
      source_.fail(gate.span, {"This gate starts with a number, as in {}(2; a, b, c).",
                               source_.at(gate.span)});
    }
    for (const char digit : token_.text) {
      gate.parameter = std::min<uint64_t>(10 * gate.parameter + digit - '0', limits::kTextBytes);
    }
    advance();
    if (token_.symbol == Symbol::Comma) {
      source_.fail(token_.span, "A semicolon follows the number.", {"Write {}", token_.span, ";"});
    }
    endStatement();
  }
  pending_.back().isGate = true;
  pending_.back().gate = static_cast<uint32_t>(program_.gates.size());
  program_.gates.push_back(gate);
  openRange();
  return true;
}

void Parser::close() {
  reduce(kWhole);
  if (pending_.empty()) {
    source_.fail(token_.span, "This bracket closes nothing.");
  }
  const Pending opening = pending_.back();
  if (opening.bracket != bracketOf(token_.text)) {
    source_.fail(token_.span,
                 {"This {} does not match the {} on line {}.", written(),
                  source_.written(opening.span), source_.lineOf(opening.span.from)},
                 {"Write {}", token_.span, closerOf(opening.bracket)});
  }
  if (opening.isGate) {
    ++program_.gates[opening.gate].arity;
    if (!templated_) checkArity(source_, program_.gates[opening.gate]);
    emit(Program::Op::Gate, opening.gate);
  } else if (program_.steps.back().op == Program::Op::Binary) {
    forms_.bracketed.push_back(program_.steps.size() - 1);
  }
  pending_.pop_back();
  --nesting_;
  advance();
}

// Reads up to and including a name or a constant.
void Parser::operand() {
  while (true) {
    if (token_.symbol == Symbol::Not) {
      if (!pending_.empty() && pending_.back().symbol == Symbol::Not && !pending_.back().op) {
        pending_.back().negates = !pending_.back().negates;
      } else {
        pending_.push_back({Symbol::Not, token_.span});
      }
      advance();
    } else if (atQuantifier()) {
      innerQuantifier();
    } else if (token_.symbol == Symbol::Open) {
      open();
      advance();
    } else if (!openBigOperator() && !openGate()) {
      break;
    }
  }
  if (++leaves_ > limits::kLeaves) {
    source_.refuse(token_.span, "The formula is past the limit of 5,000,000 leaves.");
  }
  if (token_.symbol == Symbol::Name) {
    name();
    if (previous_.overlined) program_.negate();
  } else if (token_.symbol == Symbol::Dots) {
    dots();
  } else if (token_.text == "0" || token_.text == "1") {
    emit(Program::Op::Constant, token_.text == "1" ? 1 : 0);
    advance();
  } else {
    rejectAsOperand();
  }
}

// x_1 | … x_n and maj(x_1 … x_n) leave out an operator or a comma beside the dots.
bool Parser::joinDots() {
  const bool after = previous_.symbol == Symbol::Dots;
  const bool operand = token_.symbol == Symbol::Name || token_.symbol == Symbol::Not ||
                       token_.symbol == Symbol::Open;
  if (after ? !operand : token_.symbol != Symbol::Dots) return false;
  const Symbol beside =
      after ? (pending_.empty() ? Symbol::End : pending_.back().symbol) : lexer_.peek().symbol;
  if (isBinary(beside)) {
    pushBinary(beside);
    return true;
  }
  reduce(kWhole);
  if (pending_.empty() || !pending_.back().isGate) {
    source_.fail(after ? previous_.span : token_.span,
                 "Dots need an operator beside them, as in x_1 & … & x_n.");
  }
  ++program_.gates[pending_.back().gate].arity;
  return true;
}

// Reads as far as an expression goes. What follows it is the caller's to judge.
void Parser::operators() {
  operand();
  for (bool afterBracket = false;;) {
    if (accept(Symbol::Prime)) {
      program_.negate();
      continue;
    }
    if (token_.symbol == Symbol::Close) {
      afterBracket = token_.text != "}";
      close();
      continue;
    }
    if (isBinary(token_.symbol)) {
      pushBinary(token_.symbol);
      advance();
    } else if (afterBracket && token_.symbol == Symbol::Open && token_.text != "{" &&
               !token_.startsLine) {
      pushBinary(Symbol::And);
    } else if (joinDots()) {
      // The next operand is the dots, or the term after them.
    } else if (nesting_ == 0) {
      break;
    } else if (token_.symbol == Symbol::Comma) {
      reduce(kWhole);
      if (!pending_.back().isGate) rejectAsOperator();
      ++program_.gates[pending_.back().gate].arity;
      advance();
      openRange();
    } else if (token_.symbol == Symbol::End || token_.symbol == Symbol::Semicolon) {
      reduce(kWhole);
      if (closesLater()) {
        source_.fail(token_.span, "Inside brackets, a semicolon follows only a gate's number.");
      }
      source_.fail(pending_.back().span, "This bracket is never closed.",
                   {closesAtEnd(pending_.back().span) ? "Add {} at the end" : nullptr,
                    {previous_.span.to, previous_.span.to},
                    closerOf(pending_.back().bracket)});
    } else {
      rejectAsOperator();
    }
    afterBracket = false;
    operand();
  }

  reduce(kWhole);
}

void Parser::expression(bool isFormula) {
  const size_t first = program_.steps.size();
  const size_t known = program_.quantifiers.size();
  firstOperandEnd_.reset();
  operators();
  const bool mayNarrow = isFormula && nested_ && tightPrefix_ && firstOperandEnd_;
  if (mayNarrow) markFirstOperand(first);
  if (templated_) {
    expand(scope_, program_, forms_, first, budget_);
    leaves_ = budget_.leaves;
  }
  budget_.leaves = leaves_;
  forms_.bracketed.clear();
  templated_ = false;
  if (mayNarrow) narrowPrefix(first);
  for (size_t at = first; at < program_.steps.size(); ++at) {
    const auto [op, value] = program_.steps[at];
    if (op == Program::Op::Name) ++program_.names[value].uses;
  }
  for (size_t i = known; i < program_.quantifiers.size(); ++i) {
    for (const Quantified& q : program_.quantifiers[i].bound) {
      checkBindable(q.var, program_.quantifiers[i].span);
      program_.names[q.var].local = true;
    }
  }
}

}  // namespace perebor

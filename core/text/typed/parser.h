#pragma once

#include "text/typed/lexer.h"
#include "text/typed/program.h"

namespace perebor {

// Operator precedence parsing with its stack on the heap. Statements are in parser_statements.cpp,
// expressions in parser_expressions.cpp, and advice on mistakes in parser_advice.cpp.
class Parser {
 public:
  explicit Parser(Source& source) : source_(source), lexer_(source) {}
  Program run();

 private:
  // How an operator is spelled tells which language's precedence its writer may have in mind.
  enum class Dialect : uint8_t { Logic, Bitwise, Logical, Comparison };
  // An operator or bracket whose right side is still being read.
  struct Pending {
    Symbol symbol;
    Span span;
    Dialect dialect = Dialect::Logic;
    char bracket = 0;
    bool negates = true;  // a run of Nots is one entry
    bool isGate = false;
    uint32_t gate = 0;
  };

  void advance();
  bool accept(Symbol symbol);
  std::string_view written() const { return source_.at(token_.span); }
  bool atKeyword(std::string_view word) const;
  uint32_t takeName();
  void emit(Program::Op op, uint32_t value = 0) { program_.steps.push_back({op, value}); }

  void declaration();
  void definition();
  void endStatement();
  bool atQuantifier() const;
  void quantifier();
  void bind(bool universal);
  bool namesEndPrefix() const;

  void expression();
  void operand();
  bool openGate();
  void open();
  void close();
  void checkArity(const Program::Gate& gate) const;
  void negate();
  void pushBinary(Symbol symbol);
  void reduce(int level);

  Dialect dialect() const;
  void checkGrouping(const Pending& earlier, const Pending& later);
  void checkLatexSigns();
  void checkEquation(const Program::Name& left);
  [[noreturn]] void rejectAsOperand() const;
  [[noreturn]] void rejectAsOperator() const;
  [[noreturn]] void rejectMissingOperator() const;

  Source& source_;
  Lexer lexer_;
  Token token_;
  Token previous_;
  Program program_;
  std::vector<Pending> pending_;
  uint32_t nesting_ = 0;
  uint32_t leaves_ = 0;
  uint32_t variables_ = 0;
  size_t declarationEnd_ = 0;
  bool endsLoosely_ = false;  // the last expression has an outermost operator looser than And
  std::optional<Span> tilde_;
  std::optional<Span> caret_;
  std::optional<Span> equation_;  // the "F =" that a formula starts with
};

}  // namespace perebor

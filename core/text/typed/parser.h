#pragma once

#include "text/typed/lexer.h"
#include "text/typed/template.h"

namespace perebor {

// Operator precedence parsing with its stack on the heap. Statements are in parser_statements.cpp,
// the other parts likewise in files named after them.
class Parser {
 public:
  explicit Parser(Source& source) : source_(source), lexer_(source) {}
  Program run();

 private:
  // An operator or bracket whose right side is still being read.
  struct Pending {
    Symbol symbol;
    Span span;
    char bracket = 0;
    bool negates = true;  // a run of Nots is one entry
    bool isGate = false;
    uint32_t gate = 0;
    // The step that a range, a big operator or a quantifier leaves.
    std::optional<Program::Op> op = std::nullopt;
    uint32_t value = 0;
  };
  // What reaches to the end of its bracket or argument is pending as this, which is no operator.
  static constexpr Symbol kScope = Symbol::Prime;
  static constexpr int kWhole = static_cast<int>(kScope);
  // A list of variables that is being read.
  struct List {
    size_t start;  // of its steps
    std::vector<Span> spans = {};
    size_t signs = 0;  // quantifiers
    bool dotted = false;
  };

  void advance();
  bool accept(Symbol symbol);
  std::string_view written() const { return source_.written(token_.span); }
  bool atKeyword(std::string_view word) const;
  uint32_t takeName();
  void emit(Program::Op op, uint32_t value = 0) { program_.steps.push_back({op, value}); }

  template <class Form>
  void emitForm(Program::Op op, std::vector<Form>& table, Form form) {
    emit(op, static_cast<uint32_t>(table.size()));
    table.push_back(std::move(form));
    templated_ = true;
  }

  void definition();
  void endStatement();

  bool atListItem() const { return token_.symbol == Symbol::Name || token_.symbol == Symbol::Dots; }
  void listItem(List& list, bool universal);
  void endList(const List& list);
  std::vector<std::pair<Quantified, Span>> takeList(const List& list);
  void declaration();
  Symbol afterNames(Lexer& ahead, Token token) const;
  bool atQuantifier() const;
  bool namesEndPrefix(bool bracketed) const;
  bool quantifier(List& list);
  bool quantifiers(List& list);
  void checkBindable(uint32_t name, Span span) const;
  void prefix();
  void innerQuantifier();
  void markFirstOperand(size_t first);
  void narrowPrefix(size_t first);

  void resume(size_t offset);
  void parameters();
  std::optional<Pattern> pattern();
  void name();
  void dots();
  bool atBoundExpression() const;
  void boundExpression();
  bool rangeFollows() const;
  void openRanges(Header header, Symbol binding);
  void openRange();
  bool openBigOperator();
  void closeRange(const Range& range);
  void checkFamilies();

  void expression(bool isFormula);
  void operators();
  bool joinDots();
  bool atGate() const;
  void operand();
  bool openGate();
  void open();
  void close();
  void pushBinary(Symbol symbol);
  void reduce(int level);

  void checkArrows(const Pending& earlier, const Pending& later) const;
  bool closesAtEnd(Span bracket) const;
  bool closesLater() const;
  Span meantReach(std::string_view index, Span name) const;
  [[noreturn]] void rejectUndeclared(const Program::Name& name) const;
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
  Scope scope_{source_};
  Template forms_;
  Budget budget_;
  bool templated_ = false;  // the present expression or list needs writing out
  NameTable sideBySide_;    // the stems of names such as p_{ij}
  // Each index of a big operator, with the start of its term.
  std::vector<std::pair<std::string, size_t>> bigTerms_;
  size_t namesBeforeParameter_ = 0;
  bool nested_ = false;       // there is a quantifier inside the formula
  bool tightPrefix_ = false;  // the prefix is written like a quantifier that takes the next term
  std::optional<size_t> firstOperandEnd_;
  size_t declarationEnd_ = 0;
};

}  // namespace perebor

#pragma once

#include "text/tokens/tokens.h"
#include "text/typed/lexer.h"

namespace perebor {

// Makes Tokens from the typed syntax's lexer, and gives each its Role.
class Tokenizer {
 public:
  Tokenizer(const Source& source, Tokens& tokens)
      : source_(source), text_(source.text()), lexer_(source, true), out_(tokens) {}

  void run();

 private:
  bool afterOperand() const;
  void extendTo(size_t end);
  bool through(char mark, std::string_view stops = "");
  void add(Role role);
  void emptySet(size_t from);

  Role classify();
  Role sign();
  bool bigOperator();
  Role name();
  bool range();
  std::optional<Role> keyword();

  // In tokenizer_binders.cpp.
  bool statement(std::string_view keyword);
  bool bracketedQuantifier();
  static Token afterNames(Lexer& ahead);
  Role quantifier();
  void bindNames(Symbol quantifier, bool bracketed);
  bool binderCanLead();

  const Source& source_;
  std::string_view text_;
  Lexer lexer_;
  Tokens& out_;
  Token token_;
  Role last_ = Role::End;
  bool leading_ = false;
  std::vector<uint32_t> open_;
};

}  // namespace perebor

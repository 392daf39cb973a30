#pragma once

#include "text/syntax/grammar.h"
#include "text/tokens/tokens.h"

namespace perebor {

// Makes Tokens from the typed syntax's lexer, and gives each its Role. What binds names, and a sum,
// is one token, as far as the parser reads it.
class Tokenizer {
 public:
  Tokenizer(const Source& source, Tokens& tokens)
      : source_(source),
        text_(source.text()),
        context_(source, scratch_),
        lexer_(source, &scratch_.words),
        before_(lexer_),
        out_(tokens) {}

  void run();

 private:
  bool afterOperand() const;
  void extendTo(size_t end);
  // Makes one token of what `read` takes, if it can read from this one on.
  using Reader = typed::NodeId (*)(typed::Cursor&);
  typed::NodeId through(Reader read);
  void introduce(typed::NodeId list, NameTable& table);
  void add(Role role);
  void emptySet(size_t from);

  Role classify();
  Role sign();
  Role name();
  std::optional<Role> phrase();
  std::optional<Role> keyword();
  bool statement(std::string_view keyword);
  bool binder();

  const Source& source_;
  std::string_view text_;
  typed::Tree scratch_;
  typed::Context context_;
  typed::Lexer lexer_;
  typed::Lexer before_;  // the token
  Tokens& out_;
  Token token_;
  Role last_ = Role::End;
  bool marked_ = false;  // the latest quantifier ends in a colon
  uint32_t failures_ = 0;
  std::vector<uint32_t> open_;
};

}  // namespace perebor

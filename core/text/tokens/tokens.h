#pragma once

#include <vector>

#include "text/source/name_table.h"
#include "text/source/spellings.h"

namespace perebor {

// What a token does in its place.
enum class Role : uint8_t {
  End,
  Operand,
  Open,
  Prefix,    // not, or the if of if-then
  Call,      // the name of a gate or a function, before its bracket
  Big,       // a big operator with its limits
  Binder,    // a quantifier with its variables
  Preamble,  // `vars …;`, `param …;`, `let g =`, or a gate's bound or ranges
  Infix,
  Prime,
  Range,  // after its formula
  Close,
  Mark,  // , ; : or .
  Unknown,
};

// A whole text as tokens, for readers that need to look around. What the lexer does not know is a
// token too. The last one is the End, which also stands before the first and after the last.
class Tokens {
 public:
  struct Item {
    uint32_t from = 0;
    uint32_t to = 0;
    uint32_t spelling = 0;  // a number for each distinct text
    uint32_t partner = 0;   // of a bracket; the End for one that has none
    Symbol symbol = Symbol::End;
    Role role = Role::End;
    bool startsLine = false;
    bool hasComma : 1 = false;  // of an opening bracket, directly inside it
    bool overlined : 1 = false;
  };
  static constexpr uint32_t kMost = 8'000'000;

  // In a text that the standard reader has `read`, the brackets of p(i, j) are part of the name.
  Tokens(const Source& source, bool read);

  const Item& operator[](uint32_t i) const { return items_[i < end_ ? i : end_]; }
  uint32_t end() const { return end_; }
  Role role(uint32_t i) const;
  Symbol symbol(uint32_t i) const;
  Span span(uint32_t i) const;
  std::string_view written(uint32_t i) const;
  // In plain characters, and for a name its key.
  std::string_view text(uint32_t i) const;
  // Lists are of words that each end in a space.
  bool is(uint32_t i, const char* list) const;

  bool isName(uint32_t i) const { return role(i) == Role::Operand && symbol(i) == Symbol::Name; }
  bool isNumeral(uint32_t i) const;  // digits, and not `true`
  bool startsOperand(uint32_t i) const;
  bool endsOperand(uint32_t i) const;
  bool touchesNext(uint32_t i) const { return span(i).to == span(i + 1).from; }
  // The next token, past the whole group if `i` opens one.
  uint32_t skip(uint32_t i) const;

  bool has(Symbol symbol) const { return (symbols_ >> static_cast<int>(symbol) & 1) != 0; }
  bool has(const char* list) const;
  bool hasCalls() const { return hasCalls_; }
  bool isIndexed() const { return indexed_; }
  bool sawLatex() const { return sawLatex_; }

  const NameTable& spellings() const { return spellings_; }
  // The names after `vars`, if it lists them all.
  const NameTable& declared() const { return declared_; }
  // Declared, bound or defined, and so meant as it is.
  bool isIntroduced(std::string_view key) const { return introduced_.find(key).has_value(); }
  bool isBound(std::string_view key) const { return bound_.find(key).has_value(); }
  // Whether a parameter or a range has this word.
  bool isValue(std::string_view key) const { return values_.find(key).has_value(); }
  const NameTable& leadingBound() const { return leadingBound_; }

 private:
  friend class Tokenizer;

  std::string_view source_;
  std::vector<Item> items_;
  uint32_t end_ = 0;
  NameTable spellings_;
  NameTable declared_;
  NameTable introduced_;
  NameTable bound_;
  NameTable values_;
  NameTable leadingBound_;  // before any operand
  uint32_t symbols_ = 0;
  bool read_;
  bool hasCalls_ = false;
  bool indexed_ = false;
  bool sawLatex_ = false;
};

// One letter, with at most an index: p, x12 or x_i.
bool isAtom(std::string_view key);

}  // namespace perebor

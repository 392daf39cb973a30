#pragma once

#include <optional>

#include "text/syntax/lexer.h"
#include "text/syntax/tree.h"

namespace perebor::typed {

// What the parts of the parser share. It settles no name, and only says where to look closer.
struct Context {
  Context(const Source& source, Tree& tree) : source(source), tree(tree) {}

  // Looks over the bytes, to spare most long texts any look ahead for sums and following ranges.
  void survey();
  // Whether a parameter or an enclosing range has this word.
  bool hasValue(std::string_view key, size_t among = SIZE_MAX) const;
  void markNovel() {
    tree.novel = true;
    tree.plain = false;
  }

  const Source& source;
  Tree& tree;
  std::vector<uint32_t> values;     // words
  std::vector<uint32_t> arguments;  // words, of the definition that is being read
  uint32_t nesting = 0;             // of a formula's brackets
  uint32_t depth = 0;               // of values
  uint32_t lineDepth = UINT32_MAX;  // the depth at which a line's end ends a value
  size_t bracket = 0;               // where that of the innermost gate opens
  Span domain;                      // a name in a formula with ∈ {0, 1} after it
  Span ordered;                     // the sign of the latest comparison
  bool adds = false;                // one has a sum or a number, or there are several
  bool indexed = false;             // there has been a parameter or a range
  bool nested = false;              // or a quantifier inside a formula
  bool constrains = false;          // or a comparison, or a range after its formula
  bool mayFollow = false;           // the text has a word or a sign of such a range
  bool mayCompare = false;          // it has a sign that a sum needs
  bool hasArrow = false;            // it has =>, beside which <= is an arrow too
  bool pastSign = false;            // of the comparison that is being read
};

// The token that a parser stands at.
class Cursor {
 public:
  // A text that is not part of the source has all its tokens at `place`.
  Cursor(Context& context, const Lexer& lexer, Mode mode, std::optional<Span> place = std::nullopt);

  const Token& token() const { return tokens_[present_]; }
  const Token& previous() const { return tokens_[1 - present_]; }
  Span span() const { return place_.value_or(token().span); }
  // From `start` to the end of the last token that was passed.
  Span since(Span start) const { return place_.value_or(Span{start.from, previous().span.to}); }
  bool touches() const { return token().span.from == previous().span.to; }
  bool at(Symbol symbol) const { return token().symbol == symbol; }
  bool atWord(const char* list) const;  // in any letter case
  Mode mode() const { return mode_; }
  // For looking ahead: the lexer before the token, and after it.
  const Lexer& before() const { return before_; }
  const Lexer& after() const { return after_; }

  void advance();
  bool accept(Symbol symbol);
  bool acceptWord(const char* list);
  // Reads the token again, and those after it, in another mode. Gives the mode that it had.
  Mode switchTo(Mode mode);
  // Makes the token end at `offset`.
  void extendTo(size_t offset);
  void cutAtDot() { tokens_[present_] = after_.cutAtDot(token()); }

  // An unknown sign is the likelier cause of any fault, and is reported in its place.
  [[noreturn]] void fail(Span span, const Message& message, const Edit& edit = {}) const;
  // A fault that leaves the tree whole.
  void defer(Span span, const Message& message, const Edit& edit = {}) const;
  [[noreturn]] void reject(const char* wanted) const;

  Context& context;
  Tree& tree;
  const Source& source;

 private:
  Mode mode_;
  std::optional<Span> place_;
  Lexer before_;
  Lexer after_;
  Token tokens_[2];  // they take turns, which spares a copy of each
  uint32_t present_ = 0;
};

}  // namespace perebor::typed

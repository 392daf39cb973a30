#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "text/tokens/tokens.h"

namespace perebor {

// In the order in which "Read as" lists them.
enum class Notation : uint8_t {
  Markup,
  Wikipedia,
  Named,
  Minterms,
  Maxterms,
  Clauses,
  Numbered,
  Indices,
  Lines,
  Ascii,
  Products,
  Connectives,
  Words,
  Conditional,  // from here to Program, the languages of programs
  Python,
  Sympy,
  Z3,
  Mathematica,
  Verilog,
  Program,
  Functions,
  kCount,
};

// A point on which a text can mean two things. To take a guess is to leave the standard reading.
enum class Guess : uint8_t {
  Naming,
  Definitions,
  Sum,
  Labels,
  Derivation,
  Bullets,
  Rule,
  Clause,
  Gaps,
  Width,
  Variable,
  Argument,
  GluedOr,
  Caret,
  Products,
  Words,
  Function,
  Grouping,
  Shift,
  Sheffer,
  Chain,
  Tilde,
  Superscript,
  Constants,
  LookAlike,
  kCount,
};

// Rewrites a text in the standard syntax, one reader after another. What a reader does not touch
// stays as it was written, and errors point into the first text.
class Translation {
 public:
  // What the standard reader made of the text.
  enum class Standing : uint8_t {
    Kept,     // read, and by version 1 too, so that a rewriting is only ever offered
    Novel,    // read, thanks to an index or an inner quantifier
    Refused,  // not read
    Applied,  // nor is it with Pit(1, 2) taken for rows, and P(rain) for a product
  };
  struct Doubt {
    Guess guess;
    bool taken;
    Span span;  // in the first text
    std::string detail;
  };

  // `reversed` is decided against its likelihood.
  Translation(const Source& first, Standing standing, std::optional<Guess> reversed);

  // For the driver.
  void commit();
  // Whether the rewritten text is to be read in place of the first.
  bool isAdopted() const { return refused() ? notations_ != 0 : adopted_; }
  const std::vector<Doubt>& doubts() const { return doubts_; }
  bool hasGuessed(Guess guess) const;
  Span firstSign() const { return firstSign_; }

  // For readers. The tokens and the source are those before this reader's changes.
  Source& source() { return *stages_.back(); }
  std::string_view text() { return source().text(); }
  const Tokens& tokens();
  bool refused() const { return standing_ >= Standing::Refused; }
  Standing standing() const { return standing_; }
  [[noreturn]] void fail(uint32_t token, const Message& message);

  void use(Notation notation, Span sign);
  void use(Notation notation, uint32_t token);
  bool uses(Notation notation) const { return (notations_ >> static_cast<int>(notation) & 1) != 0; }
  bool usesOnly(Notation notation) const { return notations_ == 1U << static_cast<int>(notation); }
  // Whether the text is in a language whose names are whole identifiers.
  bool isProgram();
  // Whether to take the guess. Either way the other reading is offered.
  bool guess(Guess guess, uint32_t token, bool likely, std::string_view detail = "");
  bool guess(Guess guess, Span span, bool likely, std::string_view detail = "");
  // A guess so likely that a text with no meaning to keep takes it without asking.
  bool presume(Guess guess, uint32_t token, std::string_view detail = "");

  void replace(Span span, std::string_view text);
  void replace(uint32_t token, std::string_view text);
  // A word or a command is kept apart from its neighbours.
  void respell(uint32_t token, std::string_view sign);
  // The tokens from `first` up to `end`, with the spaces after them.
  void remove(uint32_t first, uint32_t end);
  // Later insertions stand further from the token.
  void before(uint32_t token, std::string_view text);
  void after(uint32_t token, std::string_view text);
  void bracket(uint32_t first, uint32_t last);
  // An operator in the style of the text's others, with a space on each side.
  std::string_view signFor(Symbol symbol);

 private:
  // `size` bytes of `inserted_` from `start`, in place of [from, to).
  struct Change {
    uint32_t from;
    uint32_t to;
    uint32_t order;
    uint32_t start;
    uint32_t size;
  };
  void change(Span span, uint32_t order, std::string_view text);

  Standing standing_;
  std::optional<Guess> reversed_;
  std::vector<std::unique_ptr<Source>> stages_;
  std::string text_;
  std::optional<Tokens> tokens_;
  std::vector<Change> changes_;
  std::string inserted_;
  std::vector<Doubt> doubts_;
  uint32_t notations_ = 0;
  uint8_t style_ = 0;
  bool adopted_ = false;
  Span firstSign_;
};

}  // namespace perebor

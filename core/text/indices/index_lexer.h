#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/indices/scope.h"

namespace perebor {

// The tokens of integer expressions and ranges, in which n-1 is no name and - is no negation. Copy
// one to look ahead.
class IndexLexer {
 public:
  enum class Kind : uint8_t { End, Number, Word, Sign };

  // Reads `text` from `at`. A text that is not part of the source has all its tokens at `place`.
  IndexLexer(const Scope& scope, std::string_view text, size_t at,
             std::optional<Span> place = std::nullopt);

  Kind kind() const { return kind_; }
  // Each sign, and each word that is an operator, has one spelling: <= for ≤ and \le.
  const std::string& text() const { return token_; }
  Span span() const { return place_.value_or(span_); }
  // From `start` to the end of the last token that was passed.
  Span since(Span start) const { return place_.value_or(Span{start.from, previousEnd_}); }
  bool touches() const { return span_.from == previousEnd_; }

  void advance();
  bool at(std::string_view sign) const { return kind_ == Kind::Sign && token_ == sign; }
  bool accept(std::string_view sign);
  void expect(const char* sign);
  [[noreturn]] void reject(const char* wanted) const;

 private:
  bool skipSpace();
  bool skipComment();
  bool take(std::string_view text);
  void scanWord();
  void scanSign();
  bool operandFollows(size_t at) const;

  const Scope* scope_;
  std::string_view text_;
  size_t at_;
  std::optional<Span> place_;
  std::vector<size_t> fontEnds_;  // the closing braces of \text{…} and its like
  Kind kind_ = Kind::End;
  std::string token_;
  Span span_;
  size_t previousEnd_ = 0;
};

}  // namespace perebor

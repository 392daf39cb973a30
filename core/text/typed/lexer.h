#pragma once

#include "text/source/token.h"
#include "text/source/unicode.h"

namespace perebor {

// The tokens of a typed formula. Copy a Lexer to look ahead.
class Lexer {
 public:
  // A lenient one gives an Unknown token for a sign, a command or an overline that it cannot read.
  explicit Lexer(const Source& source, bool lenient = false)
      : source_(&source), text_(source.text()), lenient_(lenient) {}

  Token next();
  Token peek() const { return Lexer(*this).next(); }
  // Reads `name` again as far as its first dot, for ∃y.x ∨ y.
  Token cutAtDot(const Token& name);
  // Reads `name` again, with its subscripts as written and each in braces or square brackets.
  Token withSubscripts(const Token& name);
  // Goes on from `offset`, after a stretch that another scanner has read.
  void seek(size_t offset) { at_ = offset; }

  bool sawLatex() const { return sawLatex_; }

 private:
  Character ahead() const { return plainAt(text_, at_); }
  bool take(char32_t code);
  bool takeText(std::string_view text);
  // The LaTeX command at at_ with its backslash, or nothing.
  std::string_view command() const;
  bool atBar() const;

  void skipSpace();
  bool skipComment();
  bool skipDomain();
  bool skipLatexSpace();

  bool scanCommon(Token& token);
  Token single();
  void scanSign(Token& token);
  void scanCommand(Token& token);
  bool scanDecorated(Token& token);

  // In lexer_names.cpp.
  void scanWord(Token& token);
  void scanNameTail(Token& token);
  bool scanIndex(Token& token);
  [[noreturn]] void rejectConclusion(Span sign) const;
  [[noreturn]] void rejectSign() const;

  // In lexer_subscripts.cpp.
  bool atSubscript() const;
  void scanSubscript(Token& token);
  bool keepSubscript(Token& token);
  bool keepGroup(Token& token, size_t opening);
  bool scanDots(Token& token);

  const Source* source_;
  std::string_view text_;
  bool lenient_;
  size_t at_ = 0;
  bool atLineStart_ = true;
  bool dotsJoin_ = true;
  bool verbatim_ = false;
  bool sawLatex_ = false;
  bool sawDollar_ = false;
  bool tildeIsSpace_ = false;
  bool aligning_ = false;  // in an environment where & lines up columns
};

}  // namespace perebor

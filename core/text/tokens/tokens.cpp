#include "text/tokens/tokens.h"

#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {

// Out of line, since every reader calls these many times over.
[[gnu::noinline]] Role Tokens::role(uint32_t i) const { return (*this)[i].role; }
[[gnu::noinline]] Symbol Tokens::symbol(uint32_t i) const { return (*this)[i].symbol; }
[[gnu::noinline]] Span Tokens::span(uint32_t i) const { return {(*this)[i].from, (*this)[i].to}; }

[[gnu::noinline]] std::string_view Tokens::written(uint32_t i) const {
  return source_.substr((*this)[i].from, (*this)[i].to - (*this)[i].from);
}

[[gnu::noinline]] std::string_view Tokens::text(uint32_t i) const {
  return spellings_[(*this)[i].spelling];
}

[[gnu::noinline]] bool Tokens::is(uint32_t i, const char* list) const {
  return listed(list, text(i));
}

bool Tokens::isNumeral(uint32_t i) const {
  return symbol(i) == Symbol::Number && isDigits(text(i)) &&
         written(i).find_first_of("0123456789") != std::string_view::npos;
}

bool Tokens::startsOperand(uint32_t i) const {
  return role(i) >= Role::Operand && role(i) <= Role::Binder;
}

bool Tokens::endsOperand(uint32_t i) const {
  return role(i) == Role::Operand || (role(i) >= Role::Prime && role(i) <= Role::Close);
}

uint32_t Tokens::skip(uint32_t i) const {
  const uint32_t last = role(i) == Role::Open ? items_[i].partner : i;
  return last < end_ ? last + 1 : end_;
}

[[gnu::noinline]] bool Tokens::has(const char* list) const {
  for (const char* space = list; *list != 0; list = ++space) {
    while (*space != ' ') ++space;
    if (spellings_.find({list, static_cast<size_t>(space - list)})) return true;
  }
  return false;
}

bool isAtom(std::string_view key) {
  const Character letter = characterAt(key, 0);
  const std::string_view index = key.substr(letter.end);
  if (!isLetter(letter.code)) return false;
  if (index.starts_with('_'))
    return index.size() == 2 ||
           (index.size() > 2 && index[1] == '{' && index.find('}') == index.size() - 1);
  return index.find_first_not_of("0123456789_") == std::string_view::npos;
}

}  // namespace perebor

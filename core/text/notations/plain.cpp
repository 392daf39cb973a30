// Most long texts are a program's, with names and signs that no reader doubts. A look at their
// bytes spares them the tokens, which cost as much as the standard reading.
#include "text/notations/readers.h"
#include "text/source/names.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

bool hasPlainSigns(std::string_view text) {
  bool defining = false;  // a let has not had its = yet
  bool ampersand = false;
  bool caret = false;
  bool bar = false;
  bool logical = false;  // && and the words rank below & | ^ in a program
  const char* const end = text.data() + text.size();
  for (const char* at = text.data(); at != end; ++at) {
    const auto has = [&](const char* part) { return hasAt(text, at - text.data(), part); };
    const char c = *at;
    if (c == ' ' || isDigit(c) || c == '(' || c == ')' || (c > 'n' && c <= 'z')) continue;
    if (c == '%') {
      while (at + 1 != end && at[1] != '\n' && at[1] != '\r') ++at;
    } else if ((c & 0xc0) == 0xc0) {
      const char32_t code = characterAt(text, at - text.data()).code;
      if (std::u32string_view(U"¬∧∨⊕→↔∀∃").find(code) == std::u32string_view::npos) return false;
    } else if (isCapital(c) || c == '\\' || c == '[' || c == '/' || c == '#' ||
               (c == '-' && has("--")) || (c == '=' && !defining)) {
      return false;
    }
    defining = (c == 'l' && has("let ")) || (defining && c != '=' && c != ';');
    ampersand |= c == '&';
    caret |= c == '^';
    bar |= c == '|';
    logical |= c == '&' ? has("&&") : c == 'a' ? has("and") : c == 'n' && has("not");
  }
  return (ampersand || !caret) && !(logical && (ampersand || bar));
}

// One letter with an index, or else bound, and so meant as it is.
bool hasPlainVariables(const Instance& instance) {
  const uint32_t free = instance.prefix ? instance.free : instance.variables;
  for (uint32_t i = 0; i < free; ++i) {
    if (!isAtom(keyOf(instance.names[instance.prefix ? (*instance.prefix)[i].var : i])))
      return false;
  }
  return true;
}

}  // namespace

bool isPlain(std::string_view text, const Instance& instance) {
  return hasPlainSigns(text) && hasPlainVariables(instance);
}

}  // namespace perebor

#include "text/source/scripts.h"

#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

constexpr std::u16string_view kScripted = u"0123456789+-=()ahijklmnprstx";

char32_t unscripted(std::u16string_view scripts, char32_t c) {
  if (c < 0x80 || c > 0xffff) return 0;
  const size_t at = scripts.find(static_cast<char16_t>(c));
  return at == std::u16string_view::npos ? 0 : kScripted[at];
}

}  // namespace

char32_t fromSubscript(char32_t c) { return unscripted(u"₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₕᵢⱼₖₗₘₙₚᵣₛₜₓ", c); }
char32_t fromSuperscript(char32_t c) { return unscripted(u"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃʰⁱʲᵏˡᵐⁿᵖʳˢᵗˣ", c); }

std::string takeScripts(std::string_view text, size_t& at, char32_t (*plain)(char32_t)) {
  std::string run;
  while (true) {
    const Character next = plainAt(text, at);
    // Unicode has no lowered comma.
    const bool comma = next.code == ',' && !run.empty() && plain(plainAt(text, next.end).code) != 0;
    if (!comma && plain(next.code) == 0) return run;
    run += comma ? ',' : static_cast<char>(plain(next.code));
    at = next.end;
  }
}

std::optional<Span> groupAt(std::string_view text, size_t at, size_t longest) {
  const Character opener = plainAt(text, at);
  // Each closing bracket follows its opening one in ASCII, after one other character or none.
  const char32_t closer = opener.code + (opener.code == '(' ? 1 : 2);
  int depth = 1;
  for (at = opener.end; at < text.size() && at - opener.end < longest;) {
    const Character next = plainAt(text, at);
    depth += (next.code == opener.code ? 1 : 0) - (next.code == closer ? 1 : 0);
    if (depth == 0) return Span{opener.end, at};
    at = next.end;
  }
  return std::nullopt;
}

std::string_view commandAt(std::string_view text, size_t at) {
  if (at >= text.size() || text[at] != '\\') return "";
  size_t end = at + 1;
  while (end < text.size() && isAsciiLetter(text[end])) ++end;
  return text.substr(at, (end == at + 1 ? characterAt(text, end).end : end) - at);
}

char32_t letterSpelled(std::string_view command) {
  return command == "\\ell" ? U'ℓ' : greekLetter(command.substr(1));
}

}  // namespace perebor

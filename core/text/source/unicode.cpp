#include "text/source/unicode.h"

#include <bit>
#include <cstdint>

namespace perebor {
namespace {

// `pairs` lists each character followed by its replacement.
char32_t replacementIn(std::u16string_view pairs, char32_t c) {
  for (const char16_t *pair = pairs.data(), *end = pair + pairs.size(); pair != end; pair += 2) {
    if (char32_t{pair[0]} == c) return pair[1];
  }
  return 0;
}

constexpr bool within(char32_t c, char32_t first, char32_t last) { return c >= first && c <= last; }

constexpr std::u16string_view kPlainForms =
    u"−-﹣-⁃-’'‘'′'ʹ'ʼ'´'‛'∼~˜~￢¬⌐¬∗*⋅·∙·•·⋀∧˄∧⋁∨˅∨∣|⨁⊕⟶→⟹⇒⟵←⇐←⟸←⟷↔⟺⇔≢≠↮≠⟂⊥ℎh"
    // Word keeps the Symbol and Wingdings fonts in the private use area.
    u"\uf0d8¬\uf0d9∧\uf0da∨\uf0c5⊕\uf0ae→\uf0de⇒\uf0ab↔\uf0db⇔\uf0ba≡\uf0e0→\uf0e8⇒\uf0f3⇔"
    u"\uf022∀\uf024∃";

bool isInvisible(char32_t c) {
  return c == 0xad || within(c, 0x200b, 0x200f) || within(c, 0x202a, 0x202e) ||
         within(c, 0x2060, 0x2069) || within(c, 0xfe00, 0xfe0f) || c == 0xfeff;
}

// Equation editors write 𝑥 and 𝛼, in alphabets that repeat once for each style.
char32_t plainMathematical(char32_t c) {
  if (c < 0x1d6a4) {
    const char32_t index = (c - 0x1d400) % 52;
    return index < 26 ? 'A' + index : 'a' + index - 26;
  }
  if (c >= 0x1d7ce) return '0' + (c - 0x1d7ce) % 10;
  if (c < 0x1d6a8) return c;
  const char32_t index = (c - 0x1d6a8) % 58;
  if (index < 25) return U'Α' + index;
  return within(index, 26, 50) ? U'α' + index - 26 : c;
}

char32_t lowerCase(char32_t c) {
  if (isCapital(c) || within(c, U'À', U'Þ') || within(c, U'Α', U'Ω') || within(c, U'А', U'Я')) {
    return c + 32;
  }
  return c;
}

}  // namespace

Character characterAt(std::string_view text, size_t at) {
  if (at >= text.size()) return {0, text.size()};
  const auto lead = static_cast<uint8_t>(text[at]);
  if (lead < 0x80) return {lead, at + 1};
  const int length = std::countl_one(lead);
  char32_t code = lead & (0x7f >> length);
  for (int i = 1; i < length; ++i) code = code << 6 | (text[at + i] & 0x3f);
  return {code, at + length};
}

void appendUtf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const int more = 1 + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
  text += static_cast<char>(0xff80 >> more | code >> (6 * more));
  for (int i = more; i-- > 0;) text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3f));
}

char32_t plainForm(char32_t c) {
  if ((c > ' ' && c < 0x80) || c == U'¬' || c == U'∧' || c == U'∨') return c;
  if (within(c, '\n', '\r') || c == 0x85 || c == 0x2028 || c == 0x2029) return '\n';
  // 0x1a ends a file under DOS.
  if (c == '\t' || c == 0x1a || c == 0xa0 || c == 0x1680 || within(c, 0x2000, 0x200a) ||
      c == 0x202f || c == 0x205f || c == 0x3000) {
    return ' ';
  }
  if (c < 0x80) return c;
  if (within(c, U'‐', U'―')) return '-';
  if (within(c, U'！', U'～')) return c - U'！' + '!';
  if (within(c, 0x1d400, 0x1d7ff)) return plainMathematical(c);
  const char32_t plain = replacementIn(kPlainForms, c);
  return plain != 0 ? plain : c;
}

Character plainAt(std::string_view text, size_t at) {
  const char byte = at < text.size() ? text[at] : '\0';
  if ((byte >= ' ' && byte <= '~') || byte == '\n') return {static_cast<char32_t>(byte), at + 1};
  Character next = characterAt(text, at);
  while (isInvisible(next.code)) next = characterAt(text, next.end);
  return {plainForm(next.code), next.end};
}

bool isLetter(char32_t c) {
  if (c < 0xc0) return within(c | 32, 'a', 'z') || c == U'µ';
  if (within(c, 0x2000, 0x2bff)) return within(c, 0x2090, 0x209c) || within(c, 0x2100, 0x214f);
  return c != U'×' && c != U'÷' && !isOverline(c) && !within(c, 0x2b0, 0x2ff) &&
         !within(c, 0x332, 0x33f) && !within(c, 0x2e00, 0x2e7f) && !within(c, 0x3000, 0x3004) &&
         !within(c, 0x3008, 0x303f) && !within(c, 0xe000, 0xf8ff) && !within(c, 0xfe10, 0xfe6f) &&
         !within(c, 0xffe0, 0xffff) && !within(c, 0x1f000, 0x1fbff);
}

bool isDigits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

char32_t withoutMacron(char32_t c) {
  return c < 0x100 ? 0 : replacementIn(u"āaĀAēeĒEḡgḠGīiĪIōoŌOūuŪUȳyȲYᾱαᾹΑῑιῙΙῡυῩΥӣиӢИӯуӮУ", c);
}

std::string lookOf(std::string_view name) {
  constexpr std::u16string_view kLookAlikes =
      u"аaвbеeкkмmнhоoрpсcтtуyхxіiοoνvϕφϵεµμàaáaâaãaäaåaçcèeéeêeëeìiíiîiïiñnòoóoôoõoöoùuúuûuüuýyйиё"
      u"e";
  constexpr std::u16string_view kGreekCapitals = u"ΑaΒbΕeΖzΗhΙiΚkΜmΝnΡpΤtΥyΧx";
  std::string look;
  for (Character c = characterAt(name, 0); c.code != 0; c = characterAt(name, c.end)) {
    if (within(c.code, 0x300, 0x36f)) continue;
    char32_t twin = 0;
    if (c.code >= 0x80) twin = replacementIn(kGreekCapitals, c.code);
    if (c.code >= 0x80 && twin == 0) twin = replacementIn(kLookAlikes, lowerCase(c.code));
    appendUtf8(look, twin != 0 ? twin : lowerCase(c.code));
  }
  return look;
}

[[gnu::noinline]] bool hasAt(std::string_view text, size_t at, const char* part) {
  const char* const bytes = text.data();
  for (const size_t size = text.size(); *part != 0; ++at, ++part) {
    if (at >= size || bytes[at] != *part) return false;
  }
  return true;
}

[[gnu::noinline]] bool operator==(std::string_view text, const char* other) {
  const char* at = text.data();
  for (const char* end = at + text.size(); at != end && *other != 0 && *at == *other; ++at) ++other;
  return *other == 0 && at == text.data() + text.size();
}

[[gnu::noinline]] bool contains(std::string_view text, const char* part) {
  for (const char *first = text.data(), *end = first + text.size(), *at = first; at != end; ++at) {
    if (*at == *part && hasAt(text, at - first, part)) return true;
  }
  return false;
}

bool isWord(std::string_view text, std::string_view word) {
  if (text.size() != word.size()) return false;
  for (size_t i = 0; i < text.size(); ++i) {
    if ((isCapital(text[i]) ? text[i] + 32 : text[i]) != word[i]) return false;
  }
  return true;
}

std::string shortened(std::string_view text, size_t bytes) {
  if (text.size() <= bytes) return std::string(text);
  while (bytes > 0 && (text[bytes] & 0xc0) == 0x80) --bytes;
  return std::string(text.substr(0, bytes)) + "…";
}

}  // namespace perebor

#include "text/notations/factors.h"

#include <algorithm>

#include "text/source/names.h"
#include "text/source/scripts.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

// Names that stand whole even among products.
constexpr const char* kSignals =
    "cin cout bin bout sel clk en in out sw set reset load carry sum tx rx rd wr rw oe on off up "
    "hi lo ";
constexpr const char* kShortWords =
    "am an as at by do go id if io is it me my no of ok op so to us we ";
// Words that would pass for a run of letters.
constexpr const char* kPuns =
    "be ad ah ace add age bad bag bed beg bee cab dad egg fed fee had he rst face dead ";

bool isSingleLetter(char32_t c) {
  return (c < 0x80 && isLetter(c)) || (c >= U'Α' && c <= U'ω') || withoutMacron(c) != 0;
}

char32_t lowered(char32_t c) { return isCapital(c) ? c + 32 : c; }

// Past the subscript whose _ is at `at`. In x_ix_j it is one letter, and in C_inA two.
size_t pastSubscript(std::string_view name, size_t at) {
  if (hasAt(name, at, "_{")) {
    const std::optional<Span> inside = groupAt(name, at + 1);
    return inside ? inside->to + 1 : name.size();
  }
  size_t end = characterAt(name, at + 1).end;
  const auto small = [&](size_t i) { return i < name.size() && name[i] >= 'a' && name[i] <= 'z'; };
  while (small(end - 1) && small(end) && !hasAt(name, end + 1, "_")) ++end;
  return end;
}

// With `constants`, A.1 is a product too.
Factors lettersOf(std::string_view name, size_t offset, bool constants) {
  constexpr size_t kLongestProduct = 100'000;
  if (name.size() > kLongestProduct) return {};
  Factors factors;
  std::vector<Factor>& list = factors.list;
  size_t dots = 0;
  std::optional<Span> dot;
  for (size_t at = 0, end = 0; at < name.size(); at = end) {
    char32_t code = plainAt(name, at).code;
    end = plainAt(name, at).end;
    if (code == '\\' || code == '_' || code == '[') {
      // What follows is cut by bytes, so the sign must be that byte, past any invisible character.
      at = end - 1;
      if (name[at] != static_cast<char>(code)) return {};
    }
    if (code == '\\') {
      while (end < name.size() && name[end] > 0 && isLetter(name[end])) ++end;
      if (end == at + 1 && hasAt(name, end, "_")) return {};
      code = greekLetter(name.substr(at + 1, end - at - 1));
      if (code == 0) continue;
    }
    if (code == '{' || code == '}' || code == ' ' || code == '\n' || code == 0) continue;
    if (code == '.') {
      dot = {offset + at, offset + end};
    } else if (isSingleLetter(code) ||
               (constants && dot && (code == '0' || code == '1') && end == name.size())) {
      factors.overlined |= withoutMacron(code) != 0;
      if (withoutMacron(code) != 0) code = withoutMacron(code);
      dots += dot ? 1 : 0;
      list.push_back({dot.value_or(Span{offset + at, offset + at}), "", code});
      appendUtf8(list.back().key, code);
      dot.reset();
    } else if (list.empty() || dot) {  // NOLINT(bugprone-branch-clone): it guards those below
      return {};
    } else if (isOverline(code)) {
      factors.overlined = true;
    } else if (isDigit(code) || fromSubscript(code) != 0) {
      factors.subscripted |= !isDigit(code);
      if (!isDigit(code) && !isSubscriptDigit(code) && !list.back().indexed) list.back().key += '_';
      list.back().key += static_cast<char>(isDigit(code) ? code : fromSubscript(code));
      list.back().indexed = true;
    } else if (code == '_' || code == '[') {
      end =
          code == '_' ? pastSubscript(name, at) : std::min(name.find(']', at), name.size() - 1) + 1;
      for (const char c : name.substr(at, end - at)) {
        if (c != '{' && c != '}' && c != ' ') list.back().key += c == ',' && code == '_' ? '_' : c;
      }
      list.back().key = keyOf(list.back().key);
      factors.subscripted = list.back().indexed = true;
    } else {
      return {};
    }
  }
  factors.dotted = dots > 0 && dots + 1 == list.size();
  return factors;
}

// How many letters from `first` on make one name.
size_t wholeNameAt(const Tokens& in, const std::vector<Factor>& letters, size_t first,
                   bool atDots) {
  constexpr size_t kLongestName = 16;
  size_t longest = 1;
  std::string name = letters[first].key;
  bool lettersStandAlone = in.spellings().find(name).has_value();
  std::string stem;
  appendUtf8(stem, letters[first].letter);
  for (size_t i = first + 1; i < letters.size() && i - first < kLongestName; ++i) {
    if (letters[i].gap.from != letters[i].gap.to) break;
    name += letters[i].key;
    if (!letters[i - 1].indexed) appendUtf8(stem, letters[i].letter);
    const bool last = i + 1 == letters.size();
    // Cin shows its extent among capitals, and cin only alone.
    const bool apart = (first == 0 && last && !letters[i - 1].indexed) ||
                       (isCapital(stem[0]) && !isCapital(stem.back()) &&
                        (last || isCapital(letters[i + 1].letter)));
    lettersStandAlone = lettersStandAlone && in.spellings().find(letters[i].key);
    const bool signal = apart && !lettersStandAlone && in.declared().size() == 0 &&
                        stem.size() == i + 1 - first && listedInAnyCase(kSignals, stem);
    if (atDots || signal || in.isIntroduced(name)) longest = i + 1 - first;
  }
  return longest;
}

}  // namespace

Factors factorsOf(const Tokens& in, uint32_t token, bool atDots) {
  const std::string_view name = in.written(token);
  Factors factors = lettersOf(name, in.span(token).from,
                              name.size() == 3 && isCapital(name[0]) && in.has("+ = "));
  const std::vector<Factor> letters = std::exchange(factors.list, {});
  for (size_t i = 0; i < letters.size();) {
    Factor factor = letters[i];
    const size_t end = i + wholeNameAt(in, letters, i, atDots);
    while (++i < end) {
      factor.key += letters[i].key;
      factor.letter = 0;
    }
    factors.list.push_back(std::move(factor));
  }
  return factors;
}

Look lookOf(const Factors& factors, std::string_view key) {
  if (factors.list.size() < 2) return Look::Whole;
  char32_t least = 0x10ffff;
  char32_t most = 0;
  char32_t previous = 0;
  size_t letters = 0;
  size_t indexed = 0;
  size_t capitals = 0;
  bool ascending = true;
  bool smallVowel = false;
  bool capitalVowel = false;
  bool unusual = false;  // for a variable
  for (const Factor& factor : factors.list) {
    if (factor.letter == 0) continue;
    const char32_t letter = lowered(factor.letter);
    ++letters;
    indexed += factor.indexed ? 1 : 0;
    capitals += isCapital(factor.letter) ? 1 : 0;
    ascending &= previous < letter || (previous == letter && factor.indexed);
    previous = letter;
    least = std::min(least, letter);
    most = std::max(most, letter);
    unusual |= letter > 'd' && letter < 'p';
    if (!factor.indexed &&
        std::u32string_view(U"aeiou").find(letter) != std::u32string_view::npos) {
      (isCapital(factor.letter) ? capitalVowel : smallVowel) = true;
    }
  }
  if (letters < 2) return Look::Loose;
  // x1y1 is a product where r1c1 is a cell.
  if (indexed == letters) return most - least <= 2 ? Look::Run : Look::Loose;
  // node1 is a word with a number, and ax1 a letter beside another.
  if (factors.list.back().indexed && indexed == 1 && letters > 2) return Look::Word;
  if (capitals < letters && listedInAnyCase(kShortWords, key)) return Look::Word;
  if (capitals < letters && listedInAnyCase(kPuns, key)) return Look::Pun;
  const bool together = most <= 'h' || (least >= 'p' && most <= 'u') ||
                        (least >= 'u' && most <= 'z') || (least >= U'α' && most <= U'δ');
  if (together) return ascending && indexed == 0 ? Look::Run : Look::Loose;
  if (letters == 2 || (letters == 3 && ascending && !unusual)) return Look::Loose;
  const bool spoken =
      smallVowel || (capitalVowel && capitals == letters && letters > 2 && !ascending);
  return spoken || letters > 6 ? Look::Word : Look::Loose;
}

}  // namespace perebor

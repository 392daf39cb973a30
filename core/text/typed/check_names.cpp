#include "text/source/spellings.h"
#include "text/source/unicode.h"
#include "text/typed/program.h"

namespace perebor {
namespace {

// A name such as AB, x1x2, A.B or AB̄ read as a product, if the rest of the text suggests one.
std::optional<std::string> productIn(const Program& program, std::string_view key) {
  constexpr size_t kLongest = 32;
  const bool oneLetter = key.find_first_not_of("0123456789", 1) == std::string_view::npos;
  if (oneLetter || key.size() > kLongest) return std::nullopt;
  std::string product;
  size_t factors = 0;
  size_t known = 0;
  size_t indexed = 0;
  size_t capitals = 0;
  bool marked = false;
  bool alphabetical = true;
  char32_t previous = 0;
  for (size_t at = 0; at < key.size(); ++factors) {
    if (key[at] == '.' && factors > 0) {
      marked = true;
      ++at;
    }
    const Character letter = characterAt(key, at);
    if (!isLetter(letter.code)) return std::nullopt;
    const char32_t overlined = withoutMacron(letter.code);
    std::string factor;
    appendUtf8(factor, overlined != 0 ? overlined : letter.code);
    for (at = letter.end; at < key.size() && isDigit(key[at]); ++at) factor += key[at];
    known += program.keys.find(factor) ? 1 : 0;
    indexed += at > letter.end ? 1 : 0;
    capitals += isCapital(factor[0]) ? 1 : 0;
    marked |= overlined != 0;
    alphabetical &= std::exchange(previous, letter.code) < letter.code;
    if (factors > 0) product += " & ";
    product += (overlined != 0 ? "!" : "") + factor;
  }
  const bool plausible = indexed == factors || (factors <= 6 && capitals == factors) ||
                         (factors <= 4 && alphabetical) || (factors <= 3 && known > 0);
  const bool likely =
      known == factors || (marked && factors == 2) || (program.engineering && plausible);
  if (factors < 2 || !likely) return std::nullopt;
  return "(" + product + ")";
}

void checkVariable(Source& source, const Program& program, uint32_t index) {
  const Program::Name& name = program.names[index];
  const std::string_view key = program.keys[index];
  if (key.find('-') != std::string_view::npos) {
    source.warn(
        Source::Topic::Hyphen, name.first,
        {"{} is read as one variable. For not, put an operator before the dash.", name.spelling});
  } else if (const std::optional<std::string> product = productIn(program, key)) {
    source.warn(Source::Topic::Product, name.first,
                {"{} is read as one variable, not as the product {}.", name.spelling, *product},
                {name.bound ? nullptr : "Write {}", name.first, *product});
  } else if (!name.bound && !program.engineering && (key == "T" || key == "F") &&
             !program.keys.find(key == "T" ? "S" : "E")) {
    const char* constant = key == "T" ? "true" : "false";
    source.warn(Source::Topic::LookAlike, name.first,
                {"{} is read as a variable. The constant is {}.", key, constant},
                {name.uses > 1 ? nullptr : "Write {}", name.first, constant});
  }
}

}  // namespace

void checkNames(Source& source, const Program& program) {
  NameTable looks;
  std::vector<uint32_t> firstWithLook;
  for (uint32_t index = 0; index < program.names.size(); ++index) {
    const Program::Name& name = program.names[index];
    if (name.uses == 0 && name.defined) {
      source.warn(Source::Topic::Unused, name.first,
                  {"{} is defined and never used. Its variables still count.", name.spelling});
    }
    // Whoever declares the variables means each of them.
    if (program.declared) continue;
    if (name.uses == 0 && name.bound && name.first.from > 0 &&
        source.text()[name.first.from - 1] == '#') {
      source.warn(Source::Topic::Unused, name.first,
                  {"#{} is read as a quantifier. A comment needs a space after #.", name.spelling},
                  {"Add a space", {name.first.from, name.first.from}, " "});
    }
    if (!name.defined) checkVariable(source, program, index);
    const uint32_t look = looks.add(lookOf(program.keys[index]));
    if (look == firstWithLook.size()) {
      firstWithLook.push_back(index);
      continue;
    }
    const std::string& twin = program.names[firstWithLook[look]].spelling;
    source.warn(Source::Topic::LookAlike, name.first,
                {"{} and {} are two variables: they differ in case, accent or alphabet.", twin,
                 name.spelling},
                {name.defined || name.bound ? nullptr : "Write {}", name.first, twin});
  }
}

}  // namespace perebor

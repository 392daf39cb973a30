#include "text/checks/checks.h"

#include <algorithm>

#include "support/sorting.h"
#include "text/checks/slip.h"
#include "text/source/spellings.h"
#include "text/syntax/grammar.h"

namespace perebor::typed {
namespace {

// The likelier first. Mending one may bring the next to light.
constexpr Slip (*kChecks[])(const Template&) = {checkSuperscripts,
                                                checkQuantifiedIndices,
                                                checkIndexedDefinitions,
                                                checkCalls,
                                                checkTuples,
                                                checkScopes,
                                                checkUnusedIndices,
                                                checkShapes,
                                                checkWords,
                                                checkDistinct,
                                                checkEquations};

std::string changed(std::string_view text, const Slip& slip) {
  std::vector<uint64_t> order;
  for (uint32_t i = 0; i < slip.changes.size(); ++i)
    order.push_back(keyed(Extent(slip.changes[i].span).from, i));
  sortNumbers(order);
  std::string result;
  size_t copied = 0;
  for (const uint64_t key : order) {
    const auto& [span, insert] = slip.changes[itemOf(key)];
    if (span.from < copied) continue;
    result.append(text.substr(copied, span.from - copied)).append(insert);
    copied = span.to;
  }
  return result.append(text.substr(copied));
}

// The text with this slip mended, and then every other that can be. Nothing if it would not be
// read.
std::optional<std::string> mended(const Source& source, Slip slip, void (*read)(Template&),
                                  bool& settled) {
  constexpr int kMostRounds = 6;
  std::optional<std::string> best;
  std::string text(source.text());
  for (int round = 0; round < kMostRounds && !slip.changes.empty(); ++round) {
    text = changed(text, std::exchange(slip, {}));
    try {
      Source next(text, source.options());
      Tree tree = parse(next);
      Template forms(next, tree);
      resolve(forms, true);
      settled = true;
      for (const auto* one = std::begin(kChecks); one != std::end(kChecks) && slip.changes.empty();
           ++one) {
        slip = (*one)(forms);
        settled &= !slip.found();
      }
      read(forms);
      best = text;
    } catch (const Error&) {
      settled = false;
    }
  }
  return best;
}

// These three spare a text with no index a look at each place where a name is written.
bool hasSuperscript(std::string_view text) {
  for (size_t at = 1; (at = text.find('^', at)) != std::string_view::npos; ++at) {
    if (text[at - 1] != ' ' && std::u32string_view(U"{(01").find(characterAt(text, at + 1).code) !=
                                   std::u32string_view::npos)
      return true;
  }
  return false;
}

bool hasLetterBelow(const Names& names) {
  for (uint32_t i = 0; i < names.keys.size(); ++i) {
    bool below = false;
    for (const char c : names.keys[i]) {
      if (below && (isAsciiLetter(c) || (c & 0x80) != 0)) return true;
      below |= c == '_' || c == '[';
    }
  }
  return false;
}

// Whether two names differ in the signs that follow one stem.
bool hasTwoShapes(const Names& names) {
  NameTable stems;
  NameTable shapes;
  std::string shape;
  for (uint32_t i = 0; i < names.keys.size(); ++i) {
    size_t stem = 0;
    shape.clear();
    for (const char c : names.keys[i]) {
      if (stem == 0 && (isDigit(c) || c == '_' || c == '[')) stem = shape.size();
      if (!isDigit(c)) shape += c;
    }
    if (stem == 0) continue;
    shapes.add(shape);
    stems.add(std::string_view(shape).substr(0, stem));
    if (shapes.size() > stems.size()) return true;
  }
  return false;
}

}  // namespace

void Slip::note(Span place, const Message& why, const char* remedy) {
  if (found()) return;
  span = place;
  message = why.text();
  label = remedy;
}

void Slip::respell(const Template& forms, const Mention& mention, std::string stem,
                   std::string_view subscripts) {
  const Source& source = forms.scope.source;
  const std::string_view written = source.at(mention.name.span);
  const Character letter = characterAt(stem, 0);
  if (written[0] == '\\' && letter.end == stem.size() && !greekCommand(letter.code).empty())
    stem = "\\" + std::string(greekCommand(letter.code));
  if (Lexer(source, source.text(), mention.name.span.from).next().overlined) {
    stem = written[0] == '\\' ? "\\bar{" + stem + "}" : "¬" + stem;
  } else if (written[0] == '{') {
    stem = "{" + stem + "}";
  }
  change(mention.name.span, stem.append(subscripts));
}

std::string subscriptsIn(std::string_view shape, const std::vector<std::string>& items) {
  std::string text;
  if (shape.starts_with('[')) {
    size_t item = 0;
    for (const char c : shape) text += c == ']' ? "]" : c + items[item++];
    return text;
  }
  for (const std::string& item : items)
    text += (text.empty() ? "" : shape == "(" ? ", " : ",") + item;
  return shape == "(" ? "(" + text + ")" : "_{" + text + "}";
}

bool isRegular(const Pattern& name) {
  return !name.head &&
         name.shape.find_first_not_of(name.shape.starts_with('[') ? "[,]" : "_") ==
             std::string::npos &&
         static_cast<size_t>(std::count_if(name.shape.begin(), name.shape.end(),
                                           [](char c) { return c != ']'; })) == name.items.size();
}

bool hasWord(const Pattern& name, std::string_view word) {
  return std::find(name.words.begin(), name.words.end(), word) != name.words.end();
}

Remedy check(Template& forms, void (*read)(Template&)) {
  // What is kept of a name for the checks takes some hundreds of bytes.
  constexpr uint32_t kMostMentions = 100'000;
  Source& source = forms.scope.source;
  const Tree& tree = forms.tree;
  const bool suspect =
      !tree.plain || tree.fault || hasTwoShapes(tree.names) || hasSuperscript(source.text());
  const bool tooLong = tree.leaves > kMostMentions;
  const bool mentions = !tooLong && (suspect || hasLetterBelow(tree.names));
  resolve(forms, mentions);
  if (tooLong && suspect) {
    source.warn(Source::Topic::File, {},
                "The text has over 100,000 terms, so its subscripts are not checked for slips.");
  }
  Remedy first;
  std::vector<Slip> unmended;
  std::vector<std::string> fixes;
  bool settled = false;
  for (const auto one : kChecks) {
    // The others would find nothing, and a browser compiles each function at its first call.
    if (!suspect && !mentions && one != checkEquations) continue;
    const Slip slip = one(forms);
    if (!slip.found()) continue;
    bool clean = false;
    const std::optional<std::string> fix = mended(source, slip, read, clean);
    if (!fix) unmended.push_back(slip);
    if (!fix || std::find(fixes.begin(), fixes.end(), *fix) != fixes.end()) continue;
    if (first.label == nullptr) first = {slip.label, *fix};
    source.doubt(slip.span, slip.message, slip.label, fixes.emplace_back(*fix));
    settled |= clean;
  }
  // What a fix settles along the way needs no word of its own.
  for (const Slip& slip : unmended) {
    if (!settled) source.doubt(slip.span, slip.message, nullptr, source.text());
  }
  return first;
}

}  // namespace perebor::typed

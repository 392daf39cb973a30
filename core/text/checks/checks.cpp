#include "text/checks/checks.h"

#include <algorithm>

#include "text/checks/slip.h"
#include "text/source/spellings.h"
#include "text/syntax/grammar.h"

namespace perebor::typed {
namespace {

// The likelier first. Mending one may bring the next to light.
constexpr Slip (*kChecks[])(const Template&) = {checkSuperscripts,       checkQuantifiedIndices,
                                                checkIndexedDefinitions, checkScopes,
                                                checkUnusedIndices,      checkShapes,
                                                checkDistinct,           checkEquations};

std::string changed(std::string_view text, const Slip& slip) {
  std::vector<std::pair<size_t, size_t>> order;
  for (size_t i = 0; i < slip.changes.size(); ++i) order.emplace_back(slip.changes[i].span.from, i);
  std::sort(order.begin(), order.end());
  std::string result;
  size_t copied = 0;
  for (const auto& [from, i] : order) {
    if (from < copied) continue;
    result.append(text.substr(copied, from - copied)).append(slip.changes[i].text);
    copied = slip.changes[i].span.to;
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
      resolve(forms);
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

void check(Template& forms, void (*read)(Template&)) {
  Source& source = forms.scope.source;
  if (source.text().size() > kLongestChecked) return;
  std::vector<Slip> unmended;
  std::vector<std::string> fixes;
  bool settled = false;
  for (const auto one : kChecks) {
    const Slip slip = one(forms);
    if (!slip.found()) continue;
    bool clean = false;
    const std::optional<std::string> fix = mended(source, slip, read, clean);
    if (!fix) unmended.push_back(slip);
    if (!fix || std::find(fixes.begin(), fixes.end(), *fix) != fixes.end()) continue;
    if (forms.fault) source.fail(*forms.fault, slip.label, *fix);
    source.doubt(slip.span, slip.message, slip.label, fixes.emplace_back(*fix));
    settled |= clean;
  }
  // What a fix settles along the way needs no word of its own.
  for (const Slip& slip : unmended) {
    if (!settled) source.doubt(slip.span, slip.message, nullptr, source.text());
  }
}

}  // namespace perebor::typed

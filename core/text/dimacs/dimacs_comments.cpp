// The lines of the model counting competition, and feature models' names.
#include "text/dimacs/dimacs.h"
#include "text/source/names.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

// What is left of a line.
struct Rest {
  size_t words = 0;
  size_t integers = 0;
  bool hasDigit = false;
  bool endsInZero = false;
};

Rest restOf(Scanner in, const Source& source) {
  Rest rest;
  for (; !in.atLineEnd(); ++rest.words) {
    const std::optional<int64_t> number = Scanner(in).integer();
    rest.integers += number ? 1 : 0;
    rest.endsInZero = number == 0;
    const bool digit = source.at(in.word()).find_first_of("0123456789") != std::string_view::npos;
    rest.hasDigit |= digit && rest.words < 2;
  }
  return rest;
}

// Whether, apart from a common start and end, each has at most two letters.
bool nearly(std::string_view word, std::string_view meant) {
  while (!word.empty() && meant.starts_with(word[0]))
    word = word.substr(1), meant = meant.substr(1);
  while (!word.empty() && meant.ends_with(word.back()))
    word.remove_suffix(1), meant.remove_suffix(1);
  return word.size() <= 2 && meant.size() <= 2 && word.find_first_of("-0123456789") == word.npos;
}

}  // namespace

void DimacsReader::comment(size_t lineStart) {
  in_.peek();
  const size_t from = in_.position();
  if (in_.takeWord("t")) {
    countType();
  } else if (in_.takeWord("p")) {
    directive(lineStart, true);
  } else if (Scanner(in_).takeWord("show") || Scanner(in_).takeWord("weight")) {
    directive(lineStart, false);
  } else if (in_.takeWord("ind")) {
    const Rest rest = restOf(in_, source_);
    if (rest.words > 0 && rest.integers == rest.words)
      independent_.push_back({{from, in_.position()}, in_});
  } else if (in_.takeWord("weights")) {
    weightList({lineStart, in_.position()});
  } else if (in_.takeWord("must")) {
    if (in_.takeWord("multiply") && in_.takeWord("by")) multiplier();
  } else {
    label();
  }
}

// The line from `from` has started with c p if it is `marked`, and otherwise nearly so.
void DimacsReader::directive(size_t from, bool marked) {
  const Span span = in_.word();
  const std::string word = lookOf(source_.at(span));
  const Rest rest = restOf(in_, source_);
  const bool prose = rest.words > 1 && !rest.hasDigit && !rest.endsInZero;
  if (marked && !prose && (word == "show" || word == "weight")) {
    if (!rest.endsInZero) tolerate(span, "a c p line without its 0");
    return word == "show" ? show({from, span.to}) : weight();
  }
  if (!marked && !rest.endsInZero) return;
  const bool shows = nearly(word, "show") || word.starts_with("proj") || word == "ind";
  const bool weighs = nearly(word, "weight") || word == "w";
  std::string meant;
  if (shows && rest.words > 0 && rest.integers == rest.words) meant = "c p show";
  if (weighs && rest.words == (rest.endsInZero ? 3 : 2) && in_.integer()) meant = "c p weight";
  // Generators leave headers and settings in comments, as in c p edge 200 479 and c p = 160.
  const bool comment = !marked || prose || word.empty() || listed("= cnf dnf wcnf edge col ", word);
  if (!comment || !meant.empty() || (marked && (shows || weighs))) {
    unknown_.push_back({{from, span.to}, meant});
  }
}

void DimacsReader::countType() {
  const Span span = in_.word();
  const std::string type = lookOf(source_.at(span));
  if (!in_.atLineEnd() && !in_.takeWord("0") && !in_.takeWord("c")) return;  // prose
  if (!listed("mc pmc wmc pwmc wpmc ", type)) {
    const Message message("The type {} is not supported: only mc, pmc, wmc and pwmc are.", type);
    if (type.starts_with("amc")) source_.fail(span, message);
    if (type.ends_with("mc")) tolerate(span, "a type other than mc, pmc, wmc and pwmc");
    return;
  }
  if (type_ && !isWord(source_.at(*type_), type)) {
    source_.fail(span, {"This contradicts the type on line {}.", source_.lineOf(type_->from)});
  }
  type_ = span;
}

void DimacsReader::show(Span mark) {
  if (!firstShow_) firstShow_ = mark;
  while (!in_.atLineEnd()) {
    const Span span = Scanner(in_).word();
    const int64_t number = in_.integer().value_or(-1);
    if (number < 0)
      source_.fail(span, "A projection lists variables without signs, and ends with 0.");
    if (number == 0) continue;
    const Var var = literal(number, span).var();
    if (var >= shown_.size()) shown_.resize(var + 1);
    shown_[var] = 1;
  }
}

void DimacsReader::label() {
  const int64_t number = in_.integer().value_or(0);
  if (number <= 0 || number >> 31 != 0 || in_.atLineEnd() || Scanner(in_).integer()) return;
  Span name = in_.word();
  const bool prose = !in_.atLineEnd() || listed("variables vars clauses literals models solutions ",
                                                lookOf(source_.at(name)));
  while (!in_.atLineEnd()) name.to = in_.word().to;
  labels_.push_back({static_cast<Var>(number - 1), name, prose});
}

void DimacsReader::applyCountType() {
  const std::string type = type_ ? lookOf(source_.at(*type_)) : "";
  const bool typeProjects = type.find('p') != std::string::npos || kind_ == Header::Pcnf;
  const bool typeWeighs = type.find('w') != std::string::npos || kind_ == Header::Wcnf;
  if (typeProjects && !firstShow_) {
    for (const auto& [mark, rest] : independent_) {
      in_ = rest;
      show(mark);
    }
  }
  spreadWeightList();
  std::vector<Var> shown;
  for (Var var = 0; var < cnf_.variables; ++var) {
    if (!firstShow_ || (var < shown_.size() && shown_[var] != 0)) shown.push_back(var);
  }
  const bool projects = typeProjects || (type_ ? shown.size() < cnf_.variables : !!firstShow_);
  const std::optional<Fraction>& factor = instance_.multiplier;
  const bool scales = factor && (factor->denominator != 1 || factor->numerator < 0);
  const bool weighs = typeWeighs || !weights_.empty() || scales;
  if (type_ && (projects != typeProjects || weighs != typeWeighs)) {
    const std::string needed = std::string(projects ? "p" : "") + (weighs ? "wmc" : "mc");
    source_.fail(*type_,
                 {"The type is {}, but the file has {} lines, which ask for {}.", type,
                  weighs != typeWeighs ? "weight" : "c p show", needed},
                 {"Write {}", *type_, needed});
  }
  if (firstQuantifier_ && (projects || weighs)) {
    source_.fail(*firstQuantifier_, "A quantified formula cannot have a projection or weights.");
  }
  if (projects && !firstShow_) {
    source_.warn(Source::Topic::File, type_ ? *type_ : *header_,
                 {"There is no {} line, so every variable is shown.",
                  kind_ == Header::Pcnf ? "vp" : "c p show"});
  }
  if (kind_ == Header::Pcnf && firstShow_ && extraNumber_ &&
      source_.at(*extraNumber_) != std::to_string(shown.size())) {
    source_.warn(Source::Topic::File, *extraNumber_,
                 {"The header declares {} shown variables, and the file lists {}. Those listed are "
                  "shown.",
                  source_.at(*extraNumber_), shown.size()},
                 {"Write {}", *extraNumber_, std::to_string(shown.size())});
  }
  if (projects) instance_.projection = std::move(shown);
  if (weighs) applyWeights();
  if (!firstShow_) return;
  shown_.resize(cnf_.variables);
  for (const Weight& weight : weights_) {
    if (shown_[weight.lit.var()] != 0 || weight.value.numerator == weight.value.denominator)
      continue;
    source_.warn(Source::Topic::File, weight.span,
                 "A variable that c p show leaves out is not counted, so its weights are ignored.");
    return;
  }
}

void DimacsReader::applyLabels() {
  // Even what reads like prose is a name if the lines count 1, 2, 3, ….
  bool numbered = labels_.size() > 1;
  for (size_t i = 0; i < labels_.size(); ++i) numbered &= labels_[i].var == i;
  std::vector<std::string>& names = instance_.names;
  for (const Label& label : labels_) {
    if (label.var >= cnf_.variables || (label.prose && !numbered)) continue;
    names.resize(cnf_.variables);
    names[label.var] = source_.at(label.name);
  }
  makeDistinct(names);
}

}  // namespace perebor

// The lines of the model counting competition, and feature models' names.
#include "text/dimacs/dimacs.h"
#include "text/source/name_table.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

constexpr int kMostWeightDigits = 1000;

// A decimal such as -1.5e-3, exactly.
std::optional<Fraction> decimalIn(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  Fraction value;
  int digits = 0;
  int64_t exponent = 0;
  for (bool point = false; !text.empty() && (text[0] | 32) != 'e'; text.remove_prefix(1)) {
    if (text[0] == '.' && !point) {
      point = true;
      continue;
    }
    if (!isDigit(text[0]) || ++digits > kMostWeightDigits) return std::nullopt;
    value.numerator *= 10;
    value.numerator += text[0] - '0';
    if (point) --exponent;
  }
  if (digits == 0) return std::nullopt;
  if (!text.empty()) {
    const int64_t power = Scanner(text.substr(1)).integer().value_or(kMostWeightDigits + 1);
    if (power < -kMostWeightDigits || power > kMostWeightDigits) return std::nullopt;
    exponent += power;
  }
  for (; exponent > 0; --exponent) value.numerator *= 10;
  for (; exponent < 0; ++exponent) value.denominator *= 10;
  if (negative) value.numerator = -value.numerator;
  return value;
}

std::optional<Fraction> weightIn(std::string_view written) {
  std::string text;
  for (Character c = plainAt(written, 0); c.code != 0; c = plainAt(written, c.end)) {
    appendUtf8(text, c.code);
  }
  const size_t slash = text.find('/');
  std::optional<Fraction> value = decimalIn(std::string_view(text).substr(0, slash));
  if (!value) return std::nullopt;
  if (slash != std::string::npos) {
    const std::optional<Fraction> divisor = decimalIn(std::string_view(text).substr(slash + 1));
    if (!divisor || divisor->numerator <= 0) return std::nullopt;
    value->numerator *= divisor->denominator;
    value->denominator *= divisor->numerator;
  }
  return lowestTerms(std::move(*value));
}

}  // namespace

void DimacsReader::comment() {
  in_.peek();
  const size_t from = in_.position();
  if (in_.takeWord("t")) {
    countType();
  } else if (in_.takeWord("p")) {
    if (in_.takeWord("show")) {
      if (!firstShow_) firstShow_ = {from, in_.position()};
      show();
    } else if (in_.takeWord("weight")) {
      weight();
    }
  } else if (in_.takeWord("ind")) {
    const Span span{from, in_.position()};
    if (sawIndependent_ || !in_.integer()) return;
    sawIndependent_ = true;
    source_.warn(Source::Topic::File, span,
                 "c ind is ignored, since it means a projection in some collections and only a "
                 "hint in others. To project, write c p show.");
  } else {
    label();
  }
}

void DimacsReader::countType() {
  const Span span = in_.word();
  const std::string type = lookOf(source_.at(span));
  if (!listed("mc pmc wmc pwmc wpmc ", type)) {
    if (type.find("mc") == std::string::npos) return;  // prose
    source_.fail(span, {"The type {} is not supported: only mc, pmc, wmc and pwmc are.", type});
  }
  if (type_ && !isWord(source_.at(*type_), type)) {
    source_.fail(span, {"This contradicts the type on line {}.", source_.lineOf(type_->from)});
  }
  type_ = span;
}

void DimacsReader::show() {
  while (!in_.atLineEnd()) {
    const Span span = Scanner(in_).word();
    const int64_t number = in_.integer().value_or(-1);
    if (number < 0) source_.fail(span, "c p show lists variables without signs, and ends with 0.");
    if (number == 0) continue;
    const Var var = literal(number, span).var();
    if (var >= shown_.size()) shown_.resize(var + 1);
    shown_[var] = 1;
  }
}

void DimacsReader::weight() {
  const Span literalSpan = Scanner(in_).word();
  const int64_t number = in_.integer().value_or(0);
  const Span span = in_.word();
  in_.takeWord("0");
  if (number == 0 || span.from == span.to || !in_.atLineEnd()) {
    source_.fail(literalSpan,
                 "A weight line has one literal and one weight: c p weight -3 0.25 0.");
  }
  std::optional<Fraction> value = weightIn(source_.at(span));
  if (!value) {
    source_.fail(span, {"{} is not a weight such as 0.25, 2.5e-1 or 1/4. The limit is 1,000 digits "
                        "and an exponent of 1,000.",
                        source_.at(span)});
  }
  weights_.push_back(
      {literal(number, literalSpan), std::move(*value), {literalSpan.from, span.to}});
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
  const bool typeProjects = type.find('p') != std::string::npos;
  const bool typeWeighs = type.find('w') != std::string::npos;
  std::vector<Var> shown;
  for (Var var = 0; var < cnf_.variables; ++var) {
    if (!firstShow_ || (var < shown_.size() && shown_[var] != 0)) shown.push_back(var);
  }
  const bool projects = typeProjects || (type_ ? shown.size() < cnf_.variables : !!firstShow_);
  const bool weighs = typeWeighs || !weights_.empty();
  if (type_ && (projects != typeProjects || weighs != typeWeighs)) {
    const std::string needed = std::string(projects ? "p" : "") + (weighs ? "wmc" : "mc");
    source_.fail(*type_,
                 {"The type is {}, but the file has c p {} lines, which ask for {}.", type,
                  weighs != typeWeighs ? "weight" : "show", needed},
                 {"Write {}", *type_, needed});
  }
  if (firstQuantifier_ && (projects || weighs)) {
    source_.fail(*firstQuantifier_, "A quantified formula cannot have a projection or weights.");
  }
  if (projects && !firstShow_) {
    source_.warn(Source::Topic::File, *type_,
                 "There is no c p show line, so every variable is shown.");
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

void DimacsReader::applyWeights() {
  std::vector<const Weight*> given(2 * size_t{cnf_.variables});
  for (const Weight& weight : weights_) {
    const Weight*& earlier = given[weight.lit.code()];
    if (earlier != nullptr && (earlier->value.numerator != weight.value.numerator ||
                               earlier->value.denominator != weight.value.denominator)) {
      source_.fail(weight.span, {"This literal has another weight on line {}.",
                                 source_.lineOf(earlier->span.from)});
    }
    earlier = &weight;
  }
  instance_.weights.emplace();
  bool warned = false;
  for (const Weight* weight : given) {
    if (weight == nullptr) continue;
    instance_.weights->emplace_back(weight->lit, weight->value);
    if (given[(~weight->lit).code()] != nullptr) continue;
    // The competition's rule: a lone weight between 0 and 1 is a probability.
    const auto& [numerator, denominator] = weight->value;
    const bool probability = numerator > 0 && numerator < denominator;
    if (probability) {
      instance_.weights->emplace_back(~weight->lit, Fraction{denominator - numerator, denominator});
    }
    if (std::exchange(warned, true)) continue;
    source_.warn(Source::Topic::File, weight->span,
                 "The opposite literal has no weight. Opposite a weight w strictly between 0 and 1 "
                 "it gets 1 − w, and otherwise 1.");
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
  // Names must be distinct, and a variable without a label keeps its own.
  NameTable taken;
  for (Var var = 0; var < names.size(); ++var) {
    if (names[var].empty()) taken.add(instance_.name(var));
  }
  for (Var var = 0; var < names.size(); ++var) {
    if (names[var].empty()) continue;
    while (taken.find(names[var])) names[var] += Message("_{}", var + 1).text();
    taken.add(names[var]);
  }
}

}  // namespace perebor

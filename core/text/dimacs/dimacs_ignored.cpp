// The lines that some tools honour and others skip. They stay ignored, and a fix honours them.
#include <algorithm>

#include "text/dimacs/dimacs.h"
#include "text/dimacs/weight_text.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

std::string weightLine(int64_t literal, const Fraction& weight) {
  return "c p weight " + std::to_string(literal) + " " + weightText(weight) + " 0";
}

// Cachet's weight p leaves 1 − p for the other literal.
std::string probabilityLines(int64_t variable, const Fraction& p) {
  return weightLine(variable, p) + "\n" +
         weightLine(-variable, {p.denominator - p.numerator, p.denominator});
}

}  // namespace

// The changes, which are in the order of the text, as one.
DimacsReader::Change DimacsReader::joined(const std::vector<Change>& changes) const {
  Change whole{{changes[0].span.from, changes[0].span.from}, ""};
  for (const Change& change : changes) {
    whole.text.append(source_.at({whole.span.to, change.span.from})).append(change.text);
    whole.span.to = change.span.to;
  }
  return whole;
}

// One fix makes all the changes, and sets the type to match.
void DimacsReader::offer(Span span, const Message& message, const char* label,
                         std::vector<Change> changes, bool projects, bool weighs) {
  if (changes.empty() || firstQuantifier_) return source_.warn(Source::Topic::File, span, message);
  if (type_) {
    const auto later = std::find_if(changes.begin(), changes.end(), [&](const Change& change) {
      return change.span.from > type_->from;
    });
    const Message type("{}{}mc", projects || instance_.projection ? "p" : "",
                       weighs || instance_.weights ? "w" : "");
    changes.insert(later, {*type_, type.text()});
  }
  const Change fix = joined(changes);
  source_.warn(Source::Topic::Doubt, span, message, {label, fix.span, fix.text});
}

void DimacsReader::warnOfUnknown() {
  std::vector<Change> changes;
  std::optional<Span> other;
  bool projects = false;
  bool weighs = false;
  for (const Change& line : unknown_) {
    if (!line.text.empty()) changes.push_back(line);
    if (line.text.empty() && !other) other = line.span;
    projects |= line.text == "c p show";
    weighs |= line.text == "c p weight";
  }
  constexpr const char* kIgnored =
      "This {} line is ignored, which may change the answer. Those that are read have the forms "
      "c p show 1 2 0 and c p weight -3 0.25 0.";
  if (other) source_.warn(Source::Topic::Doubt, *other, {kIgnored, source_.at(*other)});
  if (changes.empty()) return;
  const Span first = changes[0].span;
  offer(first, {kIgnored, source_.at(first)}, projects ? "Write c p show" : "Write c p weight",
        std::move(changes), projects, weighs);
}

void DimacsReader::warnOfIndependent() {
  if (independent_.empty() || firstShow_) return;
  std::vector<Change> changes;
  for (const Line& line : independent_) changes.push_back({line.mark, "p show"});
  offer(independent_[0].mark,
        "c ind is ignored, since it means a projection in some collections and only a hint in "
        "others. To project, write c p show.",
        "Project on these variables", std::move(changes), true, false);
}

// The w lines as c p weight lines, or nothing if one of them is not understood. They are Cachet's
// unless they weigh a negative literal or end in 0, as those of the 2020 competition do.
std::vector<DimacsReader::Change> DimacsReader::honouredCachetLines() const {
  constexpr size_t kMostDefaults = 100'000;
  std::vector<Weight> lines;
  bool byLiteral = false;
  for (auto [mark, rest] : cachet_) {
    const int64_t number = rest.integer().value_or(0);
    std::optional<Fraction> value = weightIn(source_.at(rest.word()));
    if (number == 0 || std::max(number, -number) > cnf_.variables || !value) return {};
    size_t end = rest.position();
    const bool ended = rest.takeWord("0");
    if (ended) end = rest.position();
    if (!rest.atLineEnd()) return {};
    byLiteral |= number < 0 || ended;
    lines.push_back(
        {Lit::fromDimacs(static_cast<int>(number)), std::move(*value), {mark.from, end}});
  }
  std::vector<Change> changes;
  std::vector<bool> weighed(cnf_.variables);
  for (const auto& [lit, value, span] : lines) {
    const int number = lit.dimacs();
    weighed[lit.var()] = true;
    if (byLiteral) {
      changes.push_back({span, weightLine(number, value)});
    } else if (value.numerator == -value.denominator) {
      changes.push_back({span, weightLine(number, {1}) + "\n" + weightLine(-number, {1})});
    } else if (value.numerator >= 0 && value.numerator <= value.denominator) {
      changes.push_back({span, probabilityLines(number, value)});
    } else {
      return {};
    }
  }
  if (byLiteral) return changes;
  // Cachet takes a variable without a line for a fair coin.
  if (cnf_.variables > lines.size() + kMostDefaults) return {};
  for (Var var = 0; var < cnf_.variables; ++var) {
    if (!weighed[var]) changes.back().text += "\n" + probabilityLines(var + 1, {1, 2});
  }
  return changes;
}

void DimacsReader::warnOfCachet() {
  if (cachet_.empty()) return;
  offer(cachet_[0].mark, "Cachet's w lines are ignored. Weights are read from c p weight lines.",
        "Use these weights", weights_.empty() ? honouredCachetLines() : std::vector<Change>(),
        false, true);
}

}  // namespace perebor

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

// One fix makes all the changes, which are in the order of the text, and sets the type to match.
void DimacsReader::offer(Span span, const Message& message, const char* label,
                         std::vector<Change> changes, const char* type) {
  if (changes.empty() || firstQuantifier_) return source_.warn(Source::Topic::File, span, message);
  if (type_) {
    const auto later = std::find_if(changes.begin(), changes.end(), [&](const Change& change) {
      return change.span.from > type_->from;
    });
    changes.insert(later, {*type_, type});
  }
  Span whole{changes[0].span.from, changes[0].span.from};
  std::string insert;
  for (const Change& change : changes) {
    insert.append(source_.at({whole.to, change.span.from})).append(change.text);
    whole.to = change.span.to;
  }
  source_.warn(Source::Topic::Doubt, span, message, {label, whole, insert});
}

void DimacsReader::warnOfIndependent() {
  if (independent_.empty() || firstShow_) return;
  std::vector<Change> changes;
  for (const Line& line : independent_) changes.push_back({line.mark, "p show"});
  offer(independent_[0].mark,
        "c ind is ignored, since it means a projection in some collections and only a hint in "
        "others. To project, write c p show.",
        "Project on these variables", std::move(changes), instance_.weights ? "pwmc" : "pmc");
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
        instance_.projection ? "pwmc" : "wmc");
}

}  // namespace perebor

#include "text/typed/outline.h"

#include <algorithm>

namespace perebor {
namespace {

void describe(const std::optional<Expression>& expression, std::string& shape) {
  if (!expression) return;
  for (const auto& [op, slot, value] : expression->steps) {
    shape += Message("{},{},{};", static_cast<int>(op), slot, std::to_string(value)).text();
  }
}

std::string_view stemOf(const Pattern& name) {
  return std::string_view(name.texts[0]).substr(0, name.texts[0].find_first_of("_["));
}

}  // namespace

Outline Outliner::of(std::span<const uint32_t> parts) const {
  const Scope none(scope_.source());
  Outline outline;
  std::vector<uint32_t> stack(parts.rbegin(), parts.rend());
  while (!stack.empty()) {
    const uint32_t id = stack.back();
    const Term& term = terms_[id];
    stack.pop_back();
    if (term.op == Op::Name || term.op == Op::Pattern) {
      outline.shape += 'x';
      outline.leaves.push_back(id);
      outline.names.push_back(term.op == Op::Pattern
                                  ? forms_.patterns[term.value]
                                  : readPattern(none, program_.names[term.value].spelling, span_));
      continue;
    }
    const bool valued = term.op == Op::Binary || term.op == Op::Constant;
    outline.shape +=
        Message("({} {} {} ", static_cast<int>(term.op), valued ? term.value : 0, term.parts.size())
            .text();
    if (term.op == Op::Gate) {
      const Program::Gate& gate = program_.gates[term.value];
      outline.shape += gate.name + std::to_string(gate.parameter);
      if (term.value < forms_.bounds.size()) describe(forms_.bounds[term.value], outline.shape);
    } else if (term.op == Op::Range) {
      const Range& range = forms_.ranges[term.value];
      describe(range.condition.value_or(range.low), outline.shape);
      describe(range.high, outline.shape);
    }
    stack.insert(stack.end(), term.parts.rbegin(), term.parts.rend());
  }
  return outline;
}

// After x1, the name xn is x_n.
void Outliner::readAlike(Outline& outline, const Outline& other, size_t i) const {
  constexpr size_t kLongestIndex = 2;
  const Term& leaf = terms_[outline.leaves[i]];
  const std::string& start = other.names[i].texts[0];
  if (leaf.op != Op::Name || !start.ends_with('_')) return;
  const std::string_view name = program_.names[leaf.value].spelling;
  const size_t stem = start.size() - 1;
  if (name.size() <= stem || name.size() > stem + kLongestIndex || name[stem] == '_') return;
  if (name.substr(0, stem) != start.substr(0, stem)) return;
  outline.names[i] = readPattern(scope_, start + std::string(name.substr(stem)), span_);
}

bool Outliner::alike(Outline& a, Outline& b) const {
  if (a.shape != b.shape) return false;
  for (size_t i = 0; i < a.names.size(); ++i) {
    if (a.names[i].texts != b.names[i].texts) readAlike(b, a, i);
    if (a.names[i].texts != b.names[i].texts) readAlike(a, b, i);
    if (a.names[i].texts != b.names[i].texts) return false;
  }
  return true;
}

void Outliner::checkBounds(const Outline& left, const Outline& right) const {
  for (size_t i = 0; left.shape == right.shape && i < left.names.size(); ++i) {
    if (stemOf(left.names[i]) != stemOf(right.names[i])) return;
    for (const bool last : {true, false}) {
      const std::vector<std::string>& others = (last ? left : right).names[i].words;
      for (const std::string& word : (last ? right : left).names[i].words) {
        const size_t factor = word.find_first_not_of("0123456789");  // the n of 2n
        if (factor < word.size() && std::find(others.begin(), others.end(), word) == others.end()) {
          scope_.rejectUnknown(word.substr(factor), span_);
        }
      }
    }
  }
}

}  // namespace perebor

#include "text/reading.h"

#include <algorithm>

#include "text/source/decode.h"
#include "text/source/unicode.h"
#include "text/typed/program.h"
#include "text/write/writer.h"

namespace perebor {
namespace {

using typed::Program;

// Writes a Program back as text. Each part is cut just past the length, which bounds the work.
class Echo {
 public:
  Echo(const Program& program, size_t maxLength)
      : program_(program), maxLength_(maxLength), copies_(program.copies) {
    for (const auto [op, value] : program.steps) step(op, value);
  }

  const std::string& definitions() const { return definitions_; }
  const std::string& formula() const { return stack_.back().text; }

  std::string quantifiers(const std::vector<Quantified>& bound) const {
    std::string text;
    for (size_t i = 0; i < bound.size(); ++i) {
      const bool goesOn = i > 0 && bound[i - 1].universal == bound[i].universal;
      if (i > 0) append(text, goesOn ? ", " : " ");
      if (!goesOn) append(text, bound[i].universal ? "∀" : "∃");
      append(text, program_.names[bound[i].var].spelling);
    }
    return text.empty() ? text : text + ". ";
  }

 private:
  struct Part {
    std::string text;
    Symbol top = Symbol::Name;
  };

  void append(std::string& text, std::string_view more) const {
    if (text.size() <= maxLength_) text += shortened(more, maxLength_ + 4 - text.size());
  }

  std::string enclosed(const char* before, const Part& part) const {
    std::string text = before;
    if (isBinary(part.top)) text += '(';
    append(text, part.text);
    if (isBinary(part.top)) append(text, ")");
    return text;
  }

  void binary(Symbol symbol) {
    // By Symbol, from And on.
    static constexpr const char* kSigns[] = {" ∧ ", " ⊕ ", " ∨ ", " → ", " ← ", " ↔ ", " ≠ "};
    Part& left = stack_[stack_.size() - 2];
    if (left.top != symbol || symbol > Symbol::Or) left.text = enclosed("", left);
    append(left.text, enclosed(kSigns[static_cast<int>(symbol) - static_cast<int>(Symbol::And)],
                               stack_.back()));
    left.top = symbol;
    stack_.pop_back();
  }

  void gate(const typed::Gate& gate) {
    std::string text = gate.name + "(";
    if (gate.isCounting()) text += std::to_string(gate.parameter) + "; ";
    const size_t first = stack_.size() - gate.arity;
    for (size_t i = first; i < stack_.size(); ++i) {
      append(text, stack_[i].text);
      append(text, i + 1 < stack_.size() ? ", " : ")");
    }
    stack_.resize(first);
    stack_.push_back({std::move(text)});
  }

  void sum(const Program::Sum& sum) {
    // By Symbol, from Less on.
    static constexpr const char* kSigns[] = {" < ", " ≤ ", " > ", " ≥ ", " = ", " ≠ "};
    const auto signOf = [](Symbol sign) {
      return kSigns[static_cast<int>(sign) - static_cast<int>(Symbol::Less)];
    };
    std::string text = sum.weights.empty() ? "0" : "";
    const size_t first = stack_.size() - sum.weights.size();
    for (size_t i = 0; i < sum.weights.size(); ++i) {
      const int64_t weight = sum.weights[i];
      const Part& term = stack_[first + i];
      append(text, weight < 0 ? (i == 0 ? "−" : " − ") : i == 0 ? "" : " + ");
      if (std::abs(weight) != 1 || term.text == "1") append(text, std::to_string(std::abs(weight)));
      if (term.text != "1") append(text, enclosed(std::abs(weight) == 1 ? "" : "·", term));
    }
    if (sum.bounds.size() > 1)
      text.insert(0, std::to_string(sum.bounds[0].second) + signOf(mirrored(sum.bounds[0].first)));
    append(text, signOf(sum.bounds.back().first) + std::to_string(sum.bounds.back().second));
    stack_.resize(first);
    stack_.push_back({std::move(text), Symbol::Iff});
  }

  void quantify(const std::vector<Quantified>& bound) {
    if (bound.empty()) return;
    std::string text = "(" + quantifiers(bound);
    append(text, stack_.back().text);
    append(text, ")");
    stack_.back() = {std::move(text)};
  }

  void step(Program::Op op, uint32_t value) {
    switch (op) {
      case Program::Op::Name:
        return stack_.push_back({shortened(program_.names[value].spelling, maxLength_ + 4)});
      case Program::Op::Constant:
        return stack_.push_back({value != 0 ? "1" : "0"});
      case Program::Op::Not:
        stack_.back() = {enclosed("¬", stack_.back())};
        return;
      case Program::Op::Binary:
        return binary(static_cast<Symbol>(value));
      case Program::Op::Gate:
        return gate(program_.gates[value]);
      case Program::Op::Sum:
        return sum(program_.sums[value]);
      case Program::Op::Keep:
        copies_[value] = std::move(stack_.back());
        return stack_.pop_back();
      case Program::Op::Recall:
        return stack_.push_back(copies_[value]);
      case Program::Op::Quantify:
        return quantify(program_.quantifiers[value].bound);
      default:
        append(definitions_, "let " + program_.names[value].spelling + " = ");
        append(definitions_, stack_.back().text + "; ");
        return stack_.pop_back();
    }
  }

  const Program& program_;
  size_t maxLength_;
  std::vector<Part> copies_;
  std::vector<Part> stack_;
  std::string definitions_;
};

}  // namespace

std::string readingOf(std::string_view bytes, const Instance& instance, size_t maxLength) {
  // Little of a longer text is shown, which is not worth parsing it again.
  constexpr size_t kLongestEchoed = 100'000;
  Writer writer(instance, Style::Symbols, maxLength);
  if (instance.format == Format::Formula &&
      std::max(bytes.size(), instance.standard.size()) <= kLongestEchoed &&
      instance.store.nodeCount() <= kLongestEchoed) {
    const std::string text = instance.standard.empty() ? decode(bytes) : instance.standard;
    ReadOptions options;
    for (const Parameter& p : instance.parameters) options.params.emplace_back(p.name, p.value);
    Source source(text, std::move(options));
    const Program program = typed::programOf(source, false);
    if (program.copies <= kLongestEchoed / 10) {
      const Echo echo(program, maxLength);
      writer.add(echo.definitions());
      writer.add(echo.quantifiers(program.prefix));
      writer.add(echo.formula());
      return writer.take();
    }
  }
  if (instance.prefix) writer.prefix(*instance.prefix);
  if (instance.cnf) {
    writer.clauses(*instance.cnf);
  } else {
    writer.formula(*instance.root);
  }
  return writer.take();
}

}  // namespace perebor

#include "text/circuits/qcir.h"

#include <algorithm>

#include "text/source/scanner.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

class QcirParser {
 public:
  explicit QcirParser(Source& source) : source_(source), in_(source.text()) {}

  Circuit run() {
    while (next() != 0) {
      const Span name = takeName();
      if (in_.take('=')) {
        gate(name);
      } else {
        statement(name);
      }
    }
    if (!output_) {
      source_.fail(last_, "The output is missing. A line such as output(g1) names the last gate.");
    }
    for (uint32_t index = 0; index < circuit_.nodes.size(); ++index) {
      if (circuit_.nodes[index].role != Role::Undefined) continue;
      source_.fail(circuit_.nodes[index].span,
                   {"{} is undefined: it is neither a gate nor a quantified or free variable.",
                    circuit_.names[index]});
    }
    circuit_.free = static_cast<uint32_t>(circuit_.prefix.size());
    for (const Quantified& q : bound_) circuit_.prefix.push_back(q);
    if (rebinds_) renameApart(source_, circuit_);
    return std::move(circuit_);
  }

 private:
  using Role = Circuit::Role;

  char32_t next() {
    while (in_.peek() == '\n' || in_.peek() == '#') in_.skipLine();
    return in_.peek();
  }

  bool take(char32_t code) { return next() == code && in_.take(code); }

  [[noreturn]] void reject(const char* wanted) {
    const size_t at = in_.position();
    if (next() == 0) source_.fail(last_, {"The file ends where {} should follow.", wanted});
    const Span span{at, plainAt(source_.text(), at).end};
    source_.fail(span, {"Here should be {}, not {}.", wanted, source_.at(span)});
  }

  Span takeName() {
    next();
    const Span span = in_.name();
    if (span.from == span.to) reject("a name");
    return last_ = span;
  }

  uint32_t nodeAt(Span name) {
    const uint32_t index = circuit_.names.add(source_.at(name));
    if (index == circuit_.nodes.size()) circuit_.nodes.push_back({name});
    return index;
  }

  uint32_t define(Span name, Role role) {
    const uint32_t index = nodeAt(name);
    Circuit::Node& node = circuit_.nodes[index];
    if (node.role != Role::Undefined) {
      const char* pattern = "{} is both a variable and a gate: see line {}.";
      if (node.role == Role::Variable && role == Role::Variable) {
        pattern = "{} is bound twice: first on line {}.";
      } else if (node.role != Role::Variable && role != Role::Variable) {
        pattern = "The gate {} is defined twice: first on line {}.";
      }
      source_.fail(name, {pattern, source_.at(name), source_.lineOf(node.span.from)});
    }
    node.role = role;
    node.span = name;
    return index;
  }

  Circuit::Wire wire() {
    const bool negated = take('-');
    return {nodeAt(takeName()), negated};
  }

  // Whether another item follows in a list that ends with `end`.
  bool more(bool first, char32_t end) {
    if (take(end)) return false;
    if (!first && !take(',')) reject(end == ')' ? "a comma or )" : "a comma or a semicolon");
    return true;
  }

  void statement(Span keyword) {
    const std::string_view word = source_.at(keyword);
    const bool free = isWord(word, "free");
    const bool universal = isWord(word, "forall");
    if (!free && !universal && !isWord(word, "exists") && !isWord(word, "output")) {
      source_.fail(keyword, {"{} is not free, exists, forall or output, and a gate needs = after "
                             "its name.",
                             word});
    }
    if (!take('(')) reject("(");
    if (isWord(word, "output")) {
      if (output_) source_.fail(keyword, "This is a second output.");
      output_ = true;
      circuit_.output = wire();
      if (!take(')')) reject(")");
      return;
    }
    for (bool first = true; more(first, ')'); first = false) {
      (free ? circuit_.prefix : bound_).push_back({define(takeName(), Role::Variable), universal});
    }
  }

  Role gateType(Span type) const {
    // In the order of Role.
    static constexpr const char* kTypes[] = {"and", "or", "xor", "ite", "exists", "forall"};
    for (size_t i = 0; i < std::size(kTypes); ++i) {
      if (isWord(source_.at(type), kTypes[i])) return static_cast<Role>(i + 2);
    }
    source_.fail(
        type, {"{} is not a gate of QCIR: and, or, xor, ite, exists or forall.", source_.at(type)});
  }

  uint32_t bind(Span name, uint32_t gate) {
    const uint32_t index = nodeAt(name);
    const uint32_t binder = std::exchange(circuit_.nodes[index].binder, gate);
    const bool again = binder != Circuit::kNoGate && binder != gate;
    rebinds_ |= again;
    return again ? index : define(name, Role::Variable);
  }

  // The wires from `start` on define the gate a second time.
  void dropRepetition(Span name, size_t start) {
    const Circuit::Node& node = circuit_.nodes[nodeAt(name)];
    const auto first = circuit_.wiresOf(node);
    const auto again = std::span(circuit_.wires).subspan(start);
    const auto same = [](Circuit::Wire a, Circuit::Wire b) {
      return a.node == b.node && a.negated == b.negated;
    };
    if (!std::equal(first.begin(), first.end(), again.begin(), again.end(), same)) {
      define(name, node.role);
    }
    source_.warn(Source::Topic::Unused, name,
                 {"The gate {} is defined a second time, in the same way.", source_.at(name)});
    circuit_.wires.resize(start);
  }

  void gate(Span name) {
    const Span type = takeName();
    const Role role = gateType(type);
    const uint32_t index = nodeAt(name);
    const bool repeated = circuit_.nodes[index].role == role;
    if (!repeated) define(name, role);
    const size_t start = circuit_.wires.size();
    if (!take('(')) reject("(");
    if (role >= Role::Exists) {
      for (bool first = true; more(first, ';'); first = false) {
        const Span variable = takeName();
        circuit_.wires.push_back({repeated ? nodeAt(variable) : bind(variable, index), false});
      }
      circuit_.wires.push_back(wire());
      if (!take(')')) reject(")");
    } else {
      for (bool first = true; more(first, ')'); first = false) circuit_.wires.push_back(wire());
    }
    if (repeated) return dropRepetition(name, start);
    Circuit::Node& node = circuit_.nodes[index];
    node.first = static_cast<uint32_t>(start);
    node.count = static_cast<uint32_t>(circuit_.wires.size() - start);
    if (role == Role::Ite && node.count != 3) {
      source_.fail(type, {"ite takes 3 inputs (if, then, else), and has {}.", node.count});
    }
  }

  Source& source_;
  Scanner in_;
  Circuit circuit_;
  std::vector<Quantified> bound_;
  Span last_;
  bool output_ = false;
  bool rebinds_ = false;  // two gates bind one name
};

}  // namespace

// Some tools leave out the first line, but none the output, which no typed formula has.
bool isQcir(std::string_view text) {
  bool onlyComments = true;
  const size_t end = endOfLetters(text);
  for (Scanner in(text); in.peek() != 0 && in.position() < end; in.skipLine()) {
    const bool comment = in.take('#');
    const Span span = in.name();
    const std::string_view word = text.substr(span.from, span.to - span.from);
    if (comment ? onlyComments && isWord(word, "qcir") && in.take('-')
                : isWord(word, "output") && in.take('(')) {
      return true;
    }
    onlyComments &= comment || (word.empty() && in.atLineEnd());
  }
  return false;
}

Instance readQcir(Source& source) { return prenex(source, QcirParser(source).run(), Format::Qcir); }

}  // namespace perebor

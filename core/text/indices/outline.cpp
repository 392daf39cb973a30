#include "text/indices/outline.h"

#include <algorithm>

namespace perebor::typed {
namespace {

void describe(const Expression& expression, std::string& shape) {
  for (const auto& [op, slot, value] : expression.steps) {
    shape += Message("{},{},{};", static_cast<int>(op), slot, std::to_string(value)).text();
  }
}

// After x1, the name xn is x_n.
void readAlike(Template& forms, Outline& outline, const Outline& other, size_t i) {
  constexpr size_t kLongestIndex = 2;
  const Node& leaf = forms.tree[outline.leaves[i]];
  const std::string& start = other.names[i].texts[0];
  if (leaf.form != Form::Name || !start.ends_with('_')) return;
  const std::string name = forms.tree.names[leaf.value].spelling;
  const size_t stem = start.size() - 1;
  if (name.size() <= stem || name.size() > stem + kLongestIndex || name[stem] == '_') return;
  if (name.substr(0, stem) != start.substr(0, stem)) return;
  outline.names[i] = readPattern(forms.scope, start + name.substr(stem), outline.names[i].span);
}

}  // namespace

Outline outlineOf(Template& forms, std::span<const NodeId> parts, Span dots) {
  const Tree& tree = forms.tree;
  Outline outline;
  for (const NodeId part : parts) {
    for (const NodeId id : tree.preorder(part)) {
      const Node node = tree[id];
      outline.shape += node.negated ? "(!" : "(";
      if (node.form == Form::Name || node.form == Form::Pattern || node.form == Form::Call) {
        outline.leaves.push_back(id);
        outline.names.push_back(node.form == Form::Name
                                    ? splitName(forms.scope, tree.names[node.value].spelling, dots)
                                    : forms.patterns[node.value]);
        outline.shape += node.form == Form::Call ? 'f' : 'x';
        continue;
      }
      const bool valued = node.form == Form::Constant || node.form == Form::Argument;
      outline.shape += Message("{} {} {} ", static_cast<int>(node.form),
                               valued                     ? node.value
                               : node.form == Form::Chain ? static_cast<int>(node.symbol)
                                                          : 0,
                               tree.children(id).size())
                           .text();
      if (node.form == Form::Gate) {
        const Gate& gate = tree.gates[node.value];
        outline.shape += gate.name + std::to_string(gate.parameter);
        if (gate.bound != 0) describe(forms.numbers[tree[gate.bound].value], outline.shape);
      } else if (node.form == Form::Clause) {
        describe(forms.clauses[node.value].first, outline.shape);
        describe(forms.clauses[node.value].last, outline.shape);
      } else if (node.form == Form::Sum) {
        describe(forms.numbers[node.value], outline.shape);
      } else if (node.form == Form::Comparison) {
        for (const auto& [sign, bound] : forms.comparisons[node.value]) {
          outline.shape += static_cast<char>(sign);
          describe(bound, outline.shape);
        }
      }
    }
  }
  return outline;
}

bool alike(Template& forms, Outline& a, Outline& b) {
  if (a.shape != b.shape) return false;
  for (size_t i = 0; i < a.names.size(); ++i) {
    if (a.names[i].texts != b.names[i].texts) readAlike(forms, b, a, i);
    if (a.names[i].texts != b.names[i].texts) readAlike(forms, a, b, i);
    if (a.names[i].texts != b.names[i].texts) return false;
  }
  return true;
}

void checkBounds(const Scope& scope, const Outline& left, const Outline& right, Span dots) {
  for (size_t i = 0; left.shape == right.shape && i < left.names.size(); ++i) {
    if (left.names[i].stem != right.names[i].stem) return;
    for (const bool last : {true, false}) {
      const std::vector<std::string>& others = (last ? left : right).names[i].words;
      for (const std::string& word : (last ? right : left).names[i].words) {
        const size_t factor = word.find_first_not_of("0123456789");  // the n of 2n
        if (factor < word.size() && std::find(others.begin(), others.end(), word) == others.end()) {
          scope.rejectUnknown(word.substr(factor), dots);
        }
      }
    }
  }
}

}  // namespace perebor::typed

// A chain of ≠ that is meant as all different, and an = that is meant as an equation.
#include <algorithm>

#include "text/checks/slip.h"
#include "text/source/spellings.h"
#include "text/syntax/lexer.h"

namespace perebor::typed {
namespace {

// The operands of some operators with no bracket among them, up to a connective of logic.
struct Segment {
  std::vector<NodeId> atoms;
  std::vector<Token> signs;  // between them
  size_t equals = 0;         // how many of those are = or ≠
  size_t left = 0;           // how many atoms stand before the last such sign
  bool afterArrow = false;
};

std::vector<Segment> segmentsOf(const Template& forms, NodeId chain, std::vector<bool>& seen) {
  const Tree& tree = forms.tree;
  const Source& source = forms.scope.source;
  std::vector<Segment> segments(1);
  for (std::vector<NodeId> open{tree[chain].child}; !open.empty();) {
    const NodeId id = open.back();
    open.pop_back();
    if (id == 0) continue;
    open.push_back(tree[id].next);
    if (tree[id].form == Form::Chain && !tree[id].bracketed) {
      seen[id] = true;
      open.push_back(tree[id].child);
      continue;
    }
    if (Segment& last = segments.back(); !last.atoms.empty()) {
      const Token sign = Lexer(source, source.text(), tree[last.atoms.back()].whole.to).next();
      const bool equals = listed(kEquationSigns, sign.text);
      if (equals) ++last.equals, last.left = last.atoms.size();
      if (equals || !isBinary(sign.symbol) || sign.symbol == Symbol::Xor ||
          listed(R"(+ * · \cdot )", sign.text)) {
        last.signs.push_back(sign);
      } else {
        segments.emplace_back().afterArrow = sign.symbol == Symbol::Implies;
      }
    }
    segments.back().atoms.push_back(id);
  }
  return segments;
}

bool endsInConstant(const Tree& tree, const Segment& segment) {
  return segment.equals == 1 && segment.left + 1 == segment.atoms.size() &&
         tree[segment.atoms.back()].form == Form::Constant;
}

// Writes x + y + z = 1 as a sum. A + A' = 1 and A + 1 = 1 are laws of Boolean algebra.
bool writeSum(const Tree& tree, const Segment& segment, bool amongSums, Slip& slip) {
  if (segment.equals != 1 || segment.atoms.size() < 3) return false;
  const size_t first = segment.left + 1 == segment.atoms.size() ? 0 : 1;
  const size_t end = segment.atoms.size() - 1 + first;
  const Node& bound = tree[first == 0 ? segment.atoms.back() : segment.atoms[0]];
  if ((bound.form == Form::Constant ? bound.value != 1 : !amongSums || first == 1) ||
      (first == 1 && segment.left != 1))
    return false;
  NameTable names;
  for (size_t i = first; i < end; ++i) {
    const Node& term = tree[segment.atoms[i]];
    const uint32_t known = names.size();
    if (term.form == Form::Constant ||
        (term.form == Form::Name && names.add(tree.names.keys[term.value]) < known))
      return false;
    if (i + 1 < end && segment.signs[i].text != "+") return false;
  }
  const Span terms{tree[segment.atoms[first]].whole.from, tree[segment.atoms[end - 1]].whole.to};
  slip.note(terms, "Here + is read as or, and = as iff. This may be a sum of numbers.",
            "Make it a sum");
  slip.change({terms.from, terms.from}, "sum(");
  slip.change({terms.to, terms.to}, ")");
  return true;
}

// a = 1 ∧ b = 0, but not a ∧ b = 0 nor a ∧ 1 = a.
bool joinsEquations(const Tree& tree, const std::vector<Segment>& segments) {
  bool all = true;
  bool constant = false;
  const bool afterEquation =
      segments[0].equals == 1 || tree[segments[0].atoms[0]].form == Form::Comparison;
  for (const Segment& segment : segments) {
    if (segment.equals > 1) return false;
    // The notations offer a program's grouping of ==.
    all &= segment.equals == 1 && segment.signs[segment.left - 1].text.size() != 2;
    constant |= endsInConstant(tree, segment) &&
                (&segment != &segments.back() || segment.afterArrow || afterEquation);
  }
  return segments.size() > 1 && (all || constant);
}

// Where the term of ⋀_{j=1}^n x_j = 0 starts, since each x_j may be meant to be 0.
std::optional<size_t> termOfEach(const Tree& tree, const Segment& segment) {
  const Node& big = tree[segment.atoms[0]];
  if (segment.atoms.size() != 2 || !endsInConstant(tree, segment) || big.symbol != Symbol::And ||
      !isBig(tree, big) ||
      (tree[segment.atoms[1]].value == 0) != (segment.signs[0].symbol == Symbol::Iff))
    return {};
  NodeId term = big.child;
  while (tree[term].form == Form::Clause ||
         (tree[term].symbol == Symbol::And && !tree[term].negated && isBig(tree, tree[term])))
    term = tree[term].child;
  if (tree[term].form != Form::Pattern || tree[term].whole.to != big.whole.to) return {};
  return tree[term].whole.from;
}

}  // namespace

Slip checkEquations(const Template& forms) {
  const Tree& tree = forms.tree;
  Slip slip;
  // Beside a sum or a range after its formula, x + y = z may be a sum too.
  const bool amongSums = !forms.comparisons.empty() ||
                         std::any_of(forms.scope.bindings.begin(), forms.scope.bindings.end(),
                                     [&](const Binding& index) {
                                       return tree[index.owner].form == Form::Clause &&
                                              tree[index.owner].symbol == Symbol::End;
                                     });
  const std::string_view text = forms.scope.source.text();
  if (!contains(text, "=") && !contains(text, "≠") && !contains(text, "\\ne")) return slip;
  std::vector<bool> seen(tree.nodes.size());
  // A chain is made after those in its first operand, so the outer ones come first from the end.
  for (auto id = static_cast<NodeId>(tree.nodes.size()); id-- > 0;) {
    if (tree[id].form != Form::Chain || levelOf(tree[id].symbol) != Level::Iff || seen[id])
      continue;
    const std::vector<Segment> segments = segmentsOf(forms, id, seen);
    const bool joined = joinsEquations(tree, segments);
    for (const Segment& segment : segments) {
      const std::optional<size_t> term = termOfEach(tree, segment);
      if (segment.equals != 1 || writeSum(tree, segment, amongSums, slip) || (!joined && !term))
        continue;
      const Span span{term.value_or(tree[segment.atoms[0]].whole.from),
                      tree[segment.atoms.back()].whole.to};
      const Span sign = segment.signs[segment.left - 1].span;
      slip.note(sign,
                {"{} is read as a connective, which binds more loosely than and or or. It may make "
                 "an equation.",
                 forms.scope.source.at(sign)},
                "Put each equation in brackets");
      slip.change({span.from, span.from}, "(");
      slip.change({span.to, span.to}, ")");
    }
  }
  return slip;
}

// 1 ≤ i ≠ j ≠ k ≤ n lets i be k.
Slip checkDistinct(const Template& forms) {
  constexpr size_t kLongestChain = 32;
  const Tree& tree = forms.tree;
  const Source& source = forms.scope.source;
  const auto textOf = [&](NodeId id) { return std::string(source.at(tree[id].whole)); };
  Slip slip;
  for (const NodeId header : forms.headers) {
    std::vector<NodeId> chains;
    NameTable unequal;
    for (const NodeId id : tree.preorder(header)) {
      const NodeId next = tree[id].next;
      if (tree[id].form == Form::Operation) chains.push_back(id);
      if (tree[next].joint != Symbol::Unequal) continue;
      unequal.add(textOf(id) + "≠" + textOf(next));
      unequal.add(textOf(next) + "≠" + textOf(id));
    }
    for (const NodeId chain : chains) {
      const std::vector<NodeId> links = tree.children(chain);
      for (size_t k = 2; k < links.size() && k < kLongestChain; ++k) {
        for (size_t i = k - 1; i > 0 && tree[links[k]].joint == Symbol::Unequal &&
                               tree[links[i]].joint == Symbol::Unequal;
             --i) {
          const std::string a = textOf(links[i - 1]);
          const std::string b = textOf(links[k]);
          if (a == b || unequal.find(a + "≠" + b)) continue;
          slip.note(tree[chain].whole,
                    {"Each is only unlike the next here, so {} may equal {}.", a, b},
                    "Make them all different");
          const std::string sign(
              source.at({tree[links[k - 1]].whole.to, tree[links[k]].whole.from}));
          slip.change({tree[chain].whole.to, tree[chain].whole.to},
                      (!contains(sign, "\\") ? " and " : " \\land ") + a + sign + b);
        }
      }
    }
  }
  return slip;
}

}  // namespace perebor::typed

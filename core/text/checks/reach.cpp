// An index's letter stands outside its scope, as in ⋀_{i=1}^n x_i ∨ y_i.
#include <algorithm>

#include "text/checks/slip.h"

namespace perebor::typed {
namespace {

// Whether no bracket ends it.
bool isOpenEnded(const Tree& tree, const Node& node) {
  if (isBig(tree, node)) return node.whole.to == tree[node.child].whole.to;
  return !node.bracketed && (node.form == Form::Chain || node.form == Form::Clause ||
                             node.form == Form::Quantify || node.form == Form::Sum);
}

// Where the operator of `range` would have to end to take in the name that ends at `end`, or 0.
size_t reachTo(const Scope& scope, const std::vector<NodeId>& parents, NodeId range, size_t end) {
  const Tree& tree = scope.tree;
  NodeId around = parents[range];
  for (; tree[around].whole.to < end; around = parents[around]) {
    if (!isOpenEnded(tree, tree[around])) return 0;
  }
  if (around == Tree::kRoot || (tree[around].form != Form::Chain && tree[around].form != Form::Sum))
    return 0;
  const Node& above = tree[parents[around]];
  // The = 1 or = i of an equation goes with it.
  const Node& side = tree[tree[around].next];
  const bool equation =
      above.symbol == Symbol::Iff && !tree[around].bracketed &&
      (side.form == Form::Constant || scope.hadIndex(scope.source.at(side.whole)));
  if (equation) return side.whole.to;
  // It takes the whole part that has the name, unless another big operator starts in that.
  for (NodeId part = tree[around].child;;) {
    while (tree[part].whole.to < end && tree[part].next != 0) part = tree[part].next;
    const std::vector<NodeId> nodes = tree[part].form == Form::Chain && !tree[part].bracketed
                                          ? tree.preorder(part)
                                          : std::vector<NodeId>();
    if (std::none_of(nodes.begin(), nodes.end(),
                     [&](NodeId id) { return isBig(tree, tree[id]) && tree[id].own.from >= end; }))
      return tree[part].whole.to;
    part = tree[part].child;
  }
}

// In a_i, b_i for i in S, the range is meant for both. Gives it to the statement that has `id`.
bool repeatRange(const Template& forms, const std::vector<NodeId>& parents, NodeId id,
                 std::string_view letter, std::vector<size_t>& ends, Slip& slip) {
  const Tree& tree = forms.tree;
  while (parents[id] != Tree::kRoot && id != 0) id = parents[id];
  const Extent statement = tree[id].whole;
  if (tree[id].form < Form::Name || id == 0) return false;
  for (const Binding& index : forms.scope.bindings) {
    const Node& range = tree[index.owner];
    if (index.name != letter || range.form != Form::Clause || range.symbol != Symbol::End ||
        range.own.from < statement.to)
      continue;
    if (std::exchange(ends[id], SIZE_MAX) == SIZE_MAX) return true;
    const std::string_view header = forms.scope.source.at(range.own);
    const bool bare = range.own.from + (header[0] == ',' ? 2U : 0U) >= index.span.from;
    slip.change({statement.from, statement.from}, "(");
    slip.change(
        {statement.to, statement.to},
        (bare ? " for " : " ") + std::string(header.substr(header[0] == ',' ? 1 : 0)) + ")");
    return true;
  }
  return false;
}

}  // namespace

Slip checkScopes(const Template& forms) {
  constexpr size_t kLongestRun = 4;
  constexpr int kMostStrays = 500;
  const Tree& tree = forms.tree;
  const Scope& scope = forms.scope;
  Slip slip;
  Slip unmended;
  if (!scope.hadIndices()) return slip;
  std::vector<NodeId> parents(tree.nodes.size());
  for (const NodeId id : tree.preorder(Tree::kRoot)) {
    for (NodeId part = tree[id].child; part != 0; part = tree[part].next) parents[part] = id;
  }
  std::vector<size_t> ends(tree.nodes.size());  // by range
  int strays = 0;
  const auto look = [&](const Mention& mention, std::string_view letter, bool surely) {
    if (!scope.hadIndex(letter) || scope.lookUp(letter, mention.scope) != 0 ||
        ++strays > kMostStrays)
      return;
    const Span span = mention.name.span;
    NodeId range = 0;
    for (const Binding& index : scope.bindings) {
      if (index.name == letter && tree[index.owner].symbol == Symbol::Power &&
          tree[index.owner].whole.to <= span.from)
        range = index.owner;
    }
    const size_t end = range == 0 ? 0 : reachTo(scope, parents, range, span.to);
    ends[range] = std::max(ends[range], end);
    if (end == 0 && !surely) return;
    const bool repeats = end == 0 && repeatRange(forms, parents, mention.node, letter, ends, slip);
    (end > 0 || repeats ? slip : unmended)
        .note(span,
              {"{} is outside the range of {}, so that letter is part of a name. A big operator "
               "takes only the next term, and a range only one argument.",
               scope.source.at(span), letter},
              repeats ? "Give it the range too" : "Put it inside the big operator");
  };
  for (const Mention& mention : forms.mentions) {
    const Pattern& name = mention.name;
    if (name.stem.size() == 2 && name.items.empty()) look(mention, name.stem.substr(1), false);
    for (const std::string& word : name.words) {
      if (scope.valueOf.objects.hasWord(word)) continue;
      look(mention, word, true);
      const auto isValue = [&](char c) {
        return !isAsciiLetter(c) || scope.hadIndex({&c, 1}) ||
               scope.lookUp({&c, 1}, mention.scope) != 0;
      };
      const bool values = std::all_of(word.begin(), word.end(), isValue);
      if (word.size() < 2 ||
          word.size() > (!values                                         ? 2
                         : word.find_first_of("+-") == std::string::npos ? kLongestRun
                                                                         : word.size()) ||
          (!values && (word == "in" || word == "on")))
        continue;
      for (const char& c : word) look(mention, {&c, 1}, values);
    }
  }
  for (NodeId range = 1; range < ends.size(); ++range) {
    if (ends[range] == 0 || ends[range] == SIZE_MAX) continue;
    NodeId formula = range;
    while (tree[formula].form == Form::Clause) formula = tree[formula].child;
    slip.change({tree[formula].whole.from, tree[formula].whole.from}, "(");
    slip.change({ends[range], ends[range]}, ")");
  }
  return slip.found() ? slip : unmended;
}

}  // namespace perebor::typed

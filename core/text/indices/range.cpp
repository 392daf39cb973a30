// What a header says: which of its words are new indices, with which values, under which
// conditions.
#include <algorithm>

#include "text/indices/compile.h"
#include "text/source/spellings.h"

namespace perebor::typed {
namespace {

class HeaderReader {
 public:
  HeaderReader(Scope& scope, NodeId header, NodeId range)
      : scope_(scope),
        tree_(scope.tree),
        items_(tree_.children(header)),
        range_(range),
        outer_(scope.innermost) {}

  std::vector<Clause> run() {
    if (tree_[items_[0]].joint == Symbol::Power)
      top_ = compile(scope_, items_[at_++], Want::Integer);
    while (at_ < items_.size()) {
      // The u of u : (u, v) ∈ E only names what the tuple binds.
      if (at_ + 1 < items_.size() && isNew(items_[at_]) &&
          tree_[sidesOf(items_[at_ + 1])[0]].form == Form::List)
        ++at_;
      const size_t first = at_;
      std::vector<Link> links = takeChain();
      span_ = {tree_[items_[first]].whole.from, tree_[items_[at_ - 1]].whole.to};
      if (tree_[items_[first]].joint == Symbol::If || (!declaration(links) && !chain(links))) {
        at_ = first;
        condition();
      }
    }
    if (scope_.innermost == outer_) scope_.source.fail(span_, "This names no new index.");
    if (top_ && !usedTop_)
      scope_.source.fail(top_->span, "The subscript has an upper end already.");
    return std::move(clauses_);
  }

 private:
  using Op = Expression::Op;

  // A member of a chain such as 1 ≤ i, j < k ≤ n: words that may be new, or else one value.
  struct Link {
    Symbol sign;  // before it
    std::vector<NodeId> nodes;
  };

  std::string wordAt(NodeId id) const { return std::string(tree_.words[tree_[id].value]); }
  bool isWordAt(NodeId id) const { return tree_[id].form == Form::Word; }
  bool isNew(NodeId id) const { return isWordAt(id) && !scope_.knows(wordAt(id)); }
  bool isNew(const Link& link) const { return link.nodes[0] != 0 && isNew(link.nodes[0]); }
  // A longer word that some set holds, such as red, stands for itself.
  bool mayBind(NodeId id) const {
    return isNew(id) && (wordAt(id).size() == 1 || !scope_.valueOf.objects.hasWord(wordAt(id)));
  }
  bool isOwn(NodeId id) const {
    return isWordAt(id) &&
           scope_.lookUp(wordAt(id), scope_.innermost) > scope_.lookUp(wordAt(id), outer_);
  }

  bool isIndex(NodeId word) const {
    return scope_.bindings[scope_.lookUp(wordAt(word), scope_.innermost)].step.op == Op::Index;
  }

  std::vector<NodeId> sidesOf(NodeId item) const {
    const bool compares =
        tree_[item].form == Form::Operation && levelOf(tree_[item].symbol) == Level::Comparison;
    return compares ? tree_.children(item) : std::vector{item};
  }

  // The parser has cut the chain at each comma.
  std::vector<Link> takeChain() {
    std::vector<Link> links(1);
    while (true) {
      const std::vector<NodeId> sides = sidesOf(items_[at_++]);
      links.back().nodes.push_back(sides[0]);
      for (size_t i = 1; i < sides.size(); ++i)
        links.push_back({tree_[sides[i]].joint, {sides[i]}});
      const NodeId last = sides.back();
      const bool open = links.size() == 1 ? isWordAt(last)
                                          : isNew(last) && links.back().sign != Symbol::Equal &&
                                                links.back().sign < Symbol::In;
      if (!open || at_ == items_.size() || tree_[items_[at_]].joint != Symbol::Comma) return links;
      const NodeId next = sidesOf(items_[at_])[0];
      if (!isWordAt(next) || wordAt(next) == wordAt(last) || (links.size() > 1 && !isNew(next)))
        return links;
    }
  }

  void require(Expression condition) {
    clauses_.push_back({Clause::Type::Condition, condition.span, std::move(condition)});
  }

  // Up to the next comma or if. An `and` may also stand before another index.
  void condition() {
    Expression any;
    Expression all = compile(scope_, items_[at_++], Want::Condition);
    for (; at_ < items_.size(); ++at_) {
      const Symbol joint = tree_[items_[at_]].joint;
      const std::vector<NodeId> sides = sidesOf(items_[at_]);
      const bool binds = joint == Symbol::And && sides.size() == 2 && isNew(sides[0]) &&
                         tree_[sides[1]].joint == Symbol::In &&
                         !scope_.valueOf.objects.hasWord(wordAt(sides[0]));
      if (joint == Symbol::Comma || joint == Symbol::If || binds) break;
      const Expression next = compile(scope_, items_[at_], Want::Condition);
      if (joint == Symbol::And) {
        all.apply(Op::And, next);
      } else {
        any.steps.empty() ? any.append(all) : any.apply(Op::Or, all);
        all = next;
      }
    }
    require(any.steps.empty() ? all : any.apply(Op::Or, all));
  }

  // The clause has its values, and gets its index.
  Expression open(NodeId word, Clause clause) {
    if (word != 0 && isOwn(word)) scope_.source.fail(span_, {"{} has two ranges.", wordAt(word)});
    clause.span = span_;
    clause.name = word == 0 ? "" : wordAt(word);
    clause.slot = scope_.open(
        clause.name, span_,
        clause.type == Clause::Type::Interval ? Binding::Sort::Integer : Binding::Sort::Any,
        word == 0 ? 0 : range_);
    clauses_.push_back(std::move(clause));
    return Expression::index(clauses_.back().slot, span_);
  }

  [[noreturn]] void rejectOpenEnd() const {
    scope_.source.fail(
        span_,
        "An index needs both of its ends, as in i in 1..n, _{i=1}^{n} or _{1 \\le i < j \\le n}.");
  }

  Expression takeTop() {
    if (!top_) rejectOpenEnd();
    usedTop_ = true;
    return *top_;
  }

  Clause domainOf(NodeId id, Symbol sign) {
    if (auto ends = intervalOf(scope_, id))
      return {Clause::Type::Interval, {}, ends->first, ends->second};
    const bool lowerEnd = sign == Symbol::Equal && top_ && tree_[id].form != Form::List;
    if (maySet(scope_, id) && !lowerEnd)
      return {Clause::Type::Set, {}, compile(scope_, id, Want::Set)};
    Expression low = compile(scope_, id, Want::Integer);
    return {Clause::Type::Interval, {}, std::move(low), takeTop()};
  }

  // In (u, v) ∈ E, a part that has a value already picks the tuples that have it too.
  void takeApart(NodeId tuple, const Expression& whole, bool unordered = false) {
    const std::vector<NodeId> parts = tree_.children(tuple);
    const bool shadows = !hasNewWord(tuple);
    for (size_t i = 0; i < parts.size(); ++i) {
      Expression part = whole;
      part.append(Expression::number(std::ssize(parts), span_))
          .append(Expression::number(static_cast<int64_t>(i), span_));
      part.steps.push_back({Op::Part, 3});
      if (shadows ? isWordAt(parts[i]) && !isOwn(parts[i]) : mayBind(parts[i])) {
        open(parts[i], {Clause::Type::Value, {}, part});
      } else if (tree_[parts[i]].form == Form::List && hasNewWord(parts[i])) {
        takeApart(parts[i], open(0, {Clause::Type::Value, {}, part}));
      } else {
        if (unordered || tree_[tuple].value == '{') {
          scope_.source.fail(span_,
                             "A set's elements have no order to pick them by. Give the new "
                             "index a range first, as in u ∈ V, {u, v} ∈ E.");
        }
        if (isWordAt(parts[i]) && scope_.knows(wordAt(parts[i])) && !isIndex(parts[i])) {
          scope_.doubtParameter(tree_[parts[i]].own, wordAt(parts[i]), tree_[range_].whole,
                                "{} is a parameter, so it picks the tuples that have its value. If "
                                "that is meant, say it with if.");
        }
        require(part.apply(Op::Equal, compile(scope_, parts[i], Want::Value)));
      }
    }
  }

  bool hasNewWord(NodeId id) const {
    const std::vector<NodeId> nodes = tree_.preorder(id);
    return std::any_of(nodes.begin(), nodes.end(), [&](NodeId node) { return isNew(node); });
  }

  // i in S, i, j = 1..n, i < j ∈ [n], (u, v) in E or e = (u, v) in E.
  bool declaration(const std::vector<Link>& links) {
    const NodeId first = links[0].nodes[0];
    const Symbol sign = links.back().sign;
    const bool leads = clauses_.empty();
    if (links.size() < 2 || (sign != Symbol::In && (sign != Symbol::Equal || links.size() > 2)))
      return false;
    const NodeId values = links.back().nodes[0];
    if (tree_[first].form == Form::List) {
      if (sign != Symbol::In || links.size() > 2 || (!leads && !hasNewWord(first))) return false;
      const Clause domain = domainOf(values, sign);
      takeApart(first, open(0, domain),
                scope_.valueOf.objects.sortOf(firstOf(domain.first)) == Objects::Sort::Set);
      return true;
    }
    if (links.size() == 3 && links[1].sign == Symbol::Equal && isWordAt(first) &&
        tree_[links[1].nodes[0]].form == Form::List) {
      takeApart(links[1].nodes[0], open(first, domainOf(values, sign)));
      scope_.use(wordAt(first), span_);  // the name is not needed for anything
      return true;
    }
    // In e ∈ E, v ∈ e and in (a, b) ∈ E, v ∈ {a, b} the second part is a condition if v has a
    // value.
    const auto tests = [&] {
      const std::vector<NodeId> items = tree_.children(values);
      return isOwn(first) ||
             (isIndex(first) && clauses_.back().type == Clause::Type::Value &&
              std::all_of(items.begin(), items.end(), [&](NodeId id) { return isOwn(id); }));
    };
    const bool narrows =
        sign == Symbol::Equal
            ? !leads && !isNew(first)
            : links.size() == 2 && !leads && isWordAt(first) &&
                  (tree_[values].form == Form::List ? tree_[values].value != 0 && tests()
                                                    : isIndex(first) && maySet(scope_, values));
    if (narrows || std::any_of(links.begin(), links.end() - 1,
                               [&](const Link& link) { return !isWordAt(link.nodes[0]); }))
      return false;
    const Clause domain = domainOf(values, sign);
    if (links.size() == 2 && domain.type == Clause::Type::Set)
      checkParts(links[0].nodes, firstOf(domain.first));
    for (size_t i = 0; i + 1 < links.size(); ++i) {
      for (const NodeId word : links[i].nodes) {
        if (links.size() == 2 || isNew(word) || isOwn(word)) open(word, domain);
        if (i > 0) relate(links[i - 1], links[i].sign, word);
      }
    }
    return true;
  }

  // The first element of a set that is known by now, or 0.
  int64_t firstOf(const Expression& set) const {
    const Objects& objects = scope_.valueOf.objects;
    const int64_t value = set.steps[0].value;
    const bool known = set.steps.size() == 1 && set.isFixed() && objects.hasParts(value);
    return known && !objects.parts(value).empty() ? objects.parts(value)[0] : 0;
  }

  // Python writes u, v in E for (u, v) in E.
  void checkParts(const std::vector<NodeId>& words, int64_t first) const {
    const Objects& objects = scope_.valueOf.objects;
    if (objects.sortOf(first) != Objects::Sort::Tuple ||
        objects.parts(first).size() != words.size() || wordAt(words[0])[0] == 'e')
      return;
    const Span span{tree_[words[0]].own.from, tree_[words.back()].own.to};
    scope_.source.warn(
        Source::Topic::Doubt, span,
        {"Each of {} is a whole tuple here. They may be the parts of one.", scope_.source.at(span)},
        {"Write {}", span, "(" + std::string(scope_.source.at(span)) + ")"});
  }

  void relate(const Link& before, Symbol sign, NodeId node) {
    if (!isComparison(sign)) rejectOpenEnd();
    for (const NodeId other : before.nodes) {
      Expression left = compile(scope_, other, Want::Value);
      require(compared(std::move(left), sign, compile(scope_, node, Want::Value)));
    }
  }

  // A new name at an end of the chain is a bound that was never declared, if it can be one.
  void checkEnd(const Link& end, size_t links) const {
    if (!isNew(end)) return;
    if (links < 3 || listed("i j ", wordAt(end.nodes[0]))) rejectOpenEnd();
    scope_.rejectUnknown(wordAt(end.nodes[0]), tree_[end.nodes[0]].own);
  }

  // 1 ≤ i < j ≤ n. A big operator's upper end is a link with no node.
  bool chain(std::vector<Link>& links) {
    std::vector<bool> fresh;
    const auto binds = [&](const Link& link) { return mayBind(link.nodes[0]); };
    if (std::none_of(links.begin(), links.end(), binds) || links.back().sign >= Symbol::In)
      return false;
    if (links.size() > 1 &&
        (links[1].sign == Symbol::Greater || links[1].sign == Symbol::AtLeast)) {
      std::reverse(links.begin(), links.end());
      for (size_t i = links.size(); i-- > 1;) links[i].sign = mirrored(links[i - 1].sign);
    }
    if (top_ && isNew(links.back())) links.push_back({Symbol::AtMost, {0}});
    checkEnd(links.back(), links.size());
    checkEnd(links.front(), links.size());
    fresh.reserve(links.size());
    for (const Link& link : links) fresh.push_back(isNew(link));
    const auto valueAt = [&](NodeId id) {
      return id == 0 ? takeTop() : compile(scope_, id, Want::Integer);
    };
    Expression low;
    for (size_t i = 1; i < links.size(); ++i) {
      const Symbol sign = links[i].sign;
      const bool distinct = sign == Symbol::Unequal && fresh[i - 1] && fresh[i];
      if (sign > Symbol::AtMost && !distinct) rejectOpenEnd();
      if (!distinct) low = valueAt(links[i - 1].nodes.back());
      if (sign == Symbol::Less) low.apply(Op::Add, 1);
      size_t last = i;
      while (fresh[last]) ++last;
      // The ends of the ranges say the rest.
      const bool said = fresh[i] ? !distinct && links[i - 1].nodes.size() == 1 : fresh[i - 1];
      for (const NodeId node : links[i].nodes) {
        if (fresh[i]) {
          Expression high = valueAt(links[last].nodes[0]);
          if (links[last].sign == Symbol::Less) high.apply(Op::Subtract, 1);
          open(node, {Clause::Type::Interval, {}, low, std::move(high)});
        }
        if (!said && node != 0) relate(links[i - 1], sign, node);
      }
    }
    return true;
  }

  Scope& scope_;
  const Tree& tree_;
  std::vector<NodeId> items_;
  NodeId range_;
  uint32_t outer_;
  size_t at_ = 0;
  Span span_;  // of the present chain
  std::optional<Expression> top_;
  bool usedTop_ = false;
  std::vector<Clause> clauses_;
};

}  // namespace

std::vector<Clause> openHeader(Scope& scope, NodeId header, NodeId range) {
  return HeaderReader(scope, header, range).run();
}

}  // namespace perebor::typed

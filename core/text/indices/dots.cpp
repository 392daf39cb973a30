// Dots stand for the terms that a reader would fill in. Where two readers might differ, they fail.
#include <algorithm>
#include <cstdlib>

#include "text/indices/outline.h"

namespace perebor::typed {
namespace {

class DotsResolver {
 public:
  explicit DotsResolver(Template& forms)
      : forms_(forms), tree_(forms.tree), valueOf_(forms.scope.valueOf) {}

  // Outer dots first, since their terms are compared as written.
  void run() {
    std::vector<std::pair<NodeId, uint32_t>> stack{{Tree::kRoot, kMostIndices}};
    while (!stack.empty()) {
      const auto [id, slot] = stack.back();
      stack.pop_back();
      const Form form = tree_[id].form;
      const bool lists =
          form == Form::Chain || form == Form::Gate || form == Form::Variables || form == Form::Sum;
      if (lists && id != Tree::kRoot) resolveAmong(id, slot);
      for (NodeId part = tree_[id].child; part != 0; part = tree_[part].next) {
        if (tree_[part].child != 0) stack.emplace_back(part, slot + (form == Form::Dots ? 1 : 0));
      }
    }
  }

 private:
  using Arithmetic = Expression::Op;
  using Steps = std::vector<int64_t>;

  [[noreturn]] void reject(const Message& message) const {
    forms_.scope.source.fail(span_, message);
  }

  bool isDots(uint32_t id) const { return tree_[id].form == Form::Dots && !tree_[id].negated; }

  // Nothing if the list ends before `count` terms, or has dots among them.
  std::optional<Outline> outlineAt(std::span<const NodeId> list, size_t from, size_t count) const {
    if (from > list.size() || count > list.size() - from) return std::nullopt;
    for (const uint32_t id : list.subspan(from, count)) {
      if (isDots(id)) return std::nullopt;
    }
    return outlineOf(forms_, list.subspan(from, count), span_);
  }

  // b − a, if that does not depend on any index or parameter.
  std::optional<int64_t> distance(const Expression& a, const Expression& b) {
    if (a.steps == b.steps) return 0;
    Expression difference = b;
    difference.apply(Arithmetic::Subtract, a);
    const std::optional<int64_t> value = valueOf_.generic(difference, 1);
    const bool steady =
        value == valueOf_.generic(difference, 2) && !difference.has(Arithmetic::Modulo);
    return steady ? value : std::nullopt;
  }

  // Rereads `other` to be like a term of the run, which must stay like the run's other end.
  void readLike(Outline& other, Outline known) const { alike(forms_, other, known); }

  // By how much each subscript grows from one term to the next, if they are alike.
  std::optional<Steps> stepsBetween(const Outline& a, const Outline& b) {
    if (a.shape != b.shape) return std::nullopt;
    Steps steps;
    for (size_t i = 0; i < a.names.size(); ++i) {
      if (a.names[i].texts != b.names[i].texts) return std::nullopt;
      for (size_t k = 0; k < a.names[i].subscripts.size(); ++k) {
        const auto step = distance(a.names[i].subscripts[k], b.names[i].subscripts[k]);
        if (!step) return std::nullopt;
        steps.push_back(*step);
      }
    }
    return steps;
  }

  // Judged by the form of the ends, so that x_1 … x_n is empty for n = 0 and does not turn round.
  int64_t direction(const Expression& first, const Expression& last) {
    if (const std::optional<int64_t> gap = distance(first, last)) {
      if (*gap != 0 || first.steps == last.steps) return *gap == 0 ? 0 : *gap / std::abs(*gap);
      // n and max(n, 5) are the same only while n is large.
      if (last.has(Arithmetic::Max) || first.has(Arithmetic::Min)) return 1;
      return last.has(Arithmetic::Min) || first.has(Arithmetic::Max) ? -1 : 0;
    }
    if (first.has(Arithmetic::Modulo) || last.has(Arithmetic::Modulo)) {
      reject(
          "Dots cannot run through a subscript with mod. Write a range, as in or(i in 1..n: …).");
    }
    if (last.isNumeral()) {
      const bool down = valueOf_.integer(last) <= 1 ||
                        (first.isFixed() && valueOf_.integer(first) > valueOf_.integer(last));
      return down ? -1 : 1;
    }
    if (!first.has(Arithmetic::Parameter)) return 1;
    const std::optional<int64_t> from = valueOf_.generic(first, 1);
    const std::optional<int64_t> to = valueOf_.generic(last, 1);
    return to && (!from || *from > *to) ? -1 : 1;
  }

  // The steps of the term before the dots replace these of 1, if they are part of the same run.
  bool adopt(const std::optional<Steps>& shown, Template::Run& run) {
    if (!shown) return false;
    for (size_t k = 0; k < shown->size(); ++k) {
      const int64_t step = (*shown)[k];
      const Template::Stride& stride = run.strides[k];
      const bool turns = std::abs(step) == 1 && !distance(stride.first, stride.last);
      if ((step == 0) != (stride.step == 0) || (step * stride.step < 0 && !turns)) return false;
    }
    for (size_t k = 0; k < shown->size(); ++k) run.strides[k].step = (*shown)[k];
    return true;
  }

  Template::Run runBetween(const Outline& left, const Outline& right) {
    Template::Run run;
    for (size_t i = 0; i < left.names.size(); ++i) {
      for (size_t k = 0; k < left.names[i].subscripts.size(); ++k) {
        const Expression& first = left.names[i].subscripts[k];
        const Expression& last = right.names[i].subscripts[k];
        run.strides.push_back({first, last, direction(first, last)});
      }
    }
    return run;
  }

  static Steps stepsOf(const Template::Run& run) {
    Steps steps;
    for (const Template::Stride& stride : run.strides) steps.push_back(stride.step);
    return steps;
  }

  // x_{1,1} … x_{n,n} may be the diagonal or the whole square.
  void requireOneIndex(const Outline& term, const Steps& steps) const {
    size_t at = 0;
    for (const Pattern& name : term.names) {
      size_t moving = 0;
      for (size_t k = 0; k < name.subscripts.size(); ++k) moving += steps[at++] != 0 ? 1 : 0;
      if (moving < 2) continue;
      reject(
          "The terms around the dots differ in more than one index. Write the second term too, or "
          "ranges, as in or(i in 1..n, j in 1..n: x_{i,j}).");
    }
  }

  // How many members of one family the term has in a row: 2 for x_1 ∧ x_2. Subscripts that move
  // must all rise, as parts of that row.
  int64_t blockOf(const Outline& term, const Template::Run& run) {
    int64_t members = 1;
    const Template::Stride* first = nullptr;
    for (const Template::Stride& stride : run.strides) {
      if (stride.step == 0) continue;
      if (first == nullptr) first = &stride;
      const std::optional<int64_t> gap = distance(first->first, stride.first);
      if (stride.step < 0 || !gap) return 1;
      members = std::max(members, *gap + 1);
    }
    const bool family = std::count_if(term.names.begin(), term.names.end(), [&](const Pattern& p) {
                          return p.texts == term.names[0].texts;
                        }) >= members;
    return family ? members : 1;
  }

  // The terms of (x_1 ∧ x_2) ∨ … may overlap or not. An end such as x_{2n} shows that they do not,
  // and so does a group of several, as in x_1 ∧ ¬x_2 ∧ ….
  void chooseOverlap(const Outline& term, std::span<const NodeId> group, Template::Run& run) {
    const int64_t block = blockOf(term, run);
    if (block == 1) return;
    bool apart = true;
    const Node& top = tree_[group[0]];
    bool mayBeApart = top.form != Form::Chain || top.negated || top.symbol < Symbol::Implies;
    for (const auto& [first, last, step] : run.strides) {
      if (step == 0) continue;
      const Expression::Step factor{Arithmetic::Number, 0, block};
      apart &= last.has(Arithmetic::Multiply) &&
               std::find(last.steps.begin(), last.steps.end(), factor) != last.steps.end();
      const std::optional<int64_t> gap = distance(first, last);
      mayBeApart &= gap && *gap % block == 0;
    }
    apart |= group.size() > 1;
    for (Template::Stride& stride : run.strides) stride.step *= apart ? block : 1;
    if (group.size() > 1 || (!apart && !mayBeApart)) return;
    forms_.scope.source.warn(
        Source::Topic::Doubt, span_,
        {"The dots go in steps of {}, and may mean steps of {}. Write the second "
         "term too.",
         apart ? block : 1, apart ? 1 : block});
  }

  // Makes the names of `term` those of the run's term number `slot`.
  void generalise(const Outline& term, const Outline& last, Template::Run& run) {
    size_t at = 0;
    for (size_t i = 0; i < term.names.size(); ++i) {
      Pattern pattern = term.names[i];
      for (size_t k = 0; k < pattern.subscripts.size(); ++k) {
        Template::Stride& stride = run.strides[at++];
        stride.first = pattern.subscripts[k];
        stride.last = last.names[i].subscripts[k];
        if (stride.step == 0) continue;
        Expression offset = Expression::index(run.slot, span_);
        pattern.subscripts[k].apply(Arithmetic::Add,
                                    offset.apply(Arithmetic::Multiply, stride.step));
      }
      if (pattern.subscripts.empty()) continue;
      Node& leaf = tree_[term.leaves[i]];
      if (leaf.form == Form::Name) leaf.form = Form::Pattern;
      leaf.value = static_cast<uint32_t>(forms_.patterns.size());
      forms_.patterns.push_back(std::move(pattern));
    }
  }

  // The fewest terms on each side that are alike: two in x_1, y_1, …, x_n, y_n.
  size_t match(std::span<const NodeId> before, std::span<const NodeId> after, Outline& left,
               Outline& right) const {
    constexpr size_t kWidest = 4;
    for (const bool failed : {false, true}) {
      for (size_t width = 1; width <= kWidest; ++width) {
        std::optional<Outline> a = outlineAt(before, before.size() - width, width);
        std::optional<Outline> b = outlineAt(after, 0, width);
        if (width == 1 && (!a || !b)) reject(kDotsNeedTerms);
        if (!a || !b) break;
        if (alike(forms_, *a, *b)) {
          left = std::move(*a);
          right = std::move(*b);
          return width;
        }
        if (failed) checkBounds(forms_.scope, *a, *b, span_);
      }
    }
    reject(
        "The terms on the two sides of the dots must differ only in an index, as in x_1 | … | "
        "x_n.");
  }

  // `done` has the parts before the dots, and `at` is their place in `parts`. Gives the next place.
  size_t resolve(std::vector<NodeId>& done, std::span<const NodeId> parts, size_t at,
                 uint32_t slot) {
    const uint32_t dots = parts[at++];
    span_ = tree_[dots].own;
    forms_.scope.innermost = forms_.runs[tree_[dots].value].scope;
    if (slot == 2 * kMostIndices)
      forms_.scope.source.refuse(span_, "Dots are nested past the limit of 32.");
    // In x_1, …, x_k, …, x_n the middle term belongs to both runs.
    const bool shares = !done.empty() && isDots(done.back());
    if (shares) done.insert(done.end(), shared_.begin(), shared_.end());
    Outline left;
    Outline right;
    const size_t width = match(done, parts.subspan(at), left, right);
    if (shares && width != shared_.size()) reject(kDotsNeedTerms);
    Template::Run run = runBetween(left, right);
    const Steps unit = stepsOf(run);
    if (unit.empty()) reject("The terms around the dots have no index, as x_1 | … | x_n has.");
    const bool moves = unit != Steps(unit.size());

    // Terms that are written out on either side belong to the run, which may be shorter than they.
    size_t from = done.size() - width;
    bool adopted = false;
    for (; std::optional<Outline> before = outlineAt(done, from - width, width); from -= width) {
      readLike(*before, left);
      const std::optional<Steps> shown = stepsBetween(*before, left);
      if (!moves) break;
      if (adopted ? shown != stepsOf(run) : !adopt(shown, run)) {
        Template::Run other = runBetween(left, right);
        if (adopted && stepsOf(run) != unit && adopt(shown, other)) {
          reject("The terms before the dots do not grow by equal steps.");
        }
        break;
      }
      adopted = true;
      left = std::move(*before);
    }
    if (!adopted) {
      requireOneIndex(left, unit);
      chooseOverlap(left, std::span(done).last(width), run);
    }
    for (at += width; std::optional<Outline> after = outlineAt(parts, at, width); at += width) {
      readLike(*after, right);
      if (!moves || stepsBetween(right, *after) != stepsOf(run)) break;
      right = std::move(*after);
    }

    run.span = span_;
    run.slot = slot;
    run.skipsFirst = shares;
    generalise(left, right, run);
    forms_.runs[tree_[dots].value] = std::move(run);
    tree_.setChildren(dots, {&done[from], &done[from] + width});
    shared_.assign(&parts[at - width], &parts[at - width] + width);
    done.resize(from);
    done.push_back(dots);
    return at;
  }

  void resolveAmong(uint32_t id, uint32_t slot) {
    const std::vector<NodeId> parts = tree_.children(id);
    std::vector<NodeId> done;
    for (size_t at = 0; at < parts.size();) {
      if (isDots(parts[at])) {
        at = resolve(done, parts, at, slot);
      } else {
        done.push_back(parts[at++]);
      }
    }
    tree_.setChildren(id, done);
  }

  Template& forms_;
  Tree& tree_;
  Evaluator& valueOf_;
  Span span_;
  std::vector<NodeId> shared_;
};

}  // namespace

void resolveDots(Template& forms) {
  if (!forms.runs.empty()) DotsResolver(forms).run();
}

}  // namespace perebor::typed

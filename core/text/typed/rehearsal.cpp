// Counts what an expansion is sure to cost, and writes nothing. A loop with no loop inside is
// counted without being run.
#include <algorithm>
#include <span>

#include "text/typed/walk.h"

namespace perebor {
namespace {

// The slot's bit, if the subscript is one index that is only shifted or stretched.
uint64_t soleIndexOf(const Expression& subscript) {
  using Op = Expression::Op;
  uint64_t slots = 0;
  for (size_t i = 0; i < subscript.steps.size(); ++i) {
    const auto [op, slot, value] = subscript.steps[i];
    const bool stretches = op == Op::Multiply && subscript.steps[i - 1].value != 0 &&
                           subscript.steps[i - 2].op == Op::Index;
    if ((op == Op::Index && slots != 0) || (op > Op::Subtract && !stretches)) return 0;
    if (op == Op::Index) slots = uint64_t{1} << slot;
  }
  return slots;
}

class Rehearsal final : public Walk {
 public:
  // Unless it is `exact`, a condition with no loop inside is taken to fail.
  Rehearsal(const Source& source, const Program& program, const Template& forms,
            const std::vector<Term>& terms, Budget& budget, bool exact)
      : Walk(source, forms, terms, budget),
        mostNames_(limits::kVariables + program.definitions),
        least_(terms.size()) {
    for (size_t id = 0; id < terms.size(); ++id) least_[id] = leastOf(terms[id], exact);
  }

 private:
  // What a term is sure to cost, beyond the step into it.
  struct Least {
    double steps = 0;
    double leaves = 0;
    bool loops = false;  // it has to be walked
    double names = 0;    // that it is sure to have made so far; negative if that is unknown
  };

  Least leastOfParts(const Term& term) const {
    Least sum;
    for (const uint32_t part : term.parts) {
      sum.steps += least_[part].steps + 1;
      sum.leaves += least_[part].leaves;
      sum.loops |= least_[part].loops;
    }
    return sum;
  }

  Least leastOf(const Term& term, bool exact) {
    if (term.op == Op::Name || term.op == Op::Pattern || term.op == Op::Constant) return {0, 1};
    const Least parts = leastOfParts(term);
    if (term.op == Op::Dots || term.op == Op::List) return {0, 0, parts.loops || isLoop(term)};
    if (term.op != Op::Range) return parts;
    const Range& range = forms_.ranges[term.value];
    if (range.condition) {
      const size_t steps = range.condition->steps.size() / kOperationsAStep;
      return {static_cast<double>(steps), 0, parts.loops || exact};
    }
    const bool fixed = range.low.isFixed() && range.high.isFixed();
    const auto low = fixed ? valueOf_.generic(range.low, 0) : std::nullopt;
    const auto high = fixed ? valueOf_.generic(range.high, 0) : std::nullopt;
    if (!low || !high || *high < *low) return {0, 0, true};
    const auto times = static_cast<double>(*high - *low + 1);
    return {times * parts.steps, times * parts.leaves, true};
  }

  // Whether some name in a term without loops is sure to differ for each value of the indices.
  bool namesEachAnew(const Term& top) const {
    const uint64_t slots = stack_.empty() ? 0 : stack_.back().slots;
    if (slots == 0) return false;
    for (std::vector<const Term*> open{&top}; !open.empty();) {
      const Term& term = *open.back();
      open.pop_back();
      if (term.op == Op::Pattern) {
        uint64_t told = 0;
        for (const Expression& e : forms_.patterns[term.value].subscripts) told |= soleIndexOf(e);
        if (told == slots) return true;
      } else if (term.op != Op::Range) {
        for (const uint32_t part : term.parts) open.push_back(&terms_[part]);
      }
    }
    return false;
  }

  void charge(uint32_t id, double times) {
    Least& each = least_[id];
    afford(times * each.steps, times * each.leaves);
    budget_.steps += static_cast<uint64_t>(times * each.steps);
    if (!listing_) budget_.leaves += static_cast<uint32_t>(times * each.leaves);
    if (each.names == 0 && !namesEachAnew(terms_[id])) each.names = -1;
    if (each.names >= 0) each.names += times;
    if (each.names > mostNames_) source_.refuseVariables(place_);
  }

  void enter(uint32_t id) override {
    if (least_[id].loops && !passes(id)) return;
    if (!least_[id].loops) return charge(id, 1);
    const Term& term = terms_[id];
    Frame frame{id};
    if (!isLoop(term)) return push(frame);
    const auto times = static_cast<double>(begin(frame));
    if (times == 0) return;
    const Least each = leastOfParts(term);
    afford(times * each.steps, times * each.leaves);
    push(frame);
    if (each.loops) return;
    budget_.steps += static_cast<uint64_t>(times) * term.parts.size();
    for (const uint32_t part : term.parts) charge(part, times);
    stack_.pop_back();
  }

  double mostNames_;
  std::vector<Least> least_;
};

}  // namespace

void rehearse(const Source& source, const Program& program, const Template& forms,
              const std::vector<Term>& terms, Budget budget) {
  Budget rough = budget;
  Rehearsal(source, program, forms, terms, rough, false).run();
  if (std::any_of(forms.ranges.begin(), forms.ranges.end(),
                  [](const Range& range) { return range.condition.has_value(); })) {
    Rehearsal(source, program, forms, terms, budget, true).run();
  }
}

}  // namespace perebor

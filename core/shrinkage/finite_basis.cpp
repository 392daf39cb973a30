#include <algorithm>
#include <utility>

#include "formula/linear.h"
#include "formula/restriction.h"
#include "shrinkage/algorithms.h"
#include "shrinkage/lemma3.h"
#include "shrinkage/most_frequent.h"
#include "support/invariant.h"

namespace perebor {

// A case of Lemma 3 that is under way. Below the node where case 1 fired, each link adds one
// equation; below case 3, each link stands for one more of the chosen variables set.
class Commitment {
 public:
  using Pointer = std::shared_ptr<const Commitment>;

  explicit Commitment(CaseChoice choice) : origin(this), choice(std::move(choice)) {}
  Commitment(Pointer above, LinearForm equation)
      : origin(above->origin),
        length(above->length + 1),
        equation(std::move(equation)),
        parent(std::move(above)) {}
  Commitment(const Commitment&) = delete;
  Commitment& operator=(const Commitment&) = delete;
  // Unlinks in a loop: the default would recurse along the whole branch.
  ~Commitment() {
    while (parent.use_count() == 1) parent = Pointer(std::move(parent->parent));
  }

  const Commitment* origin;
  uint32_t length = 0;
  CaseChoice choice{};  // at the origin; in case 1, its variables are those of the formula there
  LinearForm equation;  // equals 0. Its first variable, the pivot, is no other equation's.
  mutable Pointer parent;
};

namespace {

// What the equations so far leave of `form`.
LinearForm reduced(LinearForm form, const Commitment& last) {
  form.reduce([&](Var pivot) {
    const Commitment* link = &last;
    while (link->length > 0 && link->equation.variables[0] != pivot) link = link->parent.get();
    return link->length > 0 ? &link->equation : nullptr;
  });
  return form;
}

// Chen, Theorem 3, as the parity decision tree of Corollary 1.
class FiniteBasisRule final : public MostFrequentRule {
 public:
  FiniteBasisRule(Store& store, uint32_t n) : MostFrequentRule(store, n, Paper::FiniteBasis) {}

  Decision decide(const State& state) override {
    if (state.f.isConstant()) return {Leaf::Constant};
    const Commitment::Pointer current = commitmentAt(state);
    const CaseChoice& choice = current->origin->choice;
    if (choice.which == LemmaCase::One) return askLinearNode(state, current);

    Decision decision = branchOn(state, choice.variables[current->length]);
    for (State& child : decision.children) child.commitment = afterOneMore(current);
    return decision;
  }

  State follow(const State& state, bool answer) override {
    const Commitment::Pointer current = commitmentAt(state);
    const CaseChoice& choice = current->origin->choice;
    if (choice.which == LemmaCase::One)
      return askLinearNode(state, current).children[answer ? 1 : 0];
    const Lit lit(choice.variables[current->length], answer);
    State child = state.child(simplifier_.restrict(state.f, lit), answer);
    child.commitment = afterOneMore(current);
    return child;
  }

  Reason explain(const State& state) override {
    constexpr const char* kNames[] = {"1", "2", "3a", "3b"};
    const Commitment::Pointer current = commitmentAt(state);
    const CaseChoice& choice = current->origin->choice;
    Reason reason = MostFrequentRule::explain(state);
    reason.rule = Reason::Rule::Case;
    reason.lemmaCase = kNames[static_cast<int>(choice.which)];
    reason.continued = state.commitment != nullptr;
    reason.linearNodes = maximalLinearNodes(store_, state.f).size();
    if (choice.which >= LemmaCase::ThreeA) reason.chosen = choice.variables;
    return reason;
  }

  // Parity is constant here if the equations determine the xor of all the variables not yet set.
  std::optional<bool> parityOn(const State& state) const override {
    if (!inCaseOne(state)) return BranchingRule::parityOn(state);
    const std::vector<Var>& unset = state.commitment->origin->choice.variables;
    if (unset.size() < state.free + state.commitment->length) return std::nullopt;
    const LinearForm rest = reduced({unset, state.odd}, *state.commitment);
    return rest.variables.empty() ? std::optional(rest.constant) : std::nullopt;
  }

  std::pair<Formula, uint32_t> equationsOf(const State& state) override {
    if (!inCaseOne(state)) return {kTrue, 0};
    Formula all = kTrue;
    for (const Commitment* link = state.commitment.get(); link->length > 0;
         link = link->parent.get()) {
      all = folded(store_, Kind::And, ~formulaOf(store_, link->equation), all);
    }
    return {all, state.commitment->length};
  }

 private:
  // What is left of case 2 or 3 once its next variable is set.
  static Commitment::Pointer afterOneMore(const Commitment::Pointer& current) {
    if (current->length + 1 == current->origin->choice.variables.size()) return nullptr;
    return std::make_shared<const Commitment>(current, LinearForm());
  }

  static bool inCaseOne(const State& state) {
    return state.commitment && state.commitment->origin->choice.which == LemmaCase::One;
  }

  Commitment::Pointer commitmentAt(const State& state) {
    if (state.commitment) return state.commitment;
    CaseChoice choice = chooseCase(store_, state.f, state.free, occurrences_);
    if (choice.which == LemmaCase::One) {
      occurrences_.count(store_, state.f);
      choice.variables = occurrences_.variables();
      std::sort(choice.variables.begin(), choice.variables.end());
    }
    return std::make_shared<const Commitment>(std::move(choice));
  }

  Formula firstLinearNode(Formula f) const {
    while (!store_.isLinear(f)) f = store_.child(f, 0);
    return f;
  }

  // Case 1. Setting a node can join two others under an xor, so a node may repeat a variable.
  Decision askLinearNode(const State& state, const Commitment::Pointer& equations) {
    // Each child takes a pass over the formula and another over the equations.
    caseOneWork_ += 2 * (uint64_t{store_.size(state.f)} + equations->length);
    const Formula node = firstLinearNode(state.f);
    LinearForm asked = linearFormOf(store_, node);
    const bool negated = std::exchange(asked.constant, false);
    const LinearForm row = reduced(asked, *equations);
    // Each question halves the points, and case 1 asks at most 3n/4 (the proof of Theorem 3).
    PEREBOR_ASSERT(!row.variables.empty());
    PEREBOR_ASSERT(4 * (equations->length + 1) <= 3 * (equations->length + state.free));

    Decision decision{Leaf::None, formulaOf(store_, asked)};
    for (const bool answer : {false, true}) {
      const auto more = std::make_shared<const Commitment>(
          equations, LinearForm{row.variables, row.constant != answer});
      const Formula f = assuming(store_, state.f, node, answer != negated, rewriter_);
      decision.children[answer ? 1 : 0] = {withoutSettledNodes(f, *more), state.free - 1, state.odd,
                                           more};
    }
    return decision;
  }

  // A node whose value follows from the equations has one consistent answer, and is not asked.
  Formula withoutSettledNodes(Formula f, const Commitment& equations) {
    while (!f.isConstant()) {
      const Formula node = firstLinearNode(f);
      const LinearForm rest = reduced(linearFormOf(store_, node), equations);
      if (!rest.variables.empty()) break;
      f = assuming(store_, f, node, rest.constant, rewriter_);
    }
    return f;
  }

  uint64_t work() const override { return MostFrequentRule::work() + caseOneWork_; }

  Rewriter rewriter_;
  uint64_t caseOneWork_ = 0;
};

}  // namespace

RulePointer finiteBasisRule(Store& store, uint32_t n) {
  return std::make_unique<FiniteBasisRule>(store, n);
}

}  // namespace perebor

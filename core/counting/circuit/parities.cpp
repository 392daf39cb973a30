#include "counting/circuit/parities.h"

#include <map>

#include "formula/linear.h"
#include "formula/restriction.h"
#include "support/limits.h"

namespace perebor {

Formula withoutMaskedParts(Store& store, const std::vector<Formula>& nodes,
                           const Postorder& postorder, Formula f, Rewriter& scratch) {
  std::vector<uint32_t> uses(nodes.size());
  for (const Formula g : nodes) {
    for (unsigned i = 0; i < store.arity(g); ++i) ++uses[postorder.position(store.child(g, i))];
  }
  // The variable that can stand for each node, or a constant.
  std::vector<Formula> coin(nodes.size());
  bool any = false;
  for (size_t i = 0; i < nodes.size(); ++i) {
    if (store.isLiteral(nodes[i])) coin[i] = nodes[i];
    if (store.kind(nodes[i]) != Kind::Xor) continue;
    for (const Formula side : {store.left(nodes[i]), store.right(nodes[i])}) {
      const uint32_t below = postorder.position(side);
      if (uses[below] == 1 && !coin[below].isConstant()) coin[i] = coin[below];
    }
    any |= !coin[i].isConstant();
  }
  if (!any) return f;
  const auto shortcut = [&](Formula g) {
    const Formula x = coin[postorder.position(g)];
    return x.isConstant() ? std::nullopt : std::optional(x);
  };
  return scratch.run(store, f, shortcut, [&](Formula g, std::span<const Formula> in) {
    return store.withChildren(g, in);
  });
}

std::optional<Solved> solveLinearConjuncts(Store& store, const std::vector<Formula>& conjuncts,
                                           Rewriter& scratch) {
  const auto isEquation = [&](Formula f) {
    return store.isLinear(f) && store.size(f) <= limits::kLeaves;
  };
  if (std::none_of(conjuncts.begin(), conjuncts.end(), isEquation)) return std::nullopt;

  struct Row {
    LinearForm form;  // equals 0, and its first variable is the pivot
    Formula value{};
  };
  std::map<Var, Row> rows;
  Formula rest = kTrue;
  for (const Formula conjunct : conjuncts) {
    if (!isEquation(conjunct)) {
      rest = folded(store, Kind::And, rest, conjunct);
      continue;
    }
    LinearForm form = linearFormOf(store, ~conjunct);
    form.reduce([&](Var pivot) {
      const auto row = rows.find(pivot);
      return row == rows.end() ? nullptr : &row->second.form;
    });
    if (!form.variables.empty()) {
      const Var pivot = form.variables[0];
      rows.emplace(pivot, Row{std::move(form)});
    } else if (form.constant) {
      return Solved{kFalse, 0};
    }
  }
  const auto rank = static_cast<uint32_t>(rows.size());
  if (rest == kTrue) return Solved{rest, rank};

  const auto valueOf = [&](Var var) {
    const auto row = rows.find(var);
    return row == rows.end() ? store.variable(var) : row->second.value;
  };
  for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
    auto& [form, value] = row->second;
    value = Formula::constant(form.constant);
    for (size_t i = 1; i < form.variables.size(); ++i) {
      value = folded(store, Kind::Xor, value, valueOf(form.variables[i]));
    }
  }
  const auto leaf = [&](Formula g) {
    return store.isLiteral(g) ? std::optional(valueOf(store.lit(g).var())) : std::nullopt;
  };
  return Solved{
      scratch.run(store, rest, leaf,
                  [&](Formula g, std::span<const Formula> in) { return foldedLike(store, g, in); }),
      rank};
}

}  // namespace perebor

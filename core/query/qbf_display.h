#pragma once

#include <utility>
#include <vector>

#include "qbf/game/game.h"
#include "query/call/request.h"
#include "text/write/writer.h"

namespace perebor {

// Names the variables and writes the formulas of a game whose play is over.
class GameDisplay {
 public:
  GameDisplay(const Instance& instance, qbf::Game game) : universal_(std::move(game.universal)) {
    shown_.store = std::move(game.store);
    for (const Quantified& q : qbf::prefixOf(instance))
      shown_.names.push_back(instance.name(q.var));
  }

  Value turn(Var var) const {
    return Value::object(
        {{"name", shown_.name(var)}, {"player", universal_[var] ? "forall" : "exists"}});
  }

  Value position(Formula residual) const {
    constexpr size_t kLongestFormula = 400;
    Writer writer(shown_, Style::Symbols, kLongestFormula);
    writer.showEquivalences();
    writer.formula(residual);
    return Value::object(
        {{"turn", residual.isConstant() ? Value() : turn(shown_.store.lowestVariable(residual))},
         {"formula", writer.take()}});
  }

  Value moves(std::span<const Lit> moves) const {
    return Value::arrayOf(moves, [&](Lit move) {
      Value item = turn(move.var());
      item.set("value", move.positive());
      return item;
    });
  }

 private:
  std::vector<bool> universal_;
  Instance shown_;
};

Value winExerciseQuery(Request& request);

}  // namespace perebor

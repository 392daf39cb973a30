#pragma once

#include <optional>

#include "qbf/game/game.h"

namespace perebor::qbf {

// Simplifies a subproblem without changing its value, and splits it into parts that share no
// variable.
//
// The rules are stated for a conjunction, which one player (the prover) must make true and the
// other (the spoiler) false. A disjunction is the negation of one, with the players swapped.
// - Unit: the prover makes a conjunct that is a literal true.
// - Pure: a variable of one polarity is set the way that its player wants.
// - Universal reduction: a spoiler's variable that is set after all of the prover's in a conjunct,
//   and has one polarity there, is set against that conjunct alone.
class Reduction {
 public:
  struct Part {
    Formula f;  // the same for the same conjuncts in any order
    uint32_t variables = 0;
    // The move to try first. None if the part is a disjunction, to be reduced again as such.
    std::optional<Lit> move;
  };

  // Moves that the rules make go into `line`.
  Reduction(Game& game, Assignment& line);

  // Appends the parts of f after `move`. The result is f's value if every part has it, and a part
  // with the other value decides f. Variables below `blockEnd` are never reduced away in one
  // conjunct only, which would leave no single move for them.
  bool split(Formula f, std::optional<Lit> move, Var blockEnd, std::vector<Part>& parts);

  uint64_t takeWork() { return std::exchange(work_, 0); }

 private:
  struct Conjunct {
    Formula f;  // true once it is gone
    uint32_t first;
    uint32_t end;  // of its occurrences
    bool dirty = false;
  };
  struct Occurrence {
    Lit lit;
    uint32_t leaves;  // edges from the conjunct's gates to the literal
    uint32_t conjunct;
    uint32_t previous;  // of the same variable, plus 1
  };
  struct Variable {
    bool seen = false;
    bool set = false;
    bool value = false;
    uint32_t conjuncts[2] = {0, 0};  // that hold the positive and the negative literal
    uint32_t last = 0;               // occurrence, plus 1
    uint32_t part = 0;               // plus 1
    float scores[2] = {0, 0};
  };

  bool isProvers(Var var) const { return game_.universal[var] == negated_; }
  void reset();
  Variable& touch(Var var);
  void set(Lit lit);
  Formula underAssignment(Formula f);
  void listOccurrences(Formula f);
  Formula universallyReduced(Formula f, uint32_t first);
  bool add(Formula f);
  void remove(Conjunct& conjunct);
  bool propagate();

  // In reduction_parts.cpp.
  void gatherPart(uint32_t start, uint32_t number);
  Lit bestMove();
  void listParts(std::vector<Part>& parts);

  Game& game_;
  Assignment& line_;
  bool negated_ = false;
  Var blockEnd_ = 0;
  uint64_t work_ = 0;

  std::vector<Variable> variables_;
  std::vector<Var> seen_;
  uint64_t setSignature_ = 0;
  std::vector<Conjunct> conjuncts_;
  std::vector<Occurrence> occurrences_;
  std::vector<uint32_t> dirty_;
  std::vector<Var> maybePure_;

  Rewriter rewriter_;
  NodeMap<uint8_t> added_;       // signs, as bits
  NodeMap<uint8_t> visited_;     // likewise
  std::vector<uint32_t> place_;  // of each literal's latest occurrence
  std::vector<Formula> pending_;
  std::vector<Formula> stack_;
  std::vector<Var> partVariables_;
  std::vector<uint32_t> partConjuncts_;
};

}  // namespace perebor::qbf

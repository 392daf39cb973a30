#pragma once

#include <array>
#include <functional>
#include <vector>

#include "formula/traversal.h"
#include "support/monitor.h"

namespace perebor {

// Brute force, bit-sliced: a formula becomes a straight-line program, and each instruction
// evaluates one or two gates on up to 4,096 assignments with 128-bit vector operations. Reuse one
// in a loop.
class Kernel {
 public:
  enum class Mode {
    Plain,        // every gate on every assignment: the baseline that the papers beat
    Incremental,  // from one block to the next, only the gates above the variables that changed
  };

  explicit Kernel(Store& store, Mode mode = Mode::Plain);
  ~Kernel();

  struct Count {
    uint64_t models;     // a run that could overflow this would take years
    uint32_t variables;  // that occur in the formula, over which the models are counted
  };

  // `describe` turns the kernel's own progress into that of a larger search.
  Count count(Formula f, Monitor& monitor, const std::function<Progress(Progress)>& describe = {});

  // Compiles f for table().
  void load(Formula f);
  // Those of the loaded formula, in no particular order.
  const std::vector<Var>& variables() const { return variables_; }
  size_t gates() const { return gates_.size(); }

  static constexpr unsigned kTableVariables = 10;
  using Table = std::array<uint64_t, (1U << kTableVariables) / 64>;
  // The loaded formula's truth table over `open`, which is increasing, with every other variable as
  // in `fixed`. The last of `open` is the lowest bit of the row number.
  Table table(std::span<const Var> open, const Assignment& fixed);

 private:
  struct Block;
  enum class Op : uint8_t { And, AndNot, NotAnd, Or, Xor, None };
  // (a first b) second c. Two gates in one instruction spare a store and a load.
  struct Instruction {
    Op first;  // never NotAnd
    Op second;
    uint32_t target;  // a register
    uint32_t a;       // operands are registers or inputs, by their place in `operands_`
    uint32_t b;
    uint32_t c;
  };
  // A node of the formula being compiled.
  struct Slot {
    uint32_t uses = 0;
    uint32_t level = 0;  // the first outer variable that it depends on
    uint32_t operand = 0;
    bool negated = false;  // whether the operand holds its complement
    bool lasting = false;  // read by a gate that is recomputed more often
  };

  bool survey(const std::vector<Formula>& nodes);
  void schedule(const std::vector<Formula>& nodes);
  void emit(const std::vector<Formula>& nodes);
  Slot& slotOf(Formula f) { return slots_[postorder_.position(f)]; }
  template <Op Operation, class Vector>
  static Vector apply(Vector a, Vector b);
  template <Op First, Op Second>
  void execute(const Instruction& instruction, unsigned width);
  template <Op First>
  void execute(const Instruction& instruction, unsigned width);
  unsigned runBlock(uint32_t start, unsigned width);

  Store& store_;
  Mode mode_;
  Postorder postorder_;
  std::vector<Slot> slots_;
  std::vector<uint64_t> inputs_;  // the variables' positions, each under its sort key
  std::vector<Var> variables_;    // by operand
  std::vector<uint32_t> gates_;   // their positions, in the order of the program
  std::vector<uint32_t> starts_;  // by level, where the program resumes
  std::vector<uint32_t> spare_;
  std::vector<Instruction> program_;
  uint32_t registers_ = 0;
  uint32_t result_ = 0;        // an operand
  bool negated_ = false;       // whether it holds the complement of the formula
  std::vector<Block> blocks_;  // the fixed patterns, then the registers
  std::vector<Block*> operands_;
};

}  // namespace perebor

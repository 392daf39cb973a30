#pragma once

#include "support/limits.h"
#include "text/typed/template.h"

namespace perebor {

// A walk over the terms that gives each index its values in turn, with its stack on the heap.
class Walk {
 public:
  // A step is a term or a value of an index, and takes some tens of nanoseconds.
  static constexpr uint64_t kMostSteps = 20'000'000;
  static constexpr size_t kOperationsAStep = 8;

  Walk(const Source& source, const Template& forms, const std::vector<Term>& terms, Budget& budget)
      : source_(source), forms_(forms), terms_(terms), budget_(budget) {}
  Walk(const Walk&) = delete;
  Walk& operator=(const Walk&) = delete;

  // An error gains the values that the indices have.
  void run();

 protected:
  using Op = Program::Op;

  struct Frame {
    uint32_t term;
    uint32_t next = 0;    // part
    uint32_t values = 0;  // that its parts have left so far
    uint32_t owner = 0;   // the frame that takes its parts' values: itself, unless it repeats them
    size_t start = 0;     // of its steps
    int64_t last = 0;     // value of its index
    uint64_t slots = 0;   // a bit for its index and each one around it
  };

  ~Walk() = default;

  // Pushes a frame if the term's parts are to be visited.
  virtual void enter(uint32_t id) = 0;
  // Pops the frame of a term that is no loop, after its parts.
  virtual void leave() { stack_.pop_back(); }

  static bool isLoop(const Term& term) { return term.op == Op::Range || term.op == Op::Dots; }
  uint32_t slotOf(const Term& loop) const;
  // Moves `id` past the conditions that guard a term. False if one fails.
  bool passes(uint32_t& id);
  // Sets a loop's index to its first value, and gives the number of values.
  int64_t begin(Frame& loop);
  void push(Frame frame);
  int64_t evaluate(const Expression& expression);
  // Refuses if this much more would pass a limit.
  void afford(double steps, double leaves) const;

  const Source& source_;
  const Template& forms_;
  const std::vector<Term>& terms_;
  Budget& budget_;
  Evaluator valueOf_{source_};
  std::vector<Frame> stack_;
  bool listing_ = false;  // in a list of variables, whose names are no leaves
  Span place_;            // of the latest loop

 private:
  void proceed();
  int64_t lengthOf(const Template::Run& run);
  std::string whereabouts() const;
};

// Refuses an expansion that is sure to pass a limit, in a fraction of the time that writing takes.
void rehearse(const Source& source, const Program& program, const Template& forms,
              const std::vector<Term>& terms, Budget budget);

}  // namespace perebor

#pragma once

#include "support/limits.h"
#include "text/indices/resolve.h"
#include "text/typed/program.h"

namespace perebor::typed {

// A walk over a resolved tree that gives each index its values in turn, with its stack on the heap.
class Walk {
 public:
  explicit Walk(Template& forms)
      : forms_(forms),
        tree_(forms.tree),
        source_(forms.scope.source),
        valueOf_(forms.scope.valueOf) {}
  Walk(const Walk&) = delete;
  Walk& operator=(const Walk&) = delete;

  // An error gains the values that the indices have.
  void run();

 protected:
  // For the time and memory that each takes.
  static constexpr uint64_t kStepsAGate = 6;
  static constexpr uint64_t kStepsASum = 12;
  static constexpr uint64_t kStepsACopy = 56;

  struct Frame {
    NodeId node;
    NodeId next = 0;      // part
    uint32_t values = 0;  // that its parts have left so far
    uint32_t owner = 0;   // the frame that takes its parts' values: itself, unless it repeats them
    size_t start = 0;     // of its steps
    Loop loop = {};
    uint64_t slots = 0;  // a bit for its index and each one around it
    int64_t factor = 1;  // of its parts, in a sum
    uint32_t copy = 0;   // that a Call is making, plus 1
  };

  ~Walk() = default;

  // Pushes a frame if the node's parts are to be visited.
  virtual void enter(NodeId id) = 0;
  // Pops the frame of a node that is no loop, after its parts.
  virtual void leave() { stack_.pop_back(); }
  // What stands for the next formula among a Call's arguments, last first.
  virtual int64_t takeArgument() { return 0; }

  static bool isLeaf(const Node& node) {
    return node.form == Form::Name || node.form == Form::Constant || node.form == Form::Pattern ||
           node.form == Form::Argument;
  }
  static bool isLoop(const Node& node) {
    return node.form == Form::Clause || node.form == Form::Dots;
  }
  uint32_t slotOf(const Node& loop) const;
  // Moves `id` past the conditions that guard a node. False if one fails.
  bool passes(NodeId& id);
  // Sets a loop's index to its first value, and gives the number of values.
  int64_t begin(Frame& frame);
  void push(Frame frame);
  // Refuses if this much more would pass a limit.
  void afford(double steps, double leaves) const;

  Template& forms_;
  Tree& tree_;
  const Source& source_;
  Evaluator& valueOf_;
  std::vector<Frame> stack_;
  NameTable copies_;  // each definition with the arguments that it has had, and those arguments
  uint32_t leaves_ = 0;
  bool listing_ = false;  // in a list of variables, whose names are no leaves
  Span place_;            // of the latest loop

 private:
  void proceed();
  bool call(Frame& frame);
  int64_t lengthOf(const Template::Run& run);
  std::string whereabouts() const;

  std::vector<IndexValues> callers_;
};

// Refuses an expansion that is sure to pass a limit, in a fraction of the time that writing takes.
void rehearse(Template& forms);
Program expand(Template& forms);

}  // namespace perebor::typed

#pragma once

#include "formula/instance.h"
#include "text/indices/expression.h"
#include "text/syntax/tree.h"

namespace perebor::typed {

// A parameter, an index or a definition's argument.
struct Binding {
  enum class Sort : uint8_t { Integer, Any, Argument, Formula };

  std::string name;
  Span span;
  Sort sort = Sort::Integer;
  Expression::Step step{};
  uint32_t outer = 0;  // the binding that was innermost before it. The first stands for none.
  NodeId owner = 0;    // its Range or Function, if it has one
  uint32_t uses = 0;
  uint32_t usesInHeader = 0;
  bool braced = false;  // param S = {3}, which is a set or a number as its use has it
};

inline constexpr const char* kDeclareIt = "Declare it with param";

// The parameters and indices that a place in the text can use.
class Scope {
 public:
  Scope(Source& source, Tree& tree) : source(source), tree(tree), valueOf(source) {}

  bool empty() const { return innermost == 0; }
  // The binding that the name has at `from`, or 0.
  uint32_t lookUp(std::string_view name, uint32_t from) const;
  bool knows(std::string_view name) const { return lookUp(name, innermost) != 0; }
  // Counts as a use.
  Expression use(std::string_view name, Span span);
  // Whether a range so far, open or closed, has had this index.
  bool hadIndex(std::string_view name) const { return everyIndex_.find(name).has_value(); }
  bool hadIndices() const { return everyIndex_.size() > 0; }

  // Gives the index's slot. Setting `innermost` back ends it.
  uint32_t open(const std::string& name, Span span, Binding::Sort sort, NodeId owner);
  void declare(const std::string& name, Span span, int64_t value, bool braced);

  // A parameter stands where a new name may be meant. The fix gives that a letter of its own.
  void doubtParameter(Span span, std::string_view name, Span reach, const char* message) const;
  [[noreturn]] void rejectUnknown(std::string_view name, Span span, bool set = false) const;

  Source& source;
  Tree& tree;
  Evaluator valueOf;
  std::vector<Binding> bindings{1};
  uint32_t innermost = 0;

 private:
  uint32_t parameters_ = 0;
  NameTable everyIndex_;
};

}  // namespace perebor::typed

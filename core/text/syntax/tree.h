#pragma once

#include <string>
#include <vector>

#include "text/source/name_table.h"
#include "text/source/token.h"

namespace perebor::typed {

// What a node is. After each stand its `value`, and in brackets its children.
enum class Form : uint8_t {
  // Statements. They stand among the formulas of the root, which is a Chain of And.
  Vars,       // [Variables]
  Prefix,     // [Variables]
  Parameter,  // word [value]
  Let,        // the node of its name [formula]
  Function,   // function [Word… formula]
  // Formulas.
  Name,        // name. Its `symbol` is Open if it has subscripts that its key lacks, as x[i+1] has.
  Constant,    // 0 or 1
  Dots,        // run [the repeated terms], once they are filled in
  Chain,       // [formula…], joined by `symbol`. A big operator is a Chain of one Range.
  Gate,        // gate [formula…]
  Range,       // [Header formula]. It stands for as many parts of its parent as it has values.
  Quantify,    // [Variables formula]
  Variables,   // alternation [Name…], where the universal ones are negated
  Call,        // function [argument…]
  Comparison,  // [side…], each after its `joint`
  Sum,         // [term…]
  // Values.
  Word,       // word
  Number,     // word
  Operation,  // [value…] of one level, each after its `joint`
  Apply,      // word [value…], such as max or abs
  List,       // its bracket, or 0 [value or Dots…]
  Builder,    // [Header value], or only the Header of {i in S : …}
  Header,     // [value…], each after its `joint`. That is Power for a big operator's upper end.
  // What resolving makes of some of these.
  Pattern,   // pattern: a Name whose subscripts are evaluated
  Argument,  // slot: a Name that stands for a formula
  Clause,    // clause [formula]: one index or condition of a Range
};

using NodeId = uint32_t;  // 0 is none

// The value of Variables such as ∃x_1 ∀x_2 … ∀x_n, of which none is negated.
inline constexpr uint32_t kAlternates = 1;
inline constexpr uint32_t kFirstUniversal = 2;
inline constexpr uint32_t kLastUniversal = 4;

// A Span in half the room.
struct Extent {
  Extent() = default;
  Extent(Span span) : from(static_cast<uint32_t>(span.from)), to(static_cast<uint32_t>(span.to)) {}
  operator Span() const { return {from, to}; }

  uint32_t from = 0;
  uint32_t to = 0;
};

struct Node {
  Form form = Form::Chain;
  Symbol symbol = Symbol::End;
  Symbol joint = Symbol::End;  // the sign before it
  bool negated : 1 = false;
  bool bracketed : 1 = false;
  uint32_t value = 0;
  NodeId child = 0;  // the first
  NodeId next = 0;
  Extent own;    // its name or sign
  Extent whole;  // with its children, brackets and negations
};

struct Gate {
  enum class Type : uint8_t {
    And,
    Or,
    Xor,
    Nand,
    Nor,
    Implies,
    Iff,
    Maj,
    Ite,
    AtLeast,
    AtMost,
    Exactly,
    Table
  };
  bool isCounting() const { return type >= Type::AtLeast && type <= Type::Exactly; }

  Type type;
  Span span;
  std::string name;        // in lower case
  uint64_t parameter = 0;  // the bound or the table
  NodeId bound = 0;        // if it has to be computed
  uint32_t digits = 0;     // of the table
  uint32_t arity = 0;      // once it is written out
};

// A definition with arguments.
struct Function {
  enum class Takes : uint8_t { Value, Formula, Either };  // Either is never used
  NodeId node = 0;                                        // 0 while its formula is being read
  std::vector<Takes> arguments;
  bool used = false;
};

// The names of variables and definitions, by key.
struct Names {
  struct Entry {
    std::string spelling;
    Extent first;
    uint32_t uses = 0;
    bool declared = false;
    bool bound = false;
    bool defined = false;    // by `let`, so it is no variable
    bool local = false;      // bound inside the formula
    bool generated = false;  // by a subscript with an index

    // One that is written only in an empty range does not.
    bool occurs() const { return uses > 0 || declared || bound || defined || local; }
  };

  // The name's index, which is new if the name is.
  uint32_t intern(const Source& source, const std::string& spelling, Span span);
  Entry& operator[](uint32_t index) { return entries[index]; }
  const Entry& operator[](uint32_t index) const { return entries[index]; }

  NameTable keys;
  std::vector<Entry> entries;
  uint32_t spare = 0;  // how many are known to be no variables
};

// A typed text as it is written.
struct Tree {
  static constexpr NodeId kRoot = 1;

  Node& operator[](NodeId id) { return nodes.data()[id]; }
  const Node& operator[](NodeId id) const { return nodes.data()[id]; }

  NodeId add(Form form, Span span, uint32_t value = 0, Symbol symbol = Symbol::End);
  // Makes `child` the part of `parent` after `last`, and then the last.
  void append(NodeId parent, NodeId& last, NodeId child);
  // Puts a node in the place of `id`, with what stood there as its only child. Gives that child.
  NodeId wrap(NodeId id, Form form, uint32_t value = 0, Symbol symbol = Symbol::End);
  std::vector<NodeId> children(NodeId id) const;
  void setChildren(NodeId id, const std::vector<NodeId>& children);
  // A node and all below it, each before its children, from left to right.
  std::vector<NodeId> preorder(NodeId id) const;

  std::vector<Node> nodes = std::vector<Node>(kRoot + 1);
  std::vector<Gate> gates;
  Names names;
  NameTable words;  // and numbers, of values
  NameTable functionNames;
  std::vector<Function> functions;
  // The first fault that a check may mend. The rest is read all the same.
  std::optional<Error> fault;
  uint32_t leaves = 0;
  bool plain = true;          // it has nothing to evaluate
  bool novel = false;         // version 1.0 did not read it
  bool bindsTightly = false;  // some quantifier takes only the next term
};

}  // namespace perebor::typed

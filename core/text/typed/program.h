#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "formula/instance.h"
#include "text/source/name_table.h"
#include "text/source/token.h"

namespace perebor {

// A typed formula in postfix form. Variables get their numbers only once all names are known, so
// the parser cannot build into a Store as it goes.
struct Program {
  enum class Op : uint8_t {
    Name,
    Constant,
    Not,
    Binary,
    Gate,
    Define,
    Quantify,
    // The parser writes these out, with the help of its Template, before it returns.
    Pattern,
    Range,
    Big,
    Dots,
    List
  };
  struct Step {
    Op op;
    uint32_t value = 0;  // the index of a name, gate or quantifier, a constant, or a binary Symbol
  };

  enum class GateType {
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
  static bool isCounting(GateType type) {
    return type >= GateType::AtLeast && type <= GateType::Exactly;
  }
  struct Gate {
    GateType type;
    Span span;
    std::string name;        // in lower case
    uint64_t parameter = 0;  // the bound or the table
    uint32_t digits = 0;     // of the table
    uint32_t arity = 0;
  };

  struct Name {
    std::string spelling;
    Span first;
    uint32_t uses = 0;
    bool declared = false;
    bool bound = false;
    bool defined = false;    // by `let`, so it is no variable
    bool local = false;      // bound inside the formula
    bool generated = false;  // by a subscript with an index

    // One that is written only in an empty range does not.
    bool occurs() const { return uses > 0 || declared || bound || defined || local; }
  };

  // A row of quantifiers inside the formula.
  struct Quantifier {
    std::vector<Quantified> bound;  // over indexes of names
    Span span;
    size_t start = 0;  // of its formula's steps
  };

  // The name's index, which is new if the name is.
  uint32_t intern(const Source& source, const std::string& spelling, Span span);
  void negate();

  std::vector<Step> steps;
  std::vector<Gate> gates;
  NameTable keys;
  std::vector<Name> names;                        // by key
  std::optional<std::vector<uint32_t>> declared;  // in the order of `vars`
  std::vector<Quantified> prefix;                 // over indexes of names
  std::vector<Quantifier> quantifiers;
  std::vector<Parameter> parameters;
  uint32_t definitions = 0;
  bool novel = false;         // it has a parameter, a range, dots or an inner quantifier
  bool bindsTightly = false;  // some quantifier takes only the next term
};

void checkArity(const Source& source, const Program::Gate& gate);

Program parse(Source& source);
// Warns of names that are likely slips.
void checkNames(Source& source, const Program& program);

}  // namespace perebor

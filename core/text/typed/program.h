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
  enum class Op : uint8_t { Name, Constant, Not, Binary, Gate, Define };
  struct Step {
    Op op;
    uint32_t value = 0;  // a name's or gate's index, a constant, or a binary Symbol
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
    bool defined = false;  // by `let`, so it is no variable
  };

  std::vector<Step> steps;
  std::vector<Gate> gates;
  NameTable keys;
  std::vector<Name> names;                        // by key
  std::optional<std::vector<uint32_t>> declared;  // in the order of `vars`
  std::vector<Quantified> prefix;                 // over indexes of names
  bool engineering = false;  // uses +, a prime or an overline, so AB may mean a product
};

Program parse(Source& source);
// Warns of names that are likely slips.
void checkNames(Source& source, const Program& program);

}  // namespace perebor

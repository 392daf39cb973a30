#pragma once

#include "text/typed/program.h"

// What vars, let and the quantifiers make of their names, once those are written out.
namespace perebor::typed {

struct Listed {
  Quantified variable;
  Span span;
};

// The Variables `list` of a Vars, a Prefix or a Quantify.
void declare(const Source& source, Program& program, Form statement, const Node& list,
             const std::vector<Listed>& items);
void beginDefinition(const Source& source, const Program& program, uint32_t name, Span span);
void endDefinition(const Source& source, Program& program, uint32_t name, Span span);
// After the last formula. `declarationEnd` is where one more variable could be declared.
void settleNames(const Source& source, Program& program, size_t declarationEnd);

}  // namespace perebor::typed

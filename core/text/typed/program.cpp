#include "text/typed/program.h"

#include "support/limits.h"
#include "text/source/names.h"

namespace perebor {

uint32_t Program::intern(const Source& source, const std::string& spelling, Span span) {
  const uint32_t index = keys.add(keyOf(spelling));
  if (index < names.size()) return index;
  // One more may turn out to be the name of a definition.
  if (index - definitions > limits::kVariables) source.refuseVariables(span);
  names.push_back({spelling, span});
  return index;
}

void Program::negate() {
  if (steps.back().op == Op::Not) {
    steps.pop_back();
  } else {
    steps.push_back({Op::Not});
  }
}

void checkArity(const Source& source, const Program::Gate& gate) {
  using GateType = Program::GateType;
  const char* complaint = nullptr;
  if (gate.type == GateType::Ite && gate.arity != 3) {
    complaint = "{} takes 3 arguments (if, then, else), and has {}.";
  } else if ((gate.type == GateType::Implies || gate.type == GateType::Iff) && gate.arity != 2) {
    complaint = "{} takes 2 arguments, and has {}.";
  } else if (gate.type == GateType::Maj && gate.arity % 2 == 0) {
    complaint = "{} needs an odd number of arguments to avoid a tie, and has {}. Use atleast.";
  } else if (gate.type == GateType::Table && gate.arity > kMaxArity) {
    complaint = "{} takes at most 6 arguments, and has {}.";
  }
  if (complaint != nullptr) source.fail(gate.span, {complaint, source.at(gate.span), gate.arity});
  if (gate.type != GateType::Table) return;
  const uint32_t rows = 1U << gate.arity;
  // A table of fewer than 8 rows may be padded to a byte.
  const bool fits =
      rows < 8 ? gate.digits <= 2 && gate.parameter >> rows == 0 : gate.digits == rows / 4;
  if (fits) return;
  source.fail(gate.span, {"The table in {} has the wrong length. Its arguments give {} rows, and "
                          "each hexadecimal digit stands for 4.",
                          source.at(gate.span), rows});
}

}  // namespace perebor

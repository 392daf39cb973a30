#pragma once

#include <vector>

#include "text/typed/program.h"

namespace perebor::typed {

// Quantifiers of one kind inside a formula.
struct InnerBlock {
  bool universal;
  std::vector<Formula> bound;  // last first
  Formula body;
  Span span;
};

// The prenex form of `root`. Its first variables are the names in `order`, and the rest stand for
// the blocks. The program's prefix is over those variables.
Instance prenexTyped(Source& source, const Program& program, const std::vector<uint32_t>& order,
                     const Store& store, Formula root, const std::vector<InnerBlock>& blocks);

}  // namespace perebor::typed

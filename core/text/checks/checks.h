#pragma once

#include "text/indices/resolve.h"

namespace perebor::typed {

// A whole text, rewritten. One without a label is none.
struct Remedy {
  const char* label = nullptr;
  std::string text;
};

// Resolves the tree, and warns of each way in which the text may not say what its author meant, the
// likelier first. A fix is offered only if `read` takes the rewritten text. Gives the first.
Remedy check(Template& forms, void (*read)(Template&));

}  // namespace perebor::typed

#pragma once

#include "text/indices/resolve.h"

namespace perebor::typed {

// Warns of each way in which the text may not say what its author meant, the likelier first.
// A fix is offered only if `read` takes the rewritten text.
void check(Template& forms, void (*read)(Template&));

}  // namespace perebor::typed

#pragma once

#include "text/indices/resolve.h"

namespace perebor::typed {

// Warns of each way in which the text may not say what its author meant, the likelier first.
void check(Template& forms);

}  // namespace perebor::typed

#pragma once

#include "query/call/request.h"

namespace perebor {

// The instance that is counted, with the literals of the option `assume` made true: each a name
// after + or -. Call it once.
Instance& assumed(Request& request, bool mayProject = true);

Value modelsQuery(Request& request);
Value sampleQuery(Request& request);
Value marginalsQuery(Request& request);

}  // namespace perebor

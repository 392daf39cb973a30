#pragma once

#include "query/call/request.h"

namespace perebor {

Value writeExerciseQuery(Request& request);

}  // namespace perebor

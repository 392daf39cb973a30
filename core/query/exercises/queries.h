#pragma once

#include "query/call/request.h"

namespace perebor {

Value writeExerciseQuery(Request& request);
Value savingsExerciseQuery(Request& request);
Value agreeExerciseQuery(Request& request);
Value guessesExerciseQuery(Request& request);
Value anotherQuery(Request& request);

}  // namespace perebor

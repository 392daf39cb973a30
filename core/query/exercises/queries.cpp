#include "query/exercises/queries.h"

namespace perebor {

std::span<const Query> exerciseQueries() {
  static constexpr Query kQueries[] = {{"writeExercise", writeExerciseQuery}};
  return kQueries;
}

}  // namespace perebor

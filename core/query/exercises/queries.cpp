#include "query/exercises/queries.h"

namespace perebor {

std::span<const Query> exerciseQueries() {
  static constexpr Query kQueries[] = {{"writeExercise", writeExerciseQuery},
                                       {"savingsExercise", savingsExerciseQuery},
                                       {"agreeExercise", agreeExerciseQuery},
                                       {"guessesExercise", guessesExerciseQuery},
                                       {"another", anotherQuery}};
  return kQueries;
}

}  // namespace perebor

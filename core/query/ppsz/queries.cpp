#include "query/call/request.h"
#include "query/ppsz/problem.h"

namespace perebor {

std::span<const Query> ppszQueries() {
  static constexpr Query kQueries[] = {
      {"solve", ppsz::solveQuery},
      {"trace", ppsz::traceQuery},
      {"chance", ppsz::chanceQuery},
      {"ppszFormula", ppsz::formulaQuery},
      {"ppszTry", ppsz::tryQuery},
      {"ppszSurvivors", ppsz::survivorsQuery},
      {"ppszSolutions", ppsz::solutionsQuery},
      {"ppszFrozen", ppsz::frozenQuery},
      {"ppszTree", ppsz::frozenTreeQuery},
      {"ppszGuesses", ppsz::guessesQuery},
      {"ppszDerandomized", ppsz::derandomizedQuery},
      {"ppszHalving", ppsz::halvingQuery},
      {"ppszRound", ppsz::roundQuery},
      {"ppszRecurrence", ppsz::recurrenceQuery},
      {"tryExercise", ppsz::tryExerciseQuery},
      {"orderExercise", ppsz::orderExerciseQuery},
  };
  return kQueries;
}

}  // namespace perebor

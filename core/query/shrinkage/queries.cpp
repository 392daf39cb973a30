#include "query/shrinkage/queries.h"

namespace perebor {

std::span<const Query> shrinkageQueries() {
  static constexpr Query kQueries[] = {{"measure", measureQuery},
                                       {"analyze", analyzeQuery},
                                       {"tree", treeQuery},
                                       {"shrinkage", shrinkageQuery},
                                       {"concentration", concentrationQuery},
                                       {"agreement", agreementQuery},
                                       {"profile", profileQuery},
                                       {"simplify", simplifyQuery},
                                       {"outline", outlineQuery},
                                       {"treeExercise", treeExerciseQuery},
                                       {"rulesExercise", rulesExerciseQuery},
                                       {"goalExercise", goalExerciseQuery}};
  return kQueries;
}

}  // namespace perebor

#include "counting/cnf/count_cnf.h"

#include "counting/cnf/counter.h"

namespace perebor {
namespace {

// Scales each variable's two weights to coprime integers, so that the search needs no fractions.
// Returns the denominator that this takes out.
BigInt applyWeights(const std::vector<std::pair<Lit, Fraction>>& listed, sat::Problem& problem) {
  const Fraction one{1, 1};
  std::vector<const Fraction*> fractions(2 * size_t{problem.variables()}, &one);
  for (const auto& [lit, weight] : listed) fractions[lit.code()] = &weight;
  Product denominator;
  for (Var var = 0; var < problem.variables(); ++var) {
    const Fraction& high = *fractions[2 * var];
    const Fraction& low = *fractions[2 * var + 1];
    if (problem.isHidden(var) || &high == &low) continue;
    BigInt ifTrue = high.numerator * low.denominator;
    BigInt ifFalse = low.numerator * high.denominator;
    const BigInt common = ifTrue == ifFalse ? ifTrue : gcd(abs(ifTrue), abs(ifFalse));
    const Fraction scale = lowestTerms({common, high.denominator * low.denominator});
    problem.factor.times(scale.numerator);
    denominator.times(scale.denominator);
    if (ifTrue == ifFalse) continue;
    if (ifTrue.is_zero() || ifFalse.is_zero()) problem.clauses.add({Lit(var, ifFalse.is_zero())});
    problem.roles[var] = sat::Role::Weighted;
    problem.weights.resize(fractions.size(), 1);
    problem.weights[2 * var] = ifTrue / common;
    problem.weights[2 * var + 1] = ifFalse / common;
  }
  BigInt result;
  denominator.addTo(result);
  return result;
}

}  // namespace

CnfCount countCnf(const Cnf& cnf, const std::optional<std::vector<Var>>& projection,
                  const std::optional<std::vector<std::pair<Lit, Fraction>>>& weights,
                  Monitor& monitor, const CnfCountOptions& options) {
  sat::Problem problem = sat::problemOf(cnf, projection ? sat::Role::Hidden : sat::Role::Plain);
  if (projection) {
    for (const Var var : *projection) problem.roles[var] = sat::Role::Plain;
  }
  BigInt denominator = weights ? applyWeights(*weights, problem) : 1;
  cnf::Counter counter(std::move(problem), cnf.xors, options, monitor);
  for (uint64_t work = options.firstTurn;; work = cnf::nextTurn(work)) {
    std::optional<BigInt> numerator = counter.takeTurn(work);
    if (!numerator) continue;
    CnfCount result = counter.statistics();
    result.value = lowestTerms({std::move(*numerator), std::move(denominator)});
    return result;
  }
}

}  // namespace perebor

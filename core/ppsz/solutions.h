#pragma once

#include <optional>
#include <span>
#include <vector>

#include "formula/cnf.h"
#include "ppsz/trace.h"
#include "support/bigint.h"
#include "support/monitor.h"

// Questions about sat(F) that the analysis asks and the algorithms cannot. They are answered by the
// practical solver and counter.
namespace perebor::ppsz {

// S(F_a).
BigInt countSolutions(const Cnf& cnf, std::span<const Lit> a, Monitor& monitor);
// The same as a test for PEREBOR_ASSERT, which must not advance the run's monitor.
bool leavesExactly(const Cnf& cnf, std::span<const Lit> a, const BigInt& solutions);

// S(F_a) at the start of a try, and after each of its steps.
std::vector<BigInt> survivingSolutions(const Cnf& cnf, std::span<const Step> steps,
                                       Monitor& monitor);

// Some solution that extends a.
std::optional<Assignment> findSolution(const Cnf& cnf, std::span<const Lit> a, Monitor& monitor);

// Distinct solutions: all of them, or `most` if there are more.
std::vector<Assignment> listSolutions(const Cnf& cnf, size_t most, Monitor& monitor);

// The length of the shortest prefix of a that no solution extends, if there is one.
std::optional<size_t> lastSolutionLost(const Cnf& cnf, std::span<const Lit> a, Monitor& monitor);

}  // namespace perebor::ppsz

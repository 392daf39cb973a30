#include "ppsz/ppsz.h"

#include <numeric>

namespace perebor::ppsz {

Try drawTry(uint32_t variables, Random& random) {
  Try drawn{Order(variables), Bits(variables)};
  std::iota(drawn.order.begin(), drawn.order.end(), 0);
  random.shuffle(drawn.order);
  for (uint32_t i = 0; i < variables; ++i) drawn.bits[i] = random.bit();
  return drawn;
}

PpszResult ppsz(Modify& modify, uint64_t seed, uint64_t tries) {
  Random random(seed);
  PpszResult result;
  while (result.tries < tries) {
    modify.progress().tries = result.tries++;
    Try drawn = drawTry(modify.formula().variables(), random);
    if (modify.run(drawn.order, drawn.bits) != Outcome::Solution) continue;
    result.solution = modify.formula().assignment();
    drawn.bits.resize(modify.guesses().size());
    result.winner = std::move(drawn);
    break;
  }
  return result;
}

}  // namespace perebor::ppsz

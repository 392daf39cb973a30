#include <gtest/gtest.h>

#include <fstream>
#include <sstream>
#include <string>

#include "ppsz/ppsz.h"
#include "ppsz/trace.h"
#include "text/read.h"

namespace perebor::ppsz {
namespace {

// tests/node/ppsz.test.mjs holds WebAssembly to the same file.
TEST(Seed, GivesTheStoredTraces) {
  std::stringstream file;
  file << std::ifstream("tests/vectors/ppsz-seeds.cnf").rdbuf();
  const Cnf cnf = read(file.str()).cnf.value();
  int checked = 0;
  for (std::string line; std::getline(file, line);) {
    if (!line.starts_with("c trace ")) continue;
    uint64_t seed = 0;
    unsigned tau = 0;
    std::istringstream(line.substr(8)) >> seed >> tau;
    Monitor monitor;
    Modify modify(cnf, tau, monitor);
    Random random(seed);
    const Try drawn = drawTry(cnf.variables, random);

    std::ostringstream written;
    written << "c trace " << seed << ' ' << tau;
    for (const Step& step : trace(modify, drawn.order, drawn.bits).steps) {
      written << ' ' << step.literal.dimacs();
      for (const uint32_t clause : step.reason) written << ':' << clause + 1;
    }
    EXPECT_EQ(written.str(), line);
    ++checked;
  }
  EXPECT_EQ(checked, 8);
}

}  // namespace
}  // namespace perebor::ppsz

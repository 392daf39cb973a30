#include "families/families.h"

#include <gtest/gtest.h>

#include <bit>
#include <functional>

#include "qbf/game/game.h"
#include "qbf_oracle.h"
#include "text/read.h"

namespace perebor {
namespace {

Instance generated(std::string_view name, const Parameters& parameters) {
  for (const Family& family : families()) {
    if (name != family.name) continue;
    Instance instance = read(family.generate(parameters));
    instance.formula();
    return instance;
  }
  throw Error(Fault::Usage, std::string(name));
}

void expectFunction(const Instance& instance, const std::function<bool(unsigned)>& expected) {
  for (unsigned point = 0; point >> instance.variables == 0; ++point) {
    ASSERT_EQ(oracle::value(instance.store, *instance.root, point), expected(point)) << point;
  }
}

uint64_t modelsOf(const Instance& instance) {
  return oracle::count(instance.store, *instance.root, instance.variables);
}

TEST(Families, ReadWithoutWarningsAtTheirDefaultsAndAtTheLeastN) {
  for (const Family& family : families()) {
    for (const uint32_t n : {family.n.least, family.n.initial({})}) {
      Parameters p{.n = n};
      if (family.k.label != nullptr) p.k = family.k.initial(p);
      if (family.size.label != nullptr) p.size = family.size.initial(p);
      EXPECT_TRUE(generated(family.name, p).warnings.empty()) << family.name << " " << n;
    }
  }
}

TEST(Families, RandomFormulasHaveTheirSizeAndAreNeverConstant) {
  for (const char* name : {"demorgan", "xor", "threshold", "table"}) {
    for (uint32_t seed = 0; seed < 48; ++seed) {
      const Parameters p{1 + seed % 6, 1 + 3 * seed, 3 + seed % 4, seed};
      const Instance instance = generated(name, p);
      EXPECT_EQ(instance.variables, p.n);
      EXPECT_EQ(instance.store.size(*instance.root), p.size);
      EXPECT_NE(modelsOf(instance) % (1U << p.n), 0) << name << " " << seed;
    }
  }
}

TEST(Families, ClassicFunctions) {
  for (uint32_t n = 1; n <= 8; ++n) {
    const auto odd = [](unsigned x) { return std::popcount(x) % 2 == 1; };
    expectFunction(generated("parity", {n}), odd);
    expectFunction(generated("xor-chain", {n}), odd);
    expectFunction(generated("majority", {n}),
                   [&](unsigned x) { return 2 * static_cast<unsigned>(std::popcount(x)) > n; });
  }
  const Instance parity = generated("parity", {256});
  EXPECT_EQ(parity.store.size(*parity.root), 256 * 256);
  expectFunction(generated("tribes", {.n = 7, .k = 3}),
                 [](unsigned x) { return x % 8 == 7 || x / 8 % 8 == 7 || x >= 64; });
  expectFunction(generated("andreev", {.n = 9, .k = 2}), [](unsigned x) {
    const int row = std::popcount(x & 0x3) % 2 + 2 * (std::popcount(x & 0x1c) % 2);
    return (x >> (5 + row) & 1) != 0;
  });
  EXPECT_THROW(generated("andreev", {.n = 5, .k = 2}), Error);
}

TEST(Families, Cnfs) {
  for (uint64_t seed = 0; seed < 10; ++seed) {
    const Instance random = generated("kcnf", {6, 120, 3, seed});
    EXPECT_EQ(random.cnf->clauses.size(), 120);
    for (const Clause c : random.cnf->clauses) {
      EXPECT_TRUE(c.size() == 3 && c[0].var() < c[1].var() && c[1].var() < c[2].var());
    }
    EXPECT_EQ(modelsOf(random), 0);
    EXPECT_GE(modelsOf(generated("planted", {6, 120, 3, seed})), 1);
  }
  const Instance pigeons = generated("pigeonhole", {3});
  EXPECT_EQ(pigeons.cnf->clauses.size(), 4 + 3 * 6);
  EXPECT_EQ(modelsOf(pigeons), 0);
  EXPECT_THROW(generated("kcnf", {2, 1, 3}), Error);
}

TEST(Families, Games) {
  const auto valueOf = [](const Instance& game) {
    return oracle::gameValue(game.store, *game.root, *game.prefix);
  };
  for (uint32_t n = 1; n <= 10; ++n) {
    EXPECT_EQ(valueOf(generated("take-away", {n})), n % 3 != 0) << n;
    const Instance bounded = generated("bounded-qbf", {.n = 9, .k = n, .seed = n});
    EXPECT_EQ(qbf::occurrenceBound(bounded.store, *bounded.root), n);
  }
  EXPECT_TRUE(valueOf(generated("equality-chain", {4})));
}

}  // namespace
}  // namespace perebor

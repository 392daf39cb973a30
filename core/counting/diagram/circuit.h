#pragma once

#include <span>
#include <vector>

#include "formula/instance.h"

namespace perebor::diagram {

using Numbers = std::vector<uint32_t>;

// 0, 1, …, end − 1.
Numbers upTo(size_t end);
// Sorts by the items' keys, and keeps equal ones in their order.
void sortBy(Numbers& items, const Numbers& keys);

// Twice a gate's number, and one more for its negation. So a literal's code is its wire.
using Wire = uint32_t;

struct Gate {
  enum class Type : uint8_t { Variable, And, Xor, Table, Threshold };
  Type type = Type::Variable;
  Numbers inputs{};                // wires
  uint64_t parameter = 0;          // the table, or the bound
  std::vector<int64_t> weights{};  // of a threshold
};

// An instance as a conjunction, over gates of any number of inputs. A sum is one gate, and so are
// binary clauses that say that at most one of several literals is true.
struct Circuit {
  explicit Circuit(const Instance& instance);

  uint32_t size() const { return static_cast<uint32_t>(gates.size()); }

  uint32_t variables;
  std::vector<Gate> gates;  // first the variables, and then each gate after its inputs
  Numbers conjuncts;        // wires
  bool negated = false;     // the instance is the negation of the conjunction
  uint64_t wires = 0;       // the inputs of all gates

 private:
  Wire add(Gate gate);
  void read(const Cnf& cnf);
  void read(const Store& store, Formula root);
  void distribute();
  void joinExclusions();
};

}  // namespace perebor::diagram

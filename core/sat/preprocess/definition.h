#pragma once

#include <optional>
#include <vector>

#include "formula/cnf.h"

namespace perebor::sat {

// Whether some clauses of a variable define it. They do if, with that variable struck out, they
// have no model: every assignment to the others then leaves one of them to force it.
class DefinitionFinder {
 public:
  static constexpr uint32_t kMostClauses = 64;

  explicit DefinitionFinder(uint32_t variables) : columns_(variables) {}

  void start(Var var);
  // Clauses are numbered from 0 as they are added. Those that do not fit are ignored.
  void add(Clause clause);
  void skip() { ++added_; }
  // A set of clauses that define the variable, if a short search finds one.
  std::optional<uint64_t> find();
  uint32_t work() const { return (1 + steps_) * (1 + static_cast<uint32_t>(rows_.size()) / 8); }

 private:
  struct Row {
    uint64_t positive = 0;
    uint64_t negative = 0;
    uint32_t number = 0;
  };
  // The clauses that refute an assignment, and the variables of it that they need.
  struct Refutation {
    uint64_t clauses;
    uint64_t columns;
  };

  std::optional<Refutation> refute(uint64_t ones, uint64_t zeros);

  Var defined_ = 0;
  uint32_t added_ = 0;
  uint32_t steps_ = 0;
  std::vector<Row> rows_;
  std::vector<Var> variables_;
  std::vector<uint8_t> columns_;  // from 1
};

}  // namespace perebor::sat

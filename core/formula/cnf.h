#pragma once

#include <initializer_list>
#include <span>
#include <vector>

#include "formula/literal.h"

namespace perebor {

using Clause = std::span<const Lit>;

// A list of clauses in two flat arrays, so that a large file costs no allocation a clause.
class Clauses {
 public:
  class Iterator {
   public:
    Iterator(const Clauses& list, size_t index) : list_(&list), index_(index) {}
    Clause operator*() const { return (*list_)[index_]; }
    void operator++() { ++index_; }
    bool operator==(const Iterator&) const = default;

   private:
    const Clauses* list_;
    size_t index_;
  };

  void add(Clause clause);
  void add(std::initializer_list<Lit> clause) { add(Clause(clause.begin(), clause.size())); }

  size_t size() const { return starts_.size() - 1; }
  bool empty() const { return starts_.size() == 1; }
  size_t literalCount() const { return literals_.size(); }
  Clause operator[](size_t i) const {
    return {literals_.data() + starts_[i], starts_[i + 1] - starts_[i]};
  }
  Iterator begin() const { return {*this, 0}; }
  Iterator end() const { return {*this, size()}; }

 private:
  std::vector<Lit> literals_;
  std::vector<uint32_t> starts_{0};
};

// Clauses are as written: they may be empty, repeat a literal, or hold both x and ¬x.
struct Cnf {
  uint32_t variables = 0;
  Clauses clauses;
  Clauses xors;  // each says that the xor of its literals is true
};

// A value for every variable.
using Assignment = std::vector<bool>;

}  // namespace perebor

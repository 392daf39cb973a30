#pragma once

#include <span>
#include <string>
#include <vector>

#include "text/typed/template.h"

namespace perebor {

// Some consecutive terms beside dots: their shape, and their names from left to right.
struct Outline {
  std::string shape;
  std::vector<uint32_t> leaves;
  std::vector<Pattern> names;
};

class Outliner {
 public:
  Outliner(const Scope& scope, const Program& program, const Template& forms,
           const std::vector<Term>& terms, Span dots)
      : scope_(scope), program_(program), forms_(forms), terms_(terms), span_(dots) {}

  Outline of(std::span<const uint32_t> parts) const;
  // Whether they differ in their subscripts at most.
  bool alike(Outline& a, Outline& b) const;
  // Fails if what keeps them from being alike is a bound that was never declared.
  void checkBounds(const Outline& left, const Outline& right) const;

 private:
  using Op = Program::Op;

  void readAlike(Outline& outline, const Outline& other, size_t i) const;

  const Scope& scope_;
  const Program& program_;
  const Template& forms_;
  const std::vector<Term>& terms_;
  Span span_;
};

}  // namespace perebor

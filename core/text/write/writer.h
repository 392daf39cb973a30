#pragma once

#include <span>
#include <string>
#include <vector>

#include "formula/node_map.h"
#include "text/write/write.h"

namespace perebor {

// Appends names, prefixes and formulas of one instance to a text, up to a length.
class Writer {
 public:
  Writer(const Instance& instance, Style style, size_t maxLength);

  bool full() const { return text_.size() > maxLength_; }
  void add(std::string_view text) { text_ += text; }
  // A word of the syntax, such as `let` or `maj`.
  void keyword(std::string_view word);
  void name(std::string_view spelling);
  std::string spellingOf(Var var) const;
  void prefix(std::span<const Quantified> prefix);
  void formula(Formula root);
  void clauses(const Cnf& cnf);

  // From now on, ¬a ⊕ b is written a ↔ b.
  void showEquivalences() { equivalences_ = true; }
  // From now on, f is written as `spelling`.
  void abbreviate(Formula f, std::string spelling);

  // Ends in "…" if it is full.
  std::string take();

 private:
  struct Frame {
    Formula f;
    uint8_t next = 0;
    bool bracketed = false;
  };

  bool isAtom(Formula f) const;
  void atom(Formula f);
  void literal(Lit lit);
  void openTable(Formula f);
  void infix(Kind kind);

  const Instance& instance_;
  Style style_;
  size_t maxLength_;
  bool equivalences_ = false;
  std::span<const std::string> typedNames_;  // where the instance's own could not be read back
  NodeMap<uint32_t> abbreviated_;
  std::vector<std::pair<Formula, std::string>> abbreviations_;
  std::string text_;
};

}  // namespace perebor

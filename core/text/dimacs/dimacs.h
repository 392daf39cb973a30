#pragma once

#include "formula/instance.h"
#include "text/source/scanner.h"

namespace perebor {

// The clauses and quantifiers are read in dimacs.cpp, and the comments that carry meaning in
// dimacs_comments.cpp.
class DimacsReader {
 public:
  explicit DimacsReader(Source& source) : source_(source), in_(source.text()) {}
  Instance run();

 private:
  // What the numbers up to the next 0 belong to.
  enum class List { None, Clause, Xor, Exists, Forall };
  struct Weight {
    Lit lit;
    Fraction value;
    Span span;
  };
  struct Label {
    Var var;
    Span name;
    bool prose;  // perhaps, as in "c 20 variables"
  };

  bool line();
  void header();
  void start(List list, Span span);
  void numbers();
  void endList();
  Lit literal(int64_t number, Span span);
  void checkHeader();
  void checkTrailer();
  [[noreturn]] void rejectWord();

  void comment();
  void countType();
  void show();
  void weight();
  void label();
  void applyCountType();
  void applyWeights();
  void applyLabels();

  Source& source_;
  Scanner in_;
  Instance instance_;
  Cnf cnf_;
  std::optional<Span> header_;
  std::optional<int64_t> declaredClauses_;
  Span declaredVariablesSpan_;
  Span declaredClausesSpan_;
  std::optional<Span> extraNumber_;
  Span highest_;  // where the highest variable stands, until there is a header

  List list_ = List::None;
  std::vector<Lit> literals_;
  std::vector<Quantified> bound_;
  std::vector<uint8_t> isBound_;
  std::optional<Span> firstQuantifier_;
  std::optional<Span> firstEmptyClause_;

  std::optional<Span> type_;
  std::optional<Span> firstShow_;
  std::vector<uint8_t> shown_;
  std::vector<Weight> weights_;
  std::vector<Label> labels_;
  bool sawIndependent_ = false;
  bool sawCachet_ = false;
};

bool isDimacs(std::string_view text);
Instance readDimacs(Source& source);  // and QDIMACS

}  // namespace perebor

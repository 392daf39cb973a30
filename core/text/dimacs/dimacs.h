#pragma once

#include "formula/instance.h"
#include "text/source/scanner.h"

namespace perebor {

inline constexpr const char* kMaxSatRefusal =
    "WCNF, the format of weighted MaxSAT, is not supported. For a weighted count use p cnf with "
    "c p weight lines.";
inline constexpr const char* kCardinalityRefusal =
    "p cnf+, which is DIMACS with cardinality constraints, is not read. Encode them as clauses, or "
    "write atmost(2; a, b, c).";

// The clauses and quantifiers are read in dimacs.cpp, and the other lines in the files beside it.
class DimacsReader {
 public:
  explicit DimacsReader(Source& source) : source_(source), in_(source.text()) {}
  Instance run();

 private:
  enum class Header { Cnf, Dnf, Pcnf, Wcnf };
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
  // A line that is read once the whole file is known.
  struct Line {
    Span mark;
    Scanner rest;
  };
  struct Change {
    Span span;
    std::string text;
  };

  bool plainClause();
  bool line();
  Header headerKind();
  void header();
  void start(List list, Span span);
  void numbers();
  void endList();
  Lit literal(int64_t number, Span span);
  std::vector<Change> missingZeros() const;
  [[noreturn]] void rejectList(Span span, const Message& message, const Edit& edit = {}) const;
  void checkHeader();
  void checkTrailer();
  Formula disjunctionOfTerms();
  [[noreturn]] void rejectWord();
  void tolerate(Span span, const char* what);

  void comment(size_t lineStart);
  void directive(size_t from, bool marked);
  void countType();
  void show(Span mark);
  void label();
  void applyCountType();
  void applyLabels();

  Fraction weightAt(Span span) const;
  void weight();
  void weightList(Span mark);
  void spreadWeightList();
  void multiplier();
  void applyWeights();

  Change joined(const std::vector<Change>& changes) const;
  void offer(Span span, const Message& message, const char* label, std::vector<Change> changes,
             bool projects, bool weighs);
  void warnOfUnknown();
  void warnOfIndependent();
  std::vector<Change> honouredCachetLines() const;
  void warnOfCachet();

  Source& source_;
  Scanner in_;
  Instance instance_;
  Cnf cnf_;
  Header kind_ = Header::Cnf;
  std::optional<Span> header_;
  std::optional<int64_t> declaredClauses_;
  Span declaredVariablesSpan_;
  Span declaredClausesSpan_;
  std::optional<Span> extraNumber_;
  Span highest_;  // where the highest variable stands, until there is a header

  List list_ = List::None;
  std::vector<Lit> literals_;
  std::vector<Lit> plain_;  // room for plainClause()
  std::vector<Quantified> bound_;
  std::vector<uint8_t> isBound_;
  std::optional<Span> firstQuantifier_;
  std::optional<Span> firstEmptyClause_;

  std::optional<Span> type_;
  std::optional<Span> firstShow_;
  std::vector<uint8_t> shown_;
  std::vector<Weight> weights_;
  std::vector<Label> labels_;
  std::optional<Line> weightList_;
  std::optional<Span> multiplier_;
  std::vector<Line> independent_;
  std::vector<Line> cachet_;
  std::vector<Change> unknown_;  // each with the directive that it nearly is, if any
  std::vector<const char*> tolerated_;
};

bool isDimacs(std::string_view text);
Instance readDimacs(Source& source);  // with QDIMACS, p dnf, p pcnf and p wcnf

}  // namespace perebor

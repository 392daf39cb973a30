#include "text/dimacs/dimacs.h"

#include <algorithm>

#include "support/limits.h"
#include "support/plural.h"
#include "text/source/building.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

// "p cnf", or "p wcnf 3 2" and the like. "p or 1" is a typed formula.
bool atHeader(Scanner in, std::string_view text) {
  if (!in.takeWord("p")) return false;
  if (in.takeWord("cnf")) return true;
  const Span word = in.name();
  const std::string_view kind = text.substr(word.from, word.to - word.from);
  return kind.size() > 1 && !symbolSpelled(kind) && in.integer();
}

// Two numbers in a row are never part of a typed formula.
bool atNumbers(Scanner in) {
  const bool marked = in.takeWord("e") || in.takeWord("a") || in.takeWord("x");
  if (!marked && (in.peek() | 32) == 'x') in.skipCharacter();
  if (!in.integer()) return false;
  while (in.take('\n')) {
  }
  return in.integer().has_value();
}

}  // namespace

bool isDimacs(std::string_view text) {
  bool onlyComments = true;
  for (Scanner in(text); in.peek() != 0; in.skipLine()) {
    if (atHeader(in, text) || (onlyComments && atNumbers(in))) return true;
    onlyComments &= in.peek() == '\n' || (in.peek() | 32) == 'c';
  }
  return false;
}

DimacsReader::Header DimacsReader::headerKind() {
  if (in_.takeWord("cnf")) return Header::Cnf;
  if (in_.takeWord("dnf")) return Header::Dnf;
  if (in_.takeWord("pcnf")) return Header::Pcnf;
  const Span kind = in_.word();
  if (!isWord(source_.at(kind), "wcnf")) {
    source_.fail(kind, {"The header p {} is not supported: only p cnf, dnf, pcnf and wcnf are.",
                        source_.at(kind)});
  }
  // MaxSAT has this header too, and no w lines.
  for (Scanner in(source_.text()); kind_ != Header::Wcnf && !in.takeWord("w"); in.skipLine()) {
    if (in.peek() == 0) source_.fail(kind, kMaxSatRefusal);
  }
  return Header::Wcnf;
}

void DimacsReader::header() {
  const size_t from = in_.word().from;
  const Header kind = headerKind();
  in_.peek();
  const size_t first = in_.position();
  const std::optional<int64_t> variables = in_.integer();
  const Span variablesSpan{first, in_.position()};
  in_.peek();
  const size_t second = in_.position();
  const std::optional<int64_t> clauses = in_.integer();
  const Span span{from, in_.position()};
  if (variables.value_or(-1) < 0 || (clauses ? *clauses < 0 : !in_.atLineEnd())) {
    source_.fail(span, "A header gives the numbers of variables and clauses, as in p cnf 3 2.");
  }
  if (*variables > limits::kVariables) source_.refuseVariables(variablesSpan);
  const bool late = list_ != List::None || !cnf_.clauses.empty() || !cnf_.xors.empty();
  if (header_ && (late || *variables != cnf_.variables || kind != kind_)) {
    source_.fail(span, {"This is a second header, after the one on line {}. A file holds one "
                        "formula.",
                        source_.lineOf(header_->from)});
  }
  if (late) source_.fail(span, "The header must come before the clauses.");
  if (kind == Header::Wcnf && !cachet_.empty()) {
    source_.fail(span, "The header must come before the w lines.");
  }
  if (header_) tolerate(span, "a repeated header");
  kind_ = kind;
  const uint32_t highest = cnf_.variables;
  cnf_.variables = static_cast<uint32_t>(*variables);
  header_ = span;
  declaredClauses_ = clauses;
  declaredVariablesSpan_ = variablesSpan;
  declaredClausesSpan_ = {second, span.to};
  if (highest > 0) literal(highest, highest_);

  // Projected files may add how many variables they show. Longer tails are clauses.
  Scanner ahead = in_;
  if (ahead.integer().value_or(0) > 0 && ahead.atLineEnd()) extraNumber_ = in_.word();
}

Lit DimacsReader::literal(int64_t number, Span span) {
  const int64_t variable = number < 0 ? -number : number;
  if (variable > cnf_.variables) {
    if (header_) {
      const std::string needed = std::to_string(variable);
      if (variable > limits::kVariables) {
        source_.fail(span, {"The variable {} is out of range: the header declares {}.",
                            source_.at(span), cnf_.variables});
      }
      source_.fail(span,
                   {"This is variable {}, but the header declares {}.", needed, cnf_.variables},
                   {"Declare {} variables", declaredVariablesSpan_, needed});
    }
    if (variable > limits::kVariables) source_.refuseVariables(span);
    cnf_.variables = static_cast<uint32_t>(variable);
    highest_ = span;
  }
  return Lit::fromDimacs(static_cast<int>(number));
}

void DimacsReader::start(List list, Span span) {
  if (list_ != List::None) {
    rejectList(span, "The list before this line does not end with 0.",
               {"Add the 0", {span.from, span.from}, "0\n"});
  }
  list_ = list;
  if (list == List::Xor && kind_ == Header::Dnf) source_.fail(span, "p dnf has no xor lines.");
  if (list == List::Xor) return;
  if (!cnf_.clauses.empty() || !cnf_.xors.empty()) {
    source_.fail(span, "Quantifier lines must come before the clauses.");
  }
  if (!firstQuantifier_) firstQuantifier_ = span;
}

void DimacsReader::endList() {
  if (list_ == List::Xor) cnf_.xors.add(literals_);
  if (list_ == List::Clause) cnf_.clauses.add(literals_);
  literals_.clear();
  list_ = List::None;
}

// As many numbers as the line has.
void DimacsReader::numbers() {
  while (true) {
    in_.peek();
    const size_t from = in_.position();
    const std::optional<int64_t> number = in_.integer();
    if (!number) return;
    const Span span{from, in_.position()};
    if (list_ == List::None) {
      list_ = List::Clause;
      if (*number == 0 && !firstEmptyClause_) firstEmptyClause_ = span;
    }
    if (*number == 0) {
      endList();
      continue;
    }
    const bool quantifying = list_ == List::Exists || list_ == List::Forall;
    if (quantifying && header_ && *number > cnf_.variables) {
      // No clause can hold it, so it cannot change the answer.
      source_.warn(Source::Topic::Unused, span,
                   {"Variable {} is ignored, since the header declares only {}.", source_.at(span),
                    cnf_.variables});
      continue;
    }
    const Lit lit = literal(*number, span);
    if (!quantifying) {
      literals_.push_back(lit);
      continue;
    }
    if (!lit.positive()) {
      rejectList(span, "A quantifier line lists variables without signs, and ends with 0.");
    }
    if (lit.var() >= isBound_.size()) isBound_.resize(lit.var() + 1);
    if (isBound_[lit.var()] != 0) rejectList(span, {"Variable {} is bound twice.", *number});
    isBound_[lit.var()] = 1;
    bound_.push_back({lit.var(), list_ == List::Forall});
  }
}

void DimacsReader::rejectWord() {
  const Span word = in_.word();
  const std::string_view text = source_.at(word);
  if (listed("r d ", text)) {
    source_.fail(word, "Random and dependency quantifiers (r and d lines) are not supported.");
  }
  if (text == "h" && in_.integer()) source_.fail(word, kMaxSatRefusal);
  if (text == "<=" || text == ">=") source_.fail(word, kCardinalityRefusal);
  if (text == "vp")
    source_.fail(word, "Write a projection as c p show.", {"Write {}", word, "c p show"});
  source_.fail(word, {"{} is not a literal. A clause is whole numbers with spaces between them and "
                      "0 at the end, and a comment starts with c.",
                      text});
}

// For what has one meaning, but stops other tools. Each kind is said once.
void DimacsReader::tolerate(Span span, const char* what) {
  if (std::find(tolerated_.begin(), tolerated_.end(), what) != tolerated_.end()) return;
  tolerated_.push_back(what);
  source_.warn(Source::Topic::File, span,
               {"The competition's format does not allow {}, so other tools may refuse it.", what});
}

// Reads a line that is one faultless clause in ASCII, many times faster than line() would. On any
// other it reads nothing.
bool DimacsReader::plainClause() {
  constexpr size_t kLongest = 256;
  const std::string_view rest = in_.rest();
  const char* at = rest.data();
  const char* const end = at + rest.size();
  const uint32_t variables = cnf_.variables;
  if (list_ != List::None) return false;
  if (plain_.empty()) plain_.resize(kLongest);
  Lit* const literals = plain_.data();
  size_t size = 0;
  for (;; ++size) {
    while (at != end && (*at == ' ' || *at == '\t')) ++at;
    const bool negative = at != end && *at == '-';
    if (negative) ++at;
    const char* const digits = at;
    uint32_t number = 0;
    for (; at != end && *at >= '0' && *at <= '9' && number <= variables; ++at) {
      number = 10 * number + (*at - '0');
    }
    if (at == digits || at == end || number > variables) return false;
    if (number == 0) break;
    if (size == kLongest || (*at != ' ' && *at != '\t')) return false;
    literals[size] = Lit(number - 1, !negative);
  }
  while (at != end && *at == ' ') ++at;
  if (at != end && *at == '\r') ++at;
  if (size == 0 || at == end || *at != '\n') return false;
  cnf_.clauses.add(Clause(literals, size));
  in_.skipBytes(at + 1 - rest.data());
  return true;
}

// Reads a line, or the part of it before a comment. False at the end of the formula.
bool DimacsReader::line() {
  const char32_t first = in_.peek();
  const Span mark{in_.position(), plainAt(source_.text(), in_.position()).end};
  const bool started = header_ || list_ != List::None || !cnf_.clauses.empty();
  if (first == 0 || (first == '%' && started)) return false;
  if (in_.take('\n')) return true;
  if (in_.takeWord("c")) {
    comment(mark.from);
    in_.skipLine();
  } else if (in_.takeWord("cp")) {
    directive(mark.from, false);
    in_.skipLine();
  } else if ((first | 32) == 'c' || first == '%' || first == '#' || first == '/') {
    if ((first | 32) != 'c') tolerate(mark, "a comment that does not start with c");
    in_.skipLine();
  } else if (in_.takeWord("w")) {
    kind_ == Header::Wcnf ? weight() : cachet_.push_back({mark, in_});
    in_.skipLine();
  } else if (kind_ == Header::Pcnf && in_.takeWord("vp")) {
    show(mark);
  } else if (Scanner(in_).takeWord("p")) {
    header();
  } else if (in_.takeWord("e") || in_.takeWord("a")) {
    start((first | 32) == 'a' ? List::Forall : List::Exists, mark);
  } else if ((first | 32) == 'x') {
    in_.skipCharacter();
    start(List::Xor, mark);
  } else {
    numbers();
    if (in_.position() == mark.from) rejectWord();
  }
  return true;
}

// SATLIB puts a lone 0 after the %.
void DimacsReader::checkTrailer() {
  const size_t percent = in_.position();
  for (in_.skipLine(); in_.peek() != 0; in_.skipLine()) {
    if (in_.atLineEnd() || in_.takeWord("0")) continue;
    source_.warn(
        Source::Topic::Doubt, {percent, percent + 1},
        "% ends a DIMACS file, so the lines after it are ignored. A comment starts with c.",
        {"Write {}", {percent, plainAt(source_.text(), percent).end}, "c "});
    return;
  }
}

// A 0 for each line that ends without one, if the header then has the right number of clauses.
// Where it gives no number, no line may have a 0.
std::vector<DimacsReader::Change> DimacsReader::missingZeros() const {
  std::vector<Change> zeros;
  int64_t clauses = 0;
  for (Scanner in(source_.text()); in.peek() != 0; in.skipLine()) {
    if (in.peek() == '%' && clauses > 0) break;
    const bool quantifies = in.takeWord("a") || in.takeWord("e");
    if ((in.peek() | 32) == 'x') in.skipCharacter();
    std::optional<size_t> open;
    while (const std::optional<int64_t> number = in.integer()) {
      if (!open && !quantifies) ++clauses;
      open = *number == 0 ? std::nullopt : std::optional(in.position());
    }
    if (open) zeros.push_back({{*open, *open}, " 0"});
  }
  const auto ended = static_cast<int64_t>(zeros.size());
  if (declaredClauses_ ? clauses != *declaredClauses_ : clauses > ended || ended < 2) zeros.clear();
  return zeros;
}

void DimacsReader::rejectList(Span span, const Message& message, const Edit& edit) const {
  const std::vector<Change> zeros = missingZeros();
  if (zeros.empty() || zeros[0].span.from > span.from) source_.fail(span, message, edit);
  const Change fix = joined(zeros);
  source_.fail(span, message, {"End each line with 0", fix.span, fix.text});
}

void DimacsReader::checkHeader() {
  const size_t found = cnf_.clauses.size() + cnf_.xors.size();
  const std::string count = std::to_string(found);
  const bool agrees = declaredClauses_ == static_cast<int64_t>(found);
  if (const std::vector<Change> zeros = agrees ? std::vector<Change>() : missingZeros();
      !zeros.empty()) {
    const Change fix = joined(zeros);
    source_.warn(Source::Topic::Doubt, {fix.span.from - 1, fix.span.from},
                 {"A clause ends at 0 and not at the end of its line, so the file has only {} {}.",
                  count, inflected(found, "clause")},
                 {"End each line with 0", fix.span, fix.text});
  } else if (!header_) {
    const std::string header = "p cnf " + std::to_string(cnf_.variables) + " " + count + "\n";
    source_.warn(
        Source::Topic::File, {},
        {"There is no header, so {} variables are assumed: the highest one used.", cnf_.variables},
        {"Add the header", {}, header});
  } else if (!declaredClauses_) {
    source_.warn(Source::Topic::File, *header_, "The header does not give the number of clauses.",
                 {"Add it", {header_->to, header_->to}, " " + count});
  } else if (!agrees) {
    // A new number would hide the doubt about an empty clause.
    source_.warn(Source::Topic::File, declaredClausesSpan_,
                 {"The header declares {} {}, and the file has {}. Every clause is read.",
                  source_.at(declaredClausesSpan_), inflected(*declaredClauses_, "clause"), count},
                 firstEmptyClause_ ? Edit() : Edit{"Write {}", declaredClausesSpan_, count});
    if (firstEmptyClause_) {
      source_.warn(Source::Topic::Doubt, *firstEmptyClause_,
                   kind_ == Header::Dnf
                       ? "This 0 ends an empty term, which makes the formula true."
                       : "This 0 ends an empty clause, which makes the formula false.",
                   {"Remove it", *firstEmptyClause_, ""});
    }
  }
  if (extraNumber_ && !firstShow_ && independent_.empty()) {
    source_.warn(Source::Topic::File, *extraNumber_, "The header's third number is ignored.");
  }
}

Formula DimacsReader::disjunctionOfTerms() {
  if (cnf_.clauses.literalCount() + cnf_.clauses.size() > limits::kLeaves) {
    source_.refuse(*header_, "The formula is past the limit of 5,000,000 leaves.");
  }
  Store& store = instance_.store;
  std::vector<Formula> terms;
  std::vector<Formula> literals;
  for (const Clause term : cnf_.clauses) {
    literals.clear();
    for (const Lit lit : term) literals.push_back(store.literal(lit));
    terms.push_back(chainOf(store, Kind::And, literals));
  }
  return chainOf(store, Kind::Or, terms);
}

Instance DimacsReader::run() {
  while (plainClause() || line()) {
  }
  endList();
  checkTrailer();
  checkHeader();
  instance_.variables = cnf_.variables;
  instance_.format = firstQuantifier_ ? Format::Qdimacs : Format::Dimacs;
  if (firstQuantifier_) {
    instance_.prefix = withFreeVariables(bound_, cnf_.variables);
    instance_.free = cnf_.variables - static_cast<uint32_t>(bound_.size());
  }
  applyCountType();
  applyLabels();
  warnOfIndependent();
  warnOfCachet();
  warnOfUnknown();
  std::vector<Diagnostic> warnings = source_.takeWarnings();
  std::stable_partition(warnings.begin(), warnings.end(), [](auto& one) { return one.doubt; });
  source_.setWarnings(std::move(warnings));
  if (kind_ == Header::Dnf) {
    instance_.format = Format::Dnf;
    instance_.root = disjunctionOfTerms();
  } else {
    instance_.cnf = std::move(cnf_);
  }
  return std::move(instance_);
}

Instance readDimacs(Source& source) { return DimacsReader(source).run(); }

}  // namespace perebor

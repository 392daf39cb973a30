#include "text/write/writer.h"

#include <utility>

#include "support/limits.h"
#include "text/source/building.h"
#include "text/source/names.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

struct Notation {
  const char* negation;
  const char* infixes[3];  // And, Or, Xor
  const char* constants[2];
  const char* quantifiers[2];
  const char* prefixEnd;
};

// By Style.
constexpr Notation kNotations[] = {
    {"!", {" & ", " | ", " ^ "}, {"0", "1"}, {"exists ", "forall "}, ":\n"},
    {"¬", {" ∧ ", " ∨ ", " ⊕ "}, {"0", "1"}, {"∃", "∀"}, ". "},
    {"\\neg ",
     {" \\land ", " \\lor ", " \\oplus "},
     {"\\bot", "\\top"},
     {"\\exists ", "\\forall "},
     " \\colon\n"}};

const Notation& notationOf(Style style) { return kNotations[static_cast<int>(style)]; }

// Splits x12, x_12 and x_i into x and its index. Without such an index, the stem is the whole name.
std::pair<std::string_view, std::string_view> stemAndIndex(std::string_view name) {
  const size_t letterEnd = characterAt(name, 0).end;
  if (name[0] != '_' && name.size() == letterEnd + 2 && name[letterEnd] == '_' &&
      name.back() != '_') {
    return {name.substr(0, letterEnd), name.substr(letterEnd + 1)};
  }
  size_t start = name.size();
  while (start > 0 && isDigit(name[start - 1])) --start;
  if (start == 0 || start == name.size()) return {name, ""};
  const bool underscore = start > 1 && name[start - 1] == '_';
  const std::string_view stem = name.substr(0, underscore ? start - 1 : start);
  const auto last = static_cast<uint8_t>(stem.back());
  if ((last < 0x80 && !isLetter(last)) || symbolSpelled(stem)) return {name, ""};
  return {stem, name.substr(start)};
}

std::string latexName(std::string_view name) {
  const auto [stem, index] = stemAndIndex(name);
  const Character first = characterAt(stem, 0);
  std::string text;
  if (stem.size() == 1 && stem != "_") {
    text = stem;
  } else if (first.end == stem.size() && !greekCommand(first.code).empty()) {
    text = "\\" + std::string(greekCommand(first.code));
  } else {
    bool ascii = true;
    for (const char c : stem) {
      if (c == '_' || c == '$') text += '\\';
      text += c;
      ascii &= (c & 0x80) == 0;
    }
    text = (ascii ? "\\mathit{" : "\\textit{") + text + "}";
  }
  return index.empty() ? text : text + "_{" + std::string(index) + "}";
}

}  // namespace

Writer::Writer(const Instance& instance, Style style, size_t maxLength)
    : instance_(instance), style_(style), maxLength_(maxLength) {
  if (style != Style::Symbols && instance.format != Format::Formula && !instance.names.empty()) {
    typedNames_ = typedNames(instance);
  }
}

void Writer::keyword(std::string_view word) {
  if (style_ == Style::Latex) add("\\operatorname{");
  add(word);
  if (style_ == Style::Latex) add("}");
}

void Writer::name(std::string_view spelling) {
  style_ == Style::Latex ? add(latexName(spelling)) : add(spelling);
}

std::string Writer::spellingOf(Var var) const {
  return typedNames_.empty() || typedNames_[var].empty() ? instance_.name(var) : typedNames_[var];
}

void Writer::prefix(std::span<const Quantified> prefix) {
  for (size_t i = 0; i < prefix.size() && !full(); ++i) {
    if (i > 0 && prefix[i].universal == prefix[i - 1].universal) {
      add(", ");
    } else {
      if (i > 0) add(style_ == Style::Latex ? " \\, " : " ");
      add(notationOf(style_).quantifiers[prefix[i].universal ? 1 : 0]);
    }
    name(spellingOf(prefix[i].var));
  }
  if (!prefix.empty()) add(notationOf(style_).prefixEnd);
}

void Writer::abbreviate(Formula f, std::string spelling) {
  abbreviated_.set(f, static_cast<uint32_t>(abbreviations_.size()));
  abbreviations_.emplace_back(f, std::move(spelling));
}

bool Writer::isAtom(Formula f) const {
  return instance_.store.isTrivial(f) || abbreviated_.contains(f);
}

void Writer::literal(Lit lit) {
  if (!lit.positive()) add(notationOf(style_).negation);
  name(spellingOf(lit.var()));
}

void Writer::atom(Formula f) {
  if (f.isConstant()) {
    add(notationOf(style_).constants[f == kTrue ? 1 : 0]);
  } else if (instance_.store.isLiteral(f)) {
    literal(instance_.store.lit(f));
  } else {
    const auto& [named, spelling] = abbreviations_[abbreviated_.at(f)];
    if (f != named) add(notationOf(style_).negation);
    name(spelling);
  }
}

void Writer::infix(Kind kind) {
  add(notationOf(style_).infixes[static_cast<int>(kind) - static_cast<int>(Kind::And)]);
}

void Writer::openTable(Formula f) {
  const Store& store = instance_.store;
  const uint64_t plain = store.arity(f) == 3 ? store.table(f.plain()) : 0;
  if (plain == kIteTable || plain == kMajorityTable) {
    if (f.negated()) add(notationOf(style_).negation);
    keyword(plain == kIteTable ? "ite" : "maj");
  } else {
    std::string word = "gate[";
    for (unsigned digit = ((1U << store.arity(f)) + 3) / 4; digit-- > 0;) {
      word += "0123456789abcdef"[store.table(f) >> (4 * digit) & 15];
    }
    keyword(word + "]");
  }
  add("(");
}

void Writer::formula(Formula root) {
  const Store& store = instance_.store;
  std::vector<Frame> stack{{root}};
  while (!stack.empty() && !full()) {
    const auto [f, next, bracketed] = stack.back();
    const Kind kind = store.kind(f);
    if (isAtom(f)) {
      atom(f);
      stack.pop_back();
    } else if (next == store.arity(f)) {
      if (bracketed || kind == Kind::Table) add(")");
      stack.pop_back();
    } else if (kind == Kind::Table) {
      next == 0 ? openTable(f) : add(", ");
      ++stack.back().next;
      stack.push_back({store.child(f, next)});
    } else {
      const bool iff = equivalences_ && kind == Kind::Xor && f.negated();
      if (next == 0 && bracketed) add("(");
      if (next == 1) iff ? add(" ↔ ") : infix(kind);
      ++stack.back().next;
      // Chains group to the left, and every other grouping is shown.
      const Formula child = store.child(iff ? f.plain() : f, next);
      stack.push_back({child, 0, store.kind(child) != kind || next == 1 || iff});
    }
  }
}

void Writer::clauses(const Cnf& cnf) {
  constexpr size_t kMostClausesOnALine = 4;
  const size_t count = cnf.clauses.size() + cnf.xors.size();
  if (count == 0) atom(kTrue);
  for (size_t i = 0; i < count && !full(); ++i) {
    const bool isXor = i >= cnf.clauses.size();
    const Clause clause = isXor ? cnf.xors[i - cnf.clauses.size()] : cnf.clauses[i];
    const bool bracketed = count > 1 && clause.size() > 1;
    if (i > 0) infix(Kind::And);
    if (i > 0 && count > kMostClausesOnALine && style_ != Style::Symbols) text_.back() = '\n';
    if (clause.empty()) atom(kFalse);
    if (bracketed) add("(");
    for (size_t j = 0; j < clause.size() && !full(); ++j) {
      if (j > 0) infix(isXor ? Kind::Xor : Kind::Or);
      literal(clause[j]);
    }
    if (bracketed) add(")");
  }
}

std::string Writer::take() {
  if (full()) text_ = shortened(text_, maxLength_);
  return std::exchange(text_, {});
}

std::string writeFormula(const Instance& instance, Formula f, Style style, size_t maxLength) {
  const bool whole = maxLength == kWholeFormula;
  if (whole && instance.store.size(f) > limits::kLeaves) {
    throw Error(Fault::Limit, "Written out, the formula is past the limit of 5,000,000 leaves.");
  }
  // Long names, or constants that definitions double, can make a small formula a huge text.
  Writer writer(instance, style, whole ? 4 * limits::kTextBytes : maxLength);
  writer.formula(f);
  if (whole && writer.full()) {
    throw Error(Fault::Limit, "Written out, the formula is past the limit of 32 MB.");
  }
  return writer.take();
}

}  // namespace perebor

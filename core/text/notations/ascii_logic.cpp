// v for or and ^ for and, as typed for ∨ and ∧.
#include "text/notations/readers.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

constexpr const char* kWordsWithV =
    "ave avg eva ava eve evt ivy ova ovf ovr ovl lvl svc svg dvd nvm uvw tvs rvs ";

// The places of the v in pvq, pv or vq. Between them stands one letter with its digits.
struct Glued {
  std::vector<size_t> ors;
  bool leads = false;
  bool trails = false;
};

std::optional<Glued> gluedIn(std::string_view name, bool afterOperand) {
  Glued glued;
  glued.leads = afterOperand;
  bool wantsOr = afterOperand;
  for (size_t at = 0; at < name.size(); wantsOr = !wantsOr) {
    if (wantsOr) {
      if ((name[at] | 32) != 'v') return std::nullopt;
      glued.ors.push_back(at++);
      continue;
    }
    // The lexer joins pv-q.
    if (name[at] == '-' && at > 0) ++at;
    const Character letter = characterAt(name, at);
    if (!isLetter(letter.code)) return std::nullopt;
    at = letter.end;
    for (Character c = characterAt(name, at);
         isDigit(c.code) || isSubscriptDigit(c.code) || c.code == '_'; c = characterAt(name, at)) {
      at = c.end;
    }
  }
  glued.trails = !wantsOr;
  return glued.ors.empty() ? std::nullopt : std::optional(glued);
}

bool continuesLine(const Tokens& in, uint32_t i) {
  return in.endsOperand(i - 1) && !in[i].startsLine;
}

bool isAlgebra(const Tokens& in) { return in.has(R"(⊕ \oplus )") || in.has(Symbol::Prime); }

// Whether f(u, v, w) = … declares v, and each of its uses stands where an or would.
bool isArgument(const Tokens& in, const std::vector<uint32_t>& signs) {
  if (!in[1].hasComma || !in.is(in.skip(1), "= := ") || signs.empty()) return false;
  bool declared = false;
  size_t uses = 0;
  for (uint32_t i = 2; i < in.end(); ++i) {
    if (in.text(i) != in.text(signs[0])) continue;
    declared |= i < in.skip(1);
    ++uses;
  }
  return declared && uses == signs.size() + 1;
}

// Whether ^ is the only candidate for and, in a text of logic and not of a program.
bool caretIsSuspect(const Tokens& in, bool inRanges = false) {
  if (!in.has("^ ")) return false;
  for (uint32_t i = 0; i < in.end(); ++i) {
    const bool ranges = in.role(i) == Role::Big || in.role(i + 2) == Role::Preamble;
    if ((in.symbol(i) == Symbol::And || in.role(i) == Role::Call) && !(inRanges && ranges))
      return false;
  }
  if (in.has(R"(⊕ ⊻ xor XOR \oplus \veebar let )")) return false;
  const bool arrows = in.has(Symbol::Implies) || in.has(Symbol::ImpliedBy) ||
                      in.has(R"(<-> <=> <--> <==> ↔ ⇔ iff \iff \leftrightarrow \Leftrightarrow )");
  if (arrows) return true;
  // Without an arrow it takes a logic course's letters and signs.
  return in.has("p P ") && in.has("q Q ") &&
         (in.has(R"(∨ ¬ ≡ \/ \lor \vee \neg \lnot )") && !in.has("| || ! "));
}

}  // namespace

void readSpacedOr(Translation& out) {
  if (!out.refused()) return;
  const Tokens& in = out.tokens();
  // Among sums, v is a letter of a product.
  if (!in.has("v V U Λ ʌ ") || in.has("+ ") || (isAlgebra(in) && in.has("u w W "))) return;
  std::vector<uint32_t> signs;
  bool products = false;
  bool afterOperand = false;
  for (uint32_t i = 0; i < in.end(); ++i) {
    const bool ownLine = in[i].startsLine && in[i + 1].startsLine;
    const bool sign = afterOperand && !ownLine && in.isName(i) && in.is(i, "v V U Λ ʌ ") &&
                      !in.isIntroduced(in.text(i)) &&
                      (in.startsOperand(i + 1) || !in.has("u w x y W X Y "));
    if (sign) signs.push_back(i);
    products |= !sign && afterOperand && !in[i].startsLine && in.isName(i);
    afterOperand = !sign && in.endsOperand(i);
  }
  if (isArgument(in, signs)) return;
  // In u v ∨ w and in x y z ∨ u v w, too.
  if (in.has(Symbol::Or) && !signs.empty() && (products || !in.startsOperand(signs.back() + 1)))
    return;
  for (const uint32_t i : signs) {
    if (in[i].startsLine && !in.startsOperand(i + 1)) continue;
    out.use(Notation::Ascii, i);
    out.respell(i, out.signFor(in.is(i, "Λ ʌ ") ? Symbol::And : Symbol::Or));
  }
}

void readGluedOr(Translation& out) {
  const Tokens& in = out.tokens();
  // A prime alone leaves p'vq an or, but not u'vw.
  const bool algebra = isAlgebra(in) && (!in.has("p P A a ") || in.has(R"(⊕ \oplus u U w W )"));
  if ((in.has(Symbol::Or) || algebra || out.isProgram()) && !out.uses(Notation::Ascii)) return;
  std::vector<Span> signs;
  uint32_t first = 0;
  bool certain = out.uses(Notation::Ascii);
  bool trailed = false;
  bool onlyWords = true;
  for (uint32_t i = 0; i < in.end(); ++i) {
    const bool afterOperand = continuesLine(in, i) && !std::exchange(trailed, false);
    const std::string_view key = in.text(i);
    if (!in.isName(i) || in.isIntroduced(key) || (isAtom(key) && !afterOperand)) continue;
    const std::optional<Glued> glued = gluedIn(in.written(i), afterOperand);
    const bool whole = glued && !glued->leads && !glued->trails;
    // Among longer names, one with a v in it is a name like the rest.
    if (!glued) {
      if (isAtom(key) || key.size() == 2) continue;
      return;
    }
    trailed = glued->trails;
    if (trailed && !in.startsOperand(i + 1)) {
      trailed = false;
      continue;
    }
    if (signs.empty()) first = i;
    onlyWords &= whole && listedInAnyCase(kWordsWithV, key);
    certain |= !whole && !in[i + 1].startsLine;
    for (const size_t at : glued->ors)
      signs.push_back({in.span(i).from + at, in.span(i).from + at + 1});
  }
  if (signs.empty() || (onlyWords && !certain)) return;
  if (!(certain ? out.presume(Guess::GluedOr, first) : out.guess(Guess::GluedOr, first, true)))
    return;
  out.use(Notation::Ascii, first);
  for (const Span sign : signs) out.replace(sign, out.signFor(Symbol::Or));
}

void readCaret(Translation& out) {
  const Tokens& in = out.tokens();
  if (!in.has("^ ")) return;
  uint32_t first = 0;
  while (in.text(first) != "^") ++first;
  if (in.sawLatex() && in.touchesNext(first - 1) && in.touchesNext(first)) {
    const bool raised =
        in.written(first + 1).starts_with('{') || in.symbol(first + 1) == Symbol::Number;
    if (raised || in.has(Symbol::And)) {
      out.guess(Guess::Superscript, first, false);
      return;
    }
  }
  bool meansAnd = false;
  if (out.uses(Notation::Ascii)) {
    meansAnd = in.has(Symbol::And) ? out.guess(Guess::Caret, first, true) : true;
  } else if (caretIsSuspect(in) && !out.uses(Notation::Python) && !out.uses(Notation::Verilog)) {
    // Whoever writes | has programs in mind, unless nothing else is in doubt.
    meansAnd = out.guess(Guess::Caret, first, !in.has("| || ? >> ") || !out.refused());
  } else if (in.isIndexed() && caretIsSuspect(in, true)) {
    meansAnd = out.guess(Guess::Caret, first, false);
  }
  if (!meansAnd) return;
  out.use(Notation::Ascii, first);
  for (uint32_t i = first; i < in.end(); ++i) {
    if (in.text(i) == "^") out.respell(i, out.signFor(Symbol::And));
  }
}

void settleCaret(Translation& out) {
  const Tokens& in = out.tokens();
  if (!caretIsSuspect(in) || out.hasGuessed(Guess::Superscript)) return;
  for (uint32_t i = 0; i < in.end(); ++i) {
    if (in.text(i) == "^") out.respell(i, out.signFor(Symbol::Xor));
  }
}

}  // namespace perebor

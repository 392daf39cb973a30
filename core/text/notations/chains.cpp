// a ⇔ b ⇔ c, a == b == c and Equivalent(a, b, c), which compare each part with the next.
#include <algorithm>

#include "text/notations/readers.h"

namespace perebor {
namespace {

constexpr const char* kEqualities = "= == === != !== ";
constexpr const char* kEquivalences = R"(⇔ ≡ \equiv \Leftrightarrow )";

// The parts from `first` up to `end`, and the signs or commas between them.
struct Chain {
  uint32_t first = 0;
  std::vector<uint32_t> signs;
};

std::string_view partBefore(Translation& out, const Chain& chain, size_t sign) {
  const Tokens& in = out.tokens();
  return out.source().at(
      {in.span(chain.signs[sign - 1] + 1).from, in.span(chain.signs[sign] - 1).to});
}

bool hasDots(const Tokens& in, const Chain& chain) {
  return std::any_of(chain.signs.begin(), chain.signs.end(),
                     [&](uint32_t sign) { return in.symbol(sign + 1) == Symbol::Dots; });
}

// Dots cannot be compared with their neighbours, so all the parts are true or all are false.
void writeAllOrNone(Translation& out, const Chain& chain, uint32_t end) {
  const Tokens& in = out.tokens();
  std::string parts;
  uint32_t first = chain.first;
  for (const uint32_t sign : chain.signs) {
    parts.append(out.source().at({in.span(first).from, in.span(sign - 1).to})).append(", ");
    out.replace({in.span(sign - 1).to, in.span(sign).to}, ",");
    first = sign + 1;
  }
  parts += out.source().at({in.span(first).from, in.span(end - 1).to});
  out.before(chain.first, "(and(");
  out.after(end - 1, ")" + std::string(out.signFor(Symbol::Or)) + "nor(" + parts + "))");
}

bool compareNeighbours(Translation& out, const Chain& chain, uint32_t end) {
  const Tokens& in = out.tokens();
  if (chain.signs.size() < 2 || !in.endsOperand(end - 1)) return false;
  const uint32_t lead = chain.signs[0];
  for (const uint32_t sign : chain.signs) {
    const bool alike = in.is(lead, kEqualities)
                           ? in.is(sign, kEqualities)
                           : in.is(lead, kEquivalences) && in.text(sign) == in.text(lead);
    if (!alike || !in.endsOperand(sign - 1) || !in.startsOperand(sign + 1)) return false;
  }
  // C has no chains, and Mathematica nothing else.
  const bool inC =
      in.is(lead, kEqualities) && (out.uses(Notation::Verilog) || out.uses(Notation::Conditional));
  const bool certain = out.uses(Notation::Mathematica) || out.uses(Notation::Python);
  const uint32_t place = chain.signs[1];
  if (!(certain ? out.presume(Guess::Chain, place) : out.guess(Guess::Chain, place, !inC))) {
    for (const uint32_t sign : chain.signs) {
      out.respell(sign, in.symbol(sign) == Symbol::Iff ? " <-> " : " ≠ ");
    }
    return false;
  }
  if (hasDots(in, chain) && !in.has(Symbol::NotIff)) {
    writeAllOrNone(out, chain, end);
    return true;
  }
  for (size_t k = 1; k < chain.signs.size(); ++k) {
    out.after(chain.signs[k] - 1, ")" + std::string(out.signFor(Symbol::And)) + "(" +
                                      std::string(partBefore(out, chain, k)));
  }
  out.bracket(chain.first, end - 1);
  return true;
}

bool equivalent(Translation& out, uint32_t name) {
  const Tokens& in = out.tokens();
  const uint32_t close = in[name + 1].partner;
  Chain chain{name + 2, {}};
  for (uint32_t i = name + 2; i < close; i = in.skip(i)) {
    if (in.symbol(i) != Symbol::Comma) continue;
    if (!in.endsOperand(i - 1) || !in.startsOperand(i + 1)) return false;
    chain.signs.push_back(i);
  }
  if (close == in.end()) out.fail(name + 1, "This bracket is never closed.");
  if (!out.uses(Notation::Mathematica)) out.use(Notation::Sympy, name);
  if (hasDots(in, chain)) {
    out.replace(name, "");
    writeAllOrNone(out, chain, close);
    return true;
  }
  const bool several = chain.signs.size() > 1;
  out.replace(name, several ? "and(iff" : "iff");
  out.replace(name + 1, "(");
  for (size_t k = 1; k < chain.signs.size(); ++k) {
    out.after(chain.signs[k] - 1, "), iff(" + std::string(partBefore(out, chain, k)));
  }
  out.replace(close, several ? "))" : ")");
  return several;
}

// Whether it copied a part, which may hold a chain in its turn.
bool rewriteChains(Translation& out) {
  const Tokens& in = out.tokens();
  if (!in.has(kEqualities) && !in.has(kEquivalences) && !in.hasCalls()) return false;
  bool copied = false;
  std::vector<Chain> open(1);
  for (uint32_t i = 0; i <= in.end(); ++i) {
    const Role role = in.role(i);
    if (in[i].startsLine && !out.refused() && in.endsOperand(i - 1) && in.startsOperand(i)) {
      copied |= compareNeighbours(out, open.back(), i);
      open.back() = {i, {}};
    }
    if (role == Role::Call && listedInAnyCase("equivalent equiv ", in.text(i))) {
      // Equivalent[a,b] is a name until its brackets are round.
      const bool indexed = in.text(i + 1) == "[" && !out.uses(Notation::Mathematica);
      if (!indexed) copied |= equivalent(out, i);
    } else if (role == Role::Open) {
      open.push_back({i + 1, {}});
    } else if (role == Role::Infix) {
      if (in.symbol(i) == Symbol::Iff || in.symbol(i) == Symbol::NotIff)
        open.back().signs.push_back(i);
    } else if (role == Role::Close || role == Role::Mark || role == Role::End ||
               role == Role::Preamble || role == Role::Binder || role == Role::Range) {
      copied |= compareNeighbours(out, open.back(), i);
      open.back() = {i + 1, {}};
      if (role == Role::Close && open.size() > 1) open.pop_back();
    }
  }
  return copied;
}

}  // namespace

void readChains(Translation& out) {
  // Each level of chains within chains doubles the text.
  constexpr int kMostLevels = 8;
  constexpr size_t kMostGrowth = 8;
  constexpr size_t kAllowance = 50'000;
  const size_t longest = kMostGrowth * out.text().size() + kAllowance;
  for (int level = 0; rewriteChains(out); ++level) {
    out.commit();
    if (level == kMostLevels || out.text().size() > longest) {
      out.source().refuse({},
                          "Chains of equivalences are nested too deeply: written out, they are "
                          "past the limit of 8 times the text.");
    }
  }
}

}  // namespace perebor

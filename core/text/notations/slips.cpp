// Names that may not be the variables that they are read as.
#include "text/notations/readers.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

// T and F for true and false.
void readConstants(Translation& out, const Tokens& in) {
  if (!in.has("T F ") || in.has("+ ") || in.has(Symbol::Prime) || out.uses(Notation::Products))
    return;
  // Beside the letters around them, they are variables too.
  const bool hasTrue = in.has("T ") && !in.isIntroduced("T") && !in.has("R S U ");
  const bool hasFalse = in.has("F ") && !in.isIntroduced("F") && !in.has("D E G H ") &&
                        !(in.text(0) == "F" && in.symbol(1) == Symbol::Iff);
  // A program has words for its constants, and a clause has only literals.
  const bool spelled = out.isProgram() || out.uses(Notation::Clauses);
  bool capitals = false;
  for (uint32_t i = 0; i < in.end(); ++i) {
    capitals |= in.isName(i) && isCapital(in.text(i)[0]) && !in.is(i, "T F ");
  }
  for (uint32_t i = 0; i < in.end(); ++i) {
    if (!in.isName(i) || !(in.text(i) == "T" ? hasTrue : in.text(i) == "F" && hasFalse)) continue;
    const char* constant = in.text(i) == "T" ? "true" : "false";
    if (!out.guess(Guess::Constants, i, !spelled && (!capitals || (hasTrue && hasFalse)), constant))
      return;
    out.replace(i, constant);
  }
}

// Names that differ only in case, accent or alphabet.
void readLookAlikes(Translation& out, const Tokens& in) {
  constexpr uint32_t kUnseen = UINT32_MAX;
  std::vector<uint32_t> twins(in.spellings().size(), kUnseen);  // the first token with that look
  NameTable looks;
  std::vector<uint32_t> firstWithLook;
  for (uint32_t i = 0; i < in.end(); ++i) {
    if (!in.isName(i)) continue;
    uint32_t& twin = twins[in[i].spelling];
    if (twin == kUnseen) {
      const uint32_t look = looks.add(lookOf(in.text(i)));
      if (look == firstWithLook.size()) firstWithLook.push_back(i);
      twin = firstWithLook[look];
    }
    if (in[twin].spelling == in[i].spelling || in.isIntroduced(in.text(i))) continue;
    const std::string name(in.text(twin));
    if (!out.guess(Guess::LookAlike, i, false, Message("{} and {}", name, in.text(i)).text()))
      return;
    out.replace(i, in[i].overlined ? name + "'" : name);
  }
}

// Whether every name is in ASCII and has no capital, so that no two can look alike.
bool hasPlainNames(const Tokens& in) {
  for (uint32_t i = 0; i < in.end(); ++i) {
    if (!in.isName(i)) continue;
    for (const char c : in.text(i)) {
      if (isCapital(c) || (c & 0x80) != 0) return false;
    }
  }
  return true;
}

}  // namespace

void readSlips(Translation& out) {
  const Tokens& in = out.tokens();
  // Whoever declares the variables means each of them.
  const bool declared = in.has("vars ");
  if ((declared && !out.refused()) || hasPlainNames(in)) return;
  readConstants(out, in);
  out.commit();
  if (!declared) readLookAlikes(out, out.tokens());
}

}  // namespace perebor

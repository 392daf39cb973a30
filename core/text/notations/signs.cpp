// Other signs for the standard operators.
#include "text/notations/readers.h"
#include "text/source/spellings.h"

namespace perebor {
namespace {

struct Sign {
  const char* spellings;
  const char* standard;
};

constexpr Sign kSigns[] = {
    {R"(⊃ \supset \rarr \Rarr \rArr \limp \lif \limplies \imp ⇨ ➔ )", " -> "},
    {R"(\harr \lrarr \Harr \hArr \liff \leqv )", " <-> "},
    {R"(× ∩ \times \cap \and \bullet )", " ∧ "},
    {R"(∪ ¦ \cup \or )", " ∨ "},
    {R"(\xor \lxor )", " ⊕ "},
    {R"(⊙ \odot \xnor )", " xnor "},
    {R"(\nand )", " nand "},
    {R"(\nor )", " nor "},
    {"⇎ ", " ≠ "},
    {"ˆ ", "^"},
};

// In the place of an operator.
constexpr Sign kWordSigns[] = {
    {"equiv eqv equals ", " <-> "}, {"imp ", " -> "}, {"eor exor ", " xor "}};

// A ~ in LaTeX is a space.
void readTildes(Translation& out, const Tokens& in) {
  if (!in.sawLatex() || !in.has("~ ")) return;
  const bool negates = in.has(R"(\neg \lnot \sim )");
  if (!negates &&
      !in.has(R"(\land \wedge \lor \vee \oplus \to \rightarrow \Rightarrow \implies \iff )"
              R"(\leftrightarrow \Leftrightarrow \equiv \cdot \forall \exists )")) {
    return;
  }
  for (uint32_t i = 0; i < in.end(); ++i) {
    if (in.text(i) != "~") continue;
    const bool space = out.guess(Guess::Tilde, i, negates || in.touchesNext(i - 1));
    out.replace(i, space ? " " : "\\neg ");
  }
}

// The tokens of "if and only if" or "only if" at `i`.
uint32_t phraseAt(const Tokens& in, uint32_t i) {
  if (!in.endsOperand(i - 1)) return 0;
  if (in.text(i) == "only" && in.text(i + 1) == "if") return 2;
  return in.text(i) == "if" && in.text(i + 1) == "and" && in.text(i + 2) == "only" ? 4 : 0;
}

}  // namespace

void readSigns(Translation& out) {
  const Tokens& in = out.tokens();
  readTildes(out, in);
  if (!out.refused()) return;
  // Beside a number, > and <= compare sums.
  const bool compares = in.has(Symbol::Number) || in.has("< >= ");
  // Logic chips' equations write /A for not, and then have no / for or.
  bool slashNegates = false;
  for (uint32_t i = 0; i < in.end() && in.has("/ "); ++i) {
    slashNegates |= in.text(i) == "/" && !in.endsOperand(i - 1) && in.touchesNext(i);
  }
  const bool verilog = out.uses(Notation::Verilog) || in.has("~^ ");
  for (uint32_t i = 0; i < in.end(); ++i) {
    const auto put = [&](Notation notation, std::string_view sign) {
      out.use(notation, i);
      out.respell(i, sign);
    };
    const std::string_view text = in.text(i);
    if (text.size() == 1 && (in.role(i) == Role::Operand || in.role(i) == Role::Prime ||
                             in.role(i) == Role::Open || in.role(i) == Role::Close))
      continue;
    const bool infix = in.endsOperand(i - 1) && in.startsOperand(i + 1);
    if (const uint32_t length = phraseAt(in, i)) {
      out.use(Notation::Words, i);
      out.replace({in.span(i).from, in.span(i + length - 1).to}, length == 2 ? "->" : "<->");
      i += length - 1;
    } else if (in.symbol(i) == Symbol::Unknown) {
      for (const auto& [spellings, standard] : kSigns) {
        if (listed(spellings, text)) put(Notation::Connectives, standard);
      }
      if (in.is(i, "¯ ‾ ` ") && in.endsOperand(i - 1)) put(Notation::Products, "'");
      if (text == ">" && !compares) put(Notation::Ascii, " -> ");
      if (text == "<>" && !compares && in.has("> v ")) put(Notation::Ascii, " <-> ");
      if (text != "<=") continue;
      if (in.has("=> ")) {
        put(Notation::Ascii, " <- ");
      } else if (in.isName(i - 1) && in[i - 1].startsLine && in.has("; ")) {
        put(Notation::Program, ":=");  // VHDL's assignment
      }
    } else if (text == "^" && in.is(i + 1, "c C \\complement ") && in.touchesNext(i - 1) &&
               in.has(R"(∩ ∪ \cap \cup )")) {
      out.replace({in.span(i).from, in.span(i + 1).to}, "'");
    } else if (verilog && in.is(i, "+ - / ")) {
      out.fail(i, "In Verilog this is arithmetic, which is not read. Write |, ^ or ~.");
    } else if (text == "/" && slashNegates) {
      put(Notation::Products, "!");
    } else if (text == "^" && verilog && in.text(i + 1) == "~" && in.touchesNext(i)) {
      out.replace({in.span(i).from, in.span(i + 1).to}, "~^");
    } else if (text == "," && in.text(i + 1) == "then") {
      out.replace(i, "");
    } else if (infix && in.isName(i) && !in[i].startsLine && text.size() > 2) {
      for (const auto& [spellings, standard] : kWordSigns) {
        if (listedInAnyCase(spellings, text)) put(Notation::Words, standard);
      }
    }
  }
}

}  // namespace perebor

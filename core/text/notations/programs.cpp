// What stands around a formula in a program, and the programs' own functions.
#include "text/notations/factors.h"
#include "text/notations/readers.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"
#include "text/syntax/grammar.h"

namespace perebor {
namespace {

constexpr const char* kMakers = "symbols Symbol Bool Bools BoolVector Solver var ";
constexpr const char* kTypes = "wire input output reg logic bool boolean ";
// Functions that are given a formula to work on.
constexpr const char* kWrappers =
    "satisfiable simplify_logic simplify to_cnf to_dnf prove CNF SatisfiableQ SatisfiabilityCount "
    "SatisfiabilityInstances TautologyQ BooleanMinimize BooleanConvert BooleanTable ";

// Without its module or object: add for s.add.
std::string_view memberOf(std::string_view name) { return name.substr(name.rfind('.') + 1); }

bool isCallOf(const Tokens& in, uint32_t i, const char* list) {
  return in.isName(i) && in.role(i + 1) == Role::Open && in.touchesNext(i) &&
         listed(list, memberOf(in.text(i)));
}

// Imports, declarations and printing say nothing of the function.
std::optional<Notation> idleLine(const Tokens& in, uint32_t first, uint32_t end) {
  if (in.is(first, "from import ") && in.isName(first + 1)) return Notation::Python;
  if (isCallOf(in, first, "print check model ")) return Notation::Python;
  bool assigns = false;
  for (uint32_t i = first; i < end; ++i) {
    if (assigns) return isCallOf(in, i, kMakers) ? std::optional(Notation::Python) : std::nullopt;
    assigns = in.text(i) == "=";
  }
  const bool declares =
      in.is(first, kTypes) && in.isName(first + 1) && in.symbol(end - 1) == Symbol::Semicolon;
  return declares ? std::optional(Notation::Program) : std::nullopt;
}

// The words before a formula. Gives how many tokens they are.
uint32_t leadIn(Translation& out, const Tokens& in, uint32_t first) {
  if (in[first + 1].startsLine || !in.startsOperand(first + 1)) return 0;
  const uint32_t delay = in.text(first + 1) == "#" && in.isNumeral(first + 2) ? 2 : 0;
  if (in.is(first, "assign wire ") && in.isName(first + 1 + delay)) {
    out.use(Notation::Verilog, first);
    return 1 + delay;
  }
  const bool typed = in.is(first, "def bool boolean auto const var ") && in.isName(first + 1);
  const bool condition = in.is(first, "if while ") && !in.has("then ");
  if (!typed && !condition && !in.is(first, "return assert ")) return 0;
  out.use(in.text(first) == "def" ? Notation::Python : Notation::Program, first);
  return 1;
}

// The first comma directly inside the bracket at `open`, or its end.
uint32_t firstCommaIn(const Tokens& in, uint32_t open) {
  uint32_t i = open + 1;
  while (i < in[open].partner && in.symbol(i) != Symbol::Comma) i = in.skip(i);
  return i;
}

void unwrap(Translation& out, const Tokens& in, uint32_t name) {
  const uint32_t close = in[name + 1].partner;
  if (close == in.end()) return;
  out.use(in.text(name + 1) == "[" ? Notation::Mathematica : Notation::Python, name);
  if (!isCallOf(in, name, kWrappers)) return out.replace(name, "And");
  out.remove(name, name + (in.is(name + 2, "from_clauses ") ? 4 : 2));
  out.remove(firstCommaIn(in, name + 1), close + 1);
}

// Z3's AtMost(a, b, c, 1).
void moveBound(Translation& out, const Tokens& in, uint32_t name) {
  const uint32_t close = in[name + 1].partner;
  if (!in.written(name + 2).empty() || !in.isNumeral(close - 1) ||
      in.symbol(close - 2) != Symbol::Comma) {
    return;
  }
  out.use(Notation::Z3, name);
  out.after(name + 1, std::string(in.text(close - 1)) + "; ");
  out.remove(close - 2, close);
}

// ForAll([x, y], f) and Exists[x, f].
void bindArguments(Translation& out, const Tokens& in, uint32_t name) {
  const uint32_t comma = firstCommaIn(in, name + 1);
  if (in.symbol(comma) != Symbol::Comma) return;
  out.use(in.text(name + 1) == "[" ? Notation::Mathematica : Notation::Z3, name);
  out.replace(name, "");
  out.after(name + 1, in.symbol(name) == Symbol::Forall ? "forall " : "exists ");
  if (in.role(name + 2) == Role::Open) {
    out.replace(name + 2, "");
    out.replace(comma - 1, "");
  }
  out.replace(comma, ":");
}

}  // namespace

void readProgramLines(Translation& out) {
  if (!out.refused()) return;
  const Tokens& in = out.tokens();
  for (uint32_t i = 0; i < in.end(); ++i) {
    // z3.And
    const size_t dot = in.written(i).rfind('.');
    if (dot == std::string_view::npos ||
        !isCallOf(in, i, "And Or Not Xor Implies Equivalent If ITE Nand Nor "))
      continue;
    out.use(Notation::Python, i);
    out.replace({in.span(i).from, in.span(i).from + dot + 1}, "");
  }
  for (uint32_t first = 0, end = 0; first < in.end(); first = end) {
    do {
      end = in.skip(end);
    } while (end < in.end() && !in[end].startsLine && in.symbol(end - 1) != Symbol::Semicolon);

    if (const std::optional<Notation> notation = idleLine(in, first, end)) {
      out.use(*notation, first);
      out.replace({in.span(first).from, in.span(end - 1).to}, "");
      continue;
    }
    const uint32_t lead = leadIn(out, in, first);
    out.remove(first, first + lead);
    if (lead == 1 && in.is(first, "if while ") && in.is(end - 1, ": ")) out.replace(end - 1, "");
    uint32_t start = first + lead;
    if (in.is(start + 1, "= := ")) start += 2;
    if (isCallOf(in, start, kWrappers) || isCallOf(in, start, "add solve ")) unwrap(out, in, start);
    if (in.text(start) != "lambda" || !in.isName(start + 1)) continue;
    uint32_t colon = start + 1;
    while (in.isName(colon) || in.symbol(colon) == Symbol::Comma) ++colon;
    if (in.symbol(colon) != Symbol::Colon) continue;
    out.use(Notation::Python, start);
    out.remove(first + lead, start);
    out.replace(start, "vars");
    out.replace(colon, ";");
  }
}

// Whether it has a form that version 1 refused, so that there is no reading to keep.
bool hasLaterForm(const Tokens& in) {
  for (uint32_t i = 0; i < in.end(); ++i) {
    if (in.role(i) == Role::Range ||
        (in.written(i).starts_with("param") && contains(in.written(i), "{")))
      return true;
  }
  return in.has("() ExactlyOne AtMostOne AtLeastOne ");
}

// p(1, 2) and At(A, 1), in a text with no index.
void readIndices(Translation& out) {
  if (!out.refused()) return;
  const Tokens& in = out.tokens();
  const bool sums = in.has("+ ") || in.has(Symbol::Prime);
  const auto isWordAt = [&](uint32_t i) {
    return !isAtom(in.text(i)) && lookOf(factorsOf(in, i, false), in.text(i)) <= Look::Pun;
  };
  std::vector<uint32_t> applied;
  std::vector<bool> alone(in.spellings().size());  // it stands as a variable
  for (uint32_t name = 0; name < in.end(); ++name) {
    uint32_t i = name + 2;
    const bool opens = in.isName(name) && in.text(name + 1) == "(" && in.touchesNext(name);
    while (opens && in.role(i) == Role::Operand && in.symbol(i + 1) == Symbol::Comma) i += 2;
    if (!opens || in.role(i) != Role::Operand || in.text(i + 1) != ")") {
      alone[in[name].spelling] = alone[in[name].spelling] || in.isName(name);
      continue;
    }
    // A(1) and A(B) are products, unless some number can be no constant. P(x) is a predicate.
    const bool product = in.isName(i)
                             ? sums || in.is(i, "x y z ") ||
                                   !(isWordAt(name) || isWordAt(i) ||
                                     (isAtom(in.text(i)) &&
                                      !(isCapital(in.text(name)[0]) && isCapital(in.text(i)[0]))))
                             : in.is(i, "0 1 ") && !in.has("2 ") && sums;
    if (i > name + 2 || !product) applied.push_back(std::exchange(name, i));
  }
  std::vector<uint32_t> variables;
  std::optional<uint32_t> doubtful;
  for (const uint32_t name : applied) {
    const uint32_t close = in[name + 1].partner;
    bool numbers = false;
    bool fits = true;
    bool indexed = false;  // and so read as it stands
    bool letters = true;   // as the inputs of a gate would be
    for (uint32_t i = name + 2; i < close; i += 2) {
      numbers |= in.isNumeral(i);
      indexed |=
          in.isName(i) && in.isValue(in.text(i)) && isAtom(in.text(i)) && !isCapital(in.text(i)[0]);
      letters &= isAtom(in.text(i)) && !isCapital(in.text(i)[0]);
      fits &=
          in.isNumeral(i) || (in.isName(i) && !in[i].overlined && !contains(in.written(i), "_") &&
                              !in.isIntroduced(in.text(i)) && !alone[in[i].spelling]);
    }
    // Beside a definition with arguments, the standard reader takes numbers or refuses a near miss.
    if (numbers && in.has("() ")) continue;
    if (!fits || indexed || in.symbol(close + 1) == Symbol::Colon ||
        (!numbers && typed::resemblesGate(in.text(name))) || (letters && applied.size() == 1))
      continue;
    variables.push_back(name);
    if (!doubtful && close == name + 3 && !numbers) doubtful = name;
  }
  // Version 1 read P(rain) as a product, and took only numbers for subscripts.
  const bool kept = doubtful && out.standing() != Translation::Standing::Applied &&
                    !hasLaterForm(in) && !out.guess(Guess::Argument, *doubtful, false);
  for (const uint32_t name : variables) {
    const uint32_t close = in[name + 1].partner;
    bool numbers = true;
    for (uint32_t i = name + 2; i < close; i += 2) numbers &= in.isNumeral(i);
    if (kept && !numbers) continue;
    out.use(Notation::Indices, name);
    out.replace(name + 1, "_{");
    out.replace(close, "}");
  }
}

void readFunctions(Translation& out) {
  const Tokens& in = out.tokens();
  if (!in.hasCalls()) return;
  struct Function {
    std::string_view name;
    const char* gate;
    Notation notation;
  };
  static constexpr Function kOthers[] = {
      {"if", "ite", Notation::Z3},           {"majority", "maj", Notation::Functions},
      {"xnor", "!xor", Notation::Functions}, {"parity", "xor", Notation::Functions},
      {"eq", "iff", Notation::Sympy},        {"ne", "xor", Notation::Sympy}};
  for (uint32_t i = 0; i < in.end(); ++i) {
    if (in.role(i) != Role::Call || in[i + 1].partner == in.end()) continue;
    const bool square = in.text(i + 1) == "[";
    const uint32_t close = in[i + 1].partner;
    // With no space in it, Majority[a,b,c] is a name to the standard reader, even in a refused
    // text.
    const std::string_view inside = out.source().at({in.span(i + 1).to, in.span(close).from});
    const bool indexed = square && in.symbol(i) == Symbol::Name && in.touchesNext(i) &&
                         inside.find_first_of(" [(!~-&|") == std::string_view::npos;
    if (indexed && !out.presume(Guess::Function, i)) continue;
    if (square && isCapital(in.text(i)[0])) out.use(Notation::Mathematica, i);
    if (indexed) {
      out.use(Notation::Mathematica, i);
      out.replace(i + 1, "(");
      out.replace(close, ")");
    }
    if (isQuantifier(in.symbol(i))) bindArguments(out, in, i);
    if (listedInAnyCase("atleast atmost exactly ", in.text(i))) moveBound(out, in, i);
    // And([a, b]) takes a list.
    if (in.text(i + 2) == "[" && in[i + 2].hasComma && in[i + 2].partner + 1 == close) {
      out.use(Notation::Z3, i);
      out.replace(i + 2, "");
      out.replace(close - 1, "");
    } else if (in.symbol(close - 1) == Symbol::Comma && in[close].startsLine) {
      out.use(Notation::Python, close - 1);
      out.replace(close - 1, "");
    }
    for (const auto& [name, gate, notation] : kOthers) {
      if (!isWord(in.text(i), name)) continue;
      if (!square) out.use(notation, i);
      out.replace(i, gate);
    }
  }
}

}  // namespace perebor

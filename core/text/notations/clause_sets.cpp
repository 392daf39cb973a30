// {{x, ¬y}, {y, z}} and [[1, -2], [2, 3]].
#include "support/limits.h"
#include "text/notations/readers.h"

namespace perebor {
namespace {

constexpr const char* kEmptyClauses = R"(∅ □ ◻ \emptyset \varnothing \Box \square )";

// Past the literal at `i`, or `i` itself if there is none. Python puts a name in quotes.
uint32_t pastLiteral(const Tokens& in, uint32_t i) {
  const bool quoted = in.is(i, "' \" ");
  uint32_t end = i + (quoted ? 1 : 0);
  while (in.symbol(end) == Symbol::Not) ++end;
  if (in.role(end++) != Role::Operand) return i;
  if (quoted) return in.text(end) == in.text(i) ? end + 1 : i;
  while (in.role(end) == Role::Prime) ++end;
  return end;
}

bool isClause(const Tokens& in, uint32_t open) {
  if (in.role(open) != Role::Open || in[open].partner == in.end()) return false;
  for (uint32_t i = open + 1; i < in[open].partner; ++i) {
    // The lexer makes one token of the inner clause in {{a}, {b}}.
    if (in.written(i).starts_with('{') && !in.written(i).starts_with("{\\bar {") &&
        !in.written(i).starts_with("{\\overline {"))
      return false;
    const uint32_t end = pastLiteral(in, i);
    if (end == i || (in.symbol(end) != Symbol::Comma && end != in[open].partner)) return false;
    i = end;
  }
  return true;
}

void writeClause(Translation& out, const Tokens& in, uint32_t open) {
  const uint32_t close = in[open].partner;
  if (close == open + 1) return out.replace({in.span(open).from, in.span(close).to}, "false");
  // The 0 that ends a clause in DIMACS.
  uint32_t end = close - (in.symbol(close - 1) == Symbol::Comma ? 1 : 0);
  if (end > open + 3 && in.isNumeral(end - 1) && in.text(end - 1) == "0" && in.isNumeral(end - 3))
    end -= 2;
  out.replace(open, "(");
  for (uint32_t i = open + 1; i < end; ++i) {
    const uint32_t past = pastLiteral(in, i);
    if (in.is(i, "' \" ")) {
      out.replace(i, "");
      out.replace(past - 1, "");
    }
    if (past < end) out.respell(past, out.signFor(Symbol::Or));
    i = past;
  }
  out.remove(end, close);
  out.replace(close, ")");
}

}  // namespace

// The commas between clauses, or between the formulas of a set, are left to readLines.
void readClauseSets(Translation& out) {
  const Tokens& in = out.tokens();
  uint32_t first = 0;
  while (in.role(first) == Role::Preamble || in.role(first) == Role::Binder) ++first;
  uint32_t end = in.end() - (in.role(in.end() - 1) == Role::Mark ? 1 : 0);
  if (!in.has(R"({ [ \{ \lbrace \lbrack , )") || first >= end) return;
  if (!out.refused() && (in.text(first) != "[" || in.text(first + 1) != "[" || !in.has("1 ") ||
                         in.has(Symbol::Name) || !out.presume(Guess::Clause, first))) {
    return;
  }

  // The standard reader would stop at the first comma.
  for (uint32_t i = end; in.has(", ") && in.skip(first) == in.end() && i-- > first;) {
    if (in.role(i) == Role::Open && in[i].partner == in.end())
      out.fail(i, "This bracket is never closed.");
  }
  const bool enclosed = in.role(first) == Role::Open && in[first].partner + 1 == end;
  const bool round = in.text(first) == "(";
  const bool single = enclosed && isClause(in, first);
  if (single && (!in[first].hasComma || round)) return;
  if (single && (in.has(Symbol::Number) || out.guess(Guess::Clause, first, true))) {
    out.use(Notation::Clauses, first);
    return writeClause(out, in, first);
  }
  const uint32_t outer = first;
  if (enclosed) std::tie(first, end) = std::pair(first + 1, end - 1);

  std::vector<uint32_t> clauses;
  bool listed = false;  // a clause is certainly one
  bool others = false;
  for (uint32_t i = first; i < end;) {
    const uint32_t next = in.skip(i);
    const bool joined = in.symbol(next) == Symbol::Comma || in.symbol(next) == Symbol::And;
    const bool empty = in.is(i, kEmptyClauses);
    if ((empty || isClause(in, i)) && (next == end || joined || in.startsOperand(next))) {
      clauses.push_back(i);
      const bool pair = in.text(i) == "(" && (!enclosed || round) && !in.isNumeral(next - 2);
      listed |=
          !pair && (empty || in[i].hasComma || next == i + 2 || (enclosed && in.text(i) != "("));
      i = next + (joined ? 1 : 0);
      continue;
    }
    // The lexer makes one token of {x}.
    others |= in.role(i) != Role::Operand || !in.written(i).starts_with('{');
    for (i = next; i < end && in.symbol(i) != Symbol::Comma && !in[i].startsLine; i = in.skip(i))
      others = true;
    if (in.symbol(i) == Symbol::Comma) ++i;
  }
  const bool set = enclosed && in[outer].hasComma && !round;
  if (!set && (!listed || others)) return;
  out.use(others && !listed ? Notation::Lines : Notation::Clauses, outer);
  if (enclosed) {
    out.replace(outer, "");
    out.replace(end, "");
    if (in.symbol(end - 1) == Symbol::Comma) out.replace(end - 1, "");
  }
  for (const uint32_t clause : clauses) {
    if (in.role(clause) == Role::Open) {
      writeClause(out, in, clause);
    } else {
      out.replace(clause, "false");
    }
  }
}

// (1 | -2) & (2 | 3)
void readNumbered(Translation& out) {
  const Tokens& in = out.tokens();
  if (!in.has(Symbol::Number)) return;
  std::vector<bool> occurs;
  uint32_t highest = 0;
  std::optional<uint32_t> zero;
  for (uint32_t i = 0; i < in.end(); ++i) {
    if (in.isName(i)) return;
    if (!in.isNumeral(i)) continue;
    size_t number = 0;
    for (const char digit : in.text(i)) {
      number = 10 * number + (digit - '0');
      if (number > limits::kVariables) out.source().refuseVariables(in.span(i));
    }
    if (number == 0 && !zero) zero = i;
    if (number >= occurs.size()) {
      occurs.resize(number + 1);
      highest = i;
    }
    occurs[number] = true;
  }
  const bool clauses = out.uses(Notation::Clauses);
  if (occurs.empty() || (!clauses && (zero || occurs.size() <= 2 || !in.has("( ")))) return;
  if (zero) out.fail(*zero, "Variables are numbered from 1, since 0 has no negative.");

  out.use(Notation::Numbered, highest);
  size_t missing = 1;
  while (missing < occurs.size() && occurs[missing]) ++missing;
  for (uint32_t i = 0; i < in.end(); ++i) {
    if (in.isNumeral(i)) {
      out.replace(i, "x" + std::string(in.text(i).substr(in.text(i).find_first_not_of('0'))));
    } else if (in.text(i) == "-") {
      out.replace(i, "!");
    }
  }
  if (missing == occurs.size() || !out.guess(Guess::Gaps, highest, true, std::to_string(missing)))
    return;
  std::string declaration = "vars x1";
  for (size_t number = 2; number < occurs.size(); ++number)
    declaration += ", x" + std::to_string(number);
  out.before(0, declaration + ";\n");
}

}  // namespace perebor

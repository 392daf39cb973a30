// Several formulas that must all hold, on lines of their own or between commas or semicolons.
#include "text/notations/readers.h"

namespace perebor {
namespace {

bool separates(const Tokens& in, uint32_t i) {
  const Symbol symbol = in.symbol(i);
  if (in.role(i) != Role::Mark || symbol == Symbol::Colon || !in.endsOperand(i - 1)) return false;
  return symbol != Symbol::Dot || in[i + 1].startsLine || in.role(i + 1) == Role::End;
}

// Whether an and beside it would take only a part.
bool needsBrackets(const Tokens& in, Statement statement) {
  for (uint32_t i = statement.first; i < statement.end; i = in.skip(i)) {
    const Role role = in.role(i);
    if (role == Role::Infix || role == Role::Binder || role == Role::Range || in.is(i, "not if "))
      return true;
  }
  return false;
}

// The arrow of p, q -> r or of r <- p, q, where the commas may join the premises of one rule.
std::optional<uint32_t> ruleIn(const Tokens& in, const std::vector<Statement>& statements) {
  std::optional<uint32_t> arrow;
  for (const Statement& statement : statements) {
    if (in[statement.first].startsLine && statement.first != statements[0].first) return {};
    for (uint32_t i = statement.first; i < statement.end; i = in.skip(i)) {
      if (in.role(i) != Role::Infix) continue;
      const bool first = &statement == &statements.front();
      const bool fits = in.symbol(i) == (first ? Symbol::ImpliedBy : Symbol::Implies);
      if (arrow || !fits || (!first && &statement != &statements.back())) return {};
      arrow = i;
    }
  }
  // No rule has one premise twice, as p, p -> q would.
  const uint32_t comma = statements[0].end;
  if (!arrow || in.symbol(comma) != Symbol::Comma) return {};
  return *arrow > comma && in.text(*arrow - 1) == in.text(comma - 1) ? std::nullopt : arrow;
}

}  // namespace

std::vector<Statement> statementsOf(const Tokens& in) {
  std::vector<Statement> statements;
  for (uint32_t i = 0; i < in.end();) {
    if (in.role(i) == Role::Preamble && in.text(i) != "let") {
      ++i;
      continue;
    }
    const uint32_t first = i;
    do {
      i = in.skip(i);
    } while (i < in.end() && !separates(in, i) &&
             !(in[i].startsLine && in.endsOperand(i - 1) &&
               (in.startsOperand(i) || in.role(i) == Role::Preamble)));
    statements.push_back({first, i});
    if (separates(in, i)) ++i;
    // A comma at the end of a line, and then a full stop or a bracket that is gone.
    while (in.symbol(i) == Symbol::Semicolon && in.role(i) == Role::Mark) ++i;
  }
  return statements;
}

void readLines(Translation& out) {
  if (!out.refused()) return;
  const Tokens& in = out.tokens();
  std::vector<Statement> statements = statementsOf(in);
  size_t defined = 0;
  while (defined < statements.size() && in.role(statements[defined].first) == Role::Preamble)
    ++defined;
  statements.erase(statements.begin(), statements.begin() + static_cast<ptrdiff_t>(defined));
  if (statements.size() < 2) return;

  bool commas = false;
  bool lines = false;
  bool literals = true;
  bool otherBinders = false;
  for (const auto [first, end] : statements) {
    if (in.role(first) == Role::Preamble) {
      out.fail(first, "A definition comes before the formula.");
    }
    if (first == statements[0].first) continue;
    (in[first].startsLine ? lines : commas) = true;
    literals &= end - first <= 2 && in.role(end - 1) != Role::Close;
    otherBinders |= in.role(first) == Role::Binder;
  }
  if (commas && lines && literals && !in.has("≤ ")) {
    out.fail(statements[0].end,
             "Commas between literals could mean and or or. For clauses, put "
             "each in braces: {a, !b}, {b, c}.");
  }
  // One prefix at the start covers every line.
  while (!otherBinders && in.role(statements[0].first) == Role::Binder) ++statements[0].first;

  if (!out.uses(Notation::Clauses)) out.use(Notation::Lines, statements[1].first);
  const std::string_view sign = out.signFor(Symbol::And);
  const std::optional<uint32_t> arrow = ruleIn(in, statements);
  const bool rule = arrow && out.guess(Guess::Rule, *arrow, in.symbol(*arrow) == Symbol::ImpliedBy);
  for (const Statement& statement : statements) {
    if (!rule && needsBrackets(in, statement)) out.bracket(statement.first, statement.end - 1);
    if (&statement == &statements.back()) break;
    if (separates(in, statement.end)) {
      out.respell(statement.end, sign);
    } else {
      out.after(statement.end - 1, sign.substr(0, sign.size() - 1));
    }
  }
}

}  // namespace perebor

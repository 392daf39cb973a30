#include "text/syntax/advice.h"

#include "text/source/spellings.h"

namespace perebor::typed {
namespace {

constexpr const char* kWholeNumbers = "Coefficients are whole numbers. Multiply both sides.";
constexpr const char* kNoModulus = "A sum is not taken modulo a number. For mod 2, write ⊕ for +.";

// Whether an open bracket holds one kind of operator, so that it hardly closes before the end.
bool closesAtEnd(const Cursor& in, Span bracket) {
  Lexer inside(in.source, in.source.text(), bracket.to);
  std::optional<Symbol> kind;
  int depth = 0;
  for (Token token = inside.next(); token.span.from < in.span().from; token = inside.next()) {
    depth += stepOf(token.symbol);
    if (depth > 0 || !isBinary(token.symbol)) continue;
    if (kind.value_or(token.symbol) != token.symbol) return false;
    kind = token.symbol;
  }
  return true;
}

// It looks at the text as written, since a notation may have made a product of the three letters.
void rejectModulus(const Cursor& in) {
  const std::string_view upTo = in.source.written({0, in.span().to});
  const std::string_view before = upTo.substr(0, upTo.find_last_not_of("0123456789") + 1);
  if (before.ends_with("(mod ") || before.ends_with(" mod ") || in.token().text == "mod")
    in.fail(in.span(), kNoModulus);
}

[[noreturn]] void rejectMissingOperator(const Cursor& in) {
  const Token& previous = in.previous();
  const std::string_view before = in.source.written(previous.span);
  if (isWord(before, "gate")) {
    in.fail(previous.span,
            "A table gate has its truth table in square brackets, as in gate[e8](a, b, c).");
  }
  const bool ranges = previous.symbol == Symbol::Dots || listed("in for ", in.token().text) ||
                      listed("bigand bigor sum all any ", before);
  if (ranges && contains(in.source.text(), "..")) {
    in.fail(in.span(), kWhereRangesStand);
  }
  rejectModulus(in);
  if (in.touches() && previous.symbol == Symbol::Name && in.at(Symbol::Open)) {
    in.fail(previous.span, {kNoArguments, before});
  }
  in.fail(in.span(), {"An operator is missing between {} and {}, such as & or |.", before,
                      in.source.written(in.span())});
}

}  // namespace

const char* closerOf(char bracket) {
  if (bracket == '(' || bracket == '[') return bracket == '(' ? ")" : "]";
  return bracket == '{' ? "}" : bracket == 'f' ? "⌋" : "⌉";
}

void rejectSign(const Source& source, const Token& token) {
  static constexpr std::pair<const char*, const char*> kAdvice[] = {
      {R"(< > ≤ ≥ \le \leq \ge \geq )",
       "Formulas are not compared by size. For an arrow write -> or <-. A sum is compared with a "
       "number, as in a + b + c <= 1."},
      {R"(⊢ ⊨ ∴ \vdash \models \vDash \therefore )",
       "{} makes a claim about formulas. To test it, write (premises) -> (conclusion), which is "
       "true on every row if the claim holds."},
      {R"(∑ \sum )", "A sum has a range and is compared with a number, as in ∑_{i=1}^{n} x_i ≤ 1."},
      {R"(∈ \in )",
       "{} belongs in a range, which follows its formula or stands in a gate or under a big "
       "operator, as in x_i for i ∈ S."},
      {R"(\pmod \bmod \mod )", kNoModulus},
      {R"(\frac \tfrac \dfrac )", kWholeNumbers},
      {R"(∏ \prod )", "A product of formulas is written \\bigwedge_{i=1}^{n} x_i."},
      {"\u0304 \u0305 ¯ ‾ ",
       "An overline negates only a one-letter name. Write ! before the rest."},
      {"\" ` “ ” „ « » ", "Quotation marks are not part of a formula."},
      {"\ufffd ", "A character was lost here when the text was saved. Type it again."}};
  const Span span = token.span;
  // What a word processor makes of a letter in brackets.
  if (listed("© ® ", token.text)) {
    const char* meant = token.text == "©" ? "(c)" : "(r)";
    source.fail(span, {"{} has no meaning here. Did you mean {}?", token.text, meant},
                {"Write {}", span, meant});
  }
  if (hasAt(source.text(), span.from, "<>")) {
    source.fail({span.from, span.from + 2}, "<> can mean iff or its opposite. Write <-> or !=.");
  }
  for (const auto& [signs, advice] : kAdvice) {
    if (listed(signs, token.text)) source.fail(span, {advice, source.at(span)});
  }
  const char32_t code = characterAt(token.text, 0).code;
  if (code < ' ' || (code >= 0x7f && code < 0xa0)) {
    source.fail(span, "An invisible control character stands here.", {"Remove it", span, ""});
  }
  source.fail(
      span,
      {token.overlined ? "An overline negates only a one-letter name. Put ! before a longer one."
       : code == '\\'  ? "{} is not a known operator or letter."
                       : "{} has no meaning in a formula. The operators are ! & ^ | -> and <->.",
       source.at(span)});
}

void rejectDomain(const Cursor& in) {
  if (!in.context.constrains || in.context.domain.to == 0) return;
  in.fail(in.context.domain,
          "Every variable is 0 or 1 already, and here one would have to be 1. Remove the line with "
          "∈ {0, 1}.");
}

void rejectAsOperand(const Cursor& in) {
  const Token& previous = in.previous();
  const std::string_view here = in.source.written(in.span());
  if (previous.text == "^" && in.touches() && in.after().sawLatex()) {
    in.fail(previous.span, kNoSuperscript);
  }
  if (in.at(Symbol::Number)) {
    rejectModulus(in);
    in.fail(in.span(),
            {levelOf(previous.symbol) == Level::Iff ? kNeverANumber
             : previous.text == "/"
                 ? kWholeNumbers
                 : "{} is neither a constant (0 or 1) nor a name, which starts with a letter.",
             here});
  }
  const bool afterOperator = isBinary(previous.symbol) || previous.symbol == Symbol::Comma;
  if (in.at(Symbol::End) || (in.at(Symbol::Close) && afterOperator)) {
    // A text that ends inside a bracket was cut short, and the operator is no slip.
    const bool stray = afterOperator && (in.at(Symbol::Close) || in.context.nesting == 0);
    in.fail(previous.span,
            {"A name or a formula is missing after {}.", in.source.written(previous.span)},
            {stray ? "Remove it" : nullptr, previous.span, ""});
  }
  in.fail(in.span(), {"A name or a formula is missing before {}.", here},
          {afterOperator && in.at(previous.symbol) ? "Remove it" : nullptr, in.span(), ""});
}

void rejectAsOperator(const Cursor& in) {
  const Span span = in.span();
  if (in.at(Symbol::Comma)) {
    in.fail(span,
            "Inside brackets, a comma separates only a gate's arguments. Write & for and, or | for "
            "or.");
  }
  if (in.at(Symbol::Dot) && in.previous().symbol == Symbol::Number &&
      isDigit(characterAt(in.source.text(), span.to).code))
    in.fail(span, kWholeNumbers);
  if (in.at(Symbol::Dot) || in.at(Symbol::Semicolon)) {
    in.fail(span, {"The formula goes on after this {}.", in.source.written(span)});
  }
  if (in.at(Symbol::Colon)) {
    in.fail(
        span,
        "A colon follows only a quantifier's variables, or the name at the start of a formula.");
  }
  if (in.token().text == "#")
    in.fail(span, "A comment needs a space after #.", {"Add a space", span, "# "});
  rejectMissingOperator(in);
}

void rejectUnclosed(const Cursor& in, Span opening, char bracket) {
  Lexer rest = in.after();
  int depth = 0;
  for (Token token = rest.next(); token.symbol != Symbol::End; token = rest.next()) {
    depth += stepOf(token.symbol);
    if (depth < 0) in.fail(in.span(), "Inside brackets, a semicolon follows only a gate's number.");
  }
  const size_t end = in.previous().span.to;
  in.fail(
      opening, "This bracket is never closed.",
      {closesAtEnd(in, opening) ? "Add {} at the end" : nullptr, {end, end}, closerOf(bracket)});
}

}  // namespace perebor::typed

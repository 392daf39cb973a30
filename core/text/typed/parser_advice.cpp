#include "text/source/spellings.h"
#include "text/typed/parser.h"

namespace perebor {

Parser::Dialect Parser::dialect() const {
  const std::string_view text = token_.text;
  if (token_.symbol == Symbol::Iff || token_.symbol == Symbol::NotIff) {
    return listed("== != === !== ", text) ? Dialect::Comparison : Dialect::Logic;
  }
  if (text.size() == 1)
    return text[0] == '&' || text[0] == '|' || text[0] == '^' ? Dialect::Bitwise : Dialect::Logic;
  return listed("&& and not ", text) ? Dialect::Logical : Dialect::Logic;
}

// Two operators with one operand between them, and no bracket to say which takes it.
void Parser::checkGrouping(const Pending& earlier, const Pending& later) {
  if (earlier.symbol == later.symbol && later.symbol < Symbol::Iff) return;
  const bool earlierIsTighter = earlier.symbol <= later.symbol;
  const Pending& tight = earlierIsTighter ? earlier : later;
  const Pending& loose = earlierIsTighter ? later : earlier;
  const std::string_view tightText = source_.at(tight.span);
  const std::string_view looseText = source_.at(loose.span);
  if (tight.symbol == Symbol::Implies && loose.symbol == Symbol::ImpliedBy) {
    source_.fail(later.span, "Arrows in both directions need brackets to show their grouping.");
  }
  if (tight.symbol >= Symbol::Iff) {
    if (tight.dialect != Dialect::Comparison && tightText != "=" && tightText != "≡") return;
    equation_.reset();
    source_.warn(Source::Topic::Grouping, later.span,
                 {"a {} b {} c is read as two steps from the left, not as a chain of comparisons. "
                  "Add brackets, or join the comparisons with &.",
                  source_.at(earlier.span), source_.at(later.span)});
    return;
  }
  const bool comparison = loose.dialect == Dialect::Comparison && tight.symbol != Symbol::Not &&
                          tight.symbol <= Symbol::Or;
  const bool mixed = loose.dialect == Dialect::Bitwise && tight.dialect == Dialect::Logical &&
                     tight.symbol != loose.symbol;
  if (!comparison && !mixed) return;
  source_.warn(
      Source::Topic::Grouping, loose.span,
      {"Here “{}” binds more tightly than “{}”, and in C or Python it is the other way round. "
       "Add brackets to show which you mean.",
       tightText, looseText});
}

void Parser::checkLatexSigns() {
  if (!lexer_.sawLatex()) return;
  if (tilde_) {
    source_.warn(Source::Topic::Latex, *tilde_, "~ is read as not, though in LaTeX it is a space.",
                 {"Make it a space", *tilde_, " "});
  }
  if (caret_) {
    source_.warn(Source::Topic::Latex, *caret_,
                 "^ is read as xor, though in LaTeX it starts a superscript.");
  }
}

void Parser::checkEquation(const Program::Name& left) {
  // In a = b both sides are plain variables, and nothing is being named.
  if (left.uses > 1 || left.declared || left.bound || left.defined || leaves_ <= 2) return;
  source_.warn(Source::Topic::Grouping, *equation_,
               {"= means iff, so {} counts as a variable. If it only names the formula, remove it.",
                left.spelling},
               {"Remove it", *equation_, ""});
}

void Parser::rejectAsOperand() const {
  const std::string_view before = source_.at(previous_.span);
  if (token_.symbol == Symbol::Number) {
    source_.fail(
        token_.span,
        {"{} is neither a constant (0 or 1) nor a name, which starts with a letter.", written()},
        {"Write {}", token_.span, "x" + token_.text});
  }
  if (isQuantifier(token_.symbol)) {
    source_.fail(token_.span,
                 "Quantifiers stand before the whole formula, as in forall x exists y: (x <-> y).");
  }
  if (token_.symbol == Symbol::Dots) {
    source_.fail(token_.span, "Dots cannot be expanded. Write out every term.");
  }
  if (token_.symbol == Symbol::Nand || token_.symbol == Symbol::Nor) rejectAsOperator();
  const bool afterOperator = isBinary(previous_.symbol) || previous_.symbol == Symbol::Comma;
  if (token_.symbol == Symbol::End || (token_.symbol == Symbol::Close && afterOperator)) {
    source_.fail(previous_.span, {"A name or a formula is missing after {}.", before},
                 {afterOperator ? "Remove it" : nullptr, previous_.span, ""});
  }
  source_.fail(token_.span, {"A name or a formula is missing before {}.", written()},
               {token_.symbol == Symbol::Close ? nullptr : "Remove it", token_.span, ""});
}

void Parser::rejectAsOperator() const {
  const Span span = token_.span;
  switch (token_.symbol) {
    case Symbol::Nand:
      source_.fail(span, "nand is a gate with arguments: write nand(a, b).");
    case Symbol::Nor:
      source_.fail(span, "nor is a gate with arguments: write nor(a, b).");
    case Symbol::Comma:
      source_.fail(span, "A comma separates only a gate's arguments. Write & for and, or | for or.",
                   {"Write {}", span, " &"});
    case Symbol::Dot:
      source_.fail(span, "A dot is not an operator. Write & for and.", {"Write {}", span, " & "});
    case Symbol::Semicolon:
      source_.fail(span,
                   "There is one formula, and this ends it. Join parts with &, or name a part "
                   "first: let g = a | b;");
    case Symbol::Colon:
      source_.fail(span, "A colon ends only a quantifier prefix. To name a part: let g = a | b;");
    case Symbol::Forall:
    case Symbol::Exists:
      if (token_.text == "#") {
        source_.fail(span, "A comment needs a space after #.", {"Add a space", span, "# "});
      }
      if (token_.text == "?") {
        source_.fail(span,
                     "? is not an operator. Write ite(a, b, c) for a ? b : c. If it stands for a "
                     "symbol that was lost, save the file as UTF-8.");
      }
      rejectAsOperand();
    default:
      rejectMissingOperator();
  }
}

void Parser::rejectMissingOperator() const {
  const Span span = token_.span;
  const std::string_view before = source_.at(previous_.span);
  const bool likeOr = listed("v V U ", token_.text);
  if (!token_.startsLine && (likeOr || token_.text == "Λ")) {
    const char* meant = likeOr ? "|" : "&";
    source_.fail(span,
                 {"An operator is missing: {} is read as a name. Write {} for {}.", written(),
                  meant, likeOr ? "or" : "and"},
                 {"Write {}", span, meant});
  }
  if (isWord(token_.text, "xnor")) {
    source_.fail(span, "xnor is written <->.", {"Write {}", span, "<->"});
  }
  if (listed("if then else ", token_.text) || isWord(previous_.text, "if")) {
    source_.fail(span, "Write a -> b for if a then b, and ite(a, b, c) if there is an else.");
  }
  const Span gap{previous_.span.to, previous_.span.to};
  if (token_.startsLine) {
    // An & between a | b and c | d would join b and c.
    source_.fail(span,
                 "An operator is missing between the lines. If each line must hold, put it in "
                 "brackets and join the lines with &.",
                 {endsLoosely_ ? nullptr : "Insert &", gap, " &"});
  }
  const bool touching = previous_.span.to == span.from;
  const Edit conjunction{"Insert &", gap, touching ? " & " : " &"};
  if (isWord(before, "gate")) {
    source_.fail(previous_.span,
                 "A table gate has its truth table in square brackets, as in gate[e8](a, b, c).");
  }
  if (touching && previous_.symbol == Symbol::Name && token_.symbol == Symbol::Open) {
    source_.fail(previous_.span,
                 {"{} is not a gate such as maj or ite, and a variable takes no arguments. For a "
                  "product, write & before the bracket.",
                  before},
                 conjunction);
  }
  source_.fail(span,
               {"An operator is missing between {} and {}, such as & or |.", before, written()},
               conjunction);
}

}  // namespace perebor

// Names, dots, and the heads of gates and calls.
#include <algorithm>

#include "support/limits.h"
#include "text/source/names.h"
#include "text/source/spellings.h"
#include "text/syntax/grammar.h"

namespace perebor::typed {
namespace {

// In the order of Gate::Type. Three more count to one.
constexpr std::string_view kGateNames[] = {"and", "or",  "xor", "nand",    "nor",    "implies",
                                           "iff", "maj", "ite", "atleast", "atmost", "exactly"};

std::optional<Gate> gateNamed(std::string_view name) {
  if (name.back() == ']' && isWord(name.substr(0, 5), "gate["))
    return Gate{Gate::Type::Table, {}, lookOf(name)};
  for (size_t i = 0; i < std::size(kGateNames); ++i) {
    const std::string_view known = kGateNames[i];
    if ((name[0] | 32) != known[0] || !isWord(name.substr(0, known.size()), known)) continue;
    const Gate gate{
        static_cast<Gate::Type>(i), {}, std::string(known), name.size() > known.size() ? 1U : 0U};
    if (gate.parameter == 0 ||
        (gate.isCounting() && listedInAnyCase("one _one ", name.substr(known.size()))))
      return gate;
  }
  return std::nullopt;
}

// The e8 of gate[e8].
void readTable(const Cursor& in, Gate& gate) {
  std::string_view digits = std::string_view(gate.name).substr(5, gate.name.size() - 6);
  if (digits.size() > 2 && digits.starts_with("0x")) digits.remove_prefix(2);
  gate.digits = static_cast<uint32_t>(digits.size());
  for (const char c : digits) {
    const size_t digit = std::string_view("0123456789abcdef").find(c);
    if (digit == std::string_view::npos || gate.parameter >> 60 != 0) {
      in.fail(gate.span, "A truth table is a hexadecimal number of 1 to 16 digits.");
    }
    gate.parameter = gate.parameter << 4 | digit;
  }
}

void readNumber(Cursor& in, Gate& gate) {
  const bool number = in.at(Symbol::Number) && isDigits(in.token().text);
  if ((!number || in.after().peek().symbol != Symbol::Semicolon) && atBound(in)) {
    gate.bound = readBound(in);
    in.tree.plain = false;
    return;
  }
  if (!number)
    in.fail(gate.span,
            {"This gate starts with a number, as in {}(2; a, b, c).", in.source.at(gate.span)});
  for (const char digit : in.token().text) {
    gate.parameter = std::min<uint64_t>(10 * gate.parameter + digit - '0', limits::kTextBytes);
  }
  in.advance();
  if (in.at(Symbol::Comma))
    in.fail(in.span(), "A semicolon follows the number.", {"Write {}", in.span(), ";"});
  endStatement(in);
}

// Where a name ends if x[i+1], xᵢ₊₁ and p(i, j) are names. Nothing else could be meant by these.
size_t endOfSubscripts(const Cursor& in, bool listed) {
  const std::string_view text = in.source.text();
  const char32_t next = plainAt(text, in.span().to).code;
  if (next != '[' && next != '(' && next != '\\' && fromSubscript(next) == 0) return in.span().to;
  const size_t end = Lexer(in.after()).withSubscripts(in.token(), in.mode()).span.to;
  const std::optional<Span> inside = hasAt(text, end, "(") ? groupAt(text, end) : std::nullopt;
  if (!inside || inside->from == inside->to || text[inside->to] != ')') return end;
  return listed && !holdsValues(in, *inside) ? end : inside->to + 1;
}

}  // namespace

bool holdsValues(const Cursor& in, Span inside) {
  Lexer ahead(in.source, in.source.at(inside), 0);
  for (Token token = ahead.next(Mode::Value); token.symbol != Symbol::End;
       token = ahead.next(Mode::Value)) {
    const bool sign = levelOf(token.symbol) <= Level::Sum || listed(", ( ) ", token.text);
    if (!sign && token.symbol != Symbol::Number && !in.context.hasValue(token.text)) return false;
  }
  return true;
}

NodeId readName(Cursor& in, bool listed) {
  if (!in.at(Symbol::Name)) {
    in.fail(in.span(), {"A name is missing after {}.", in.source.at(in.previous().span)});
  }
  const Token& token = in.token();
  const bool arithmetic = contains(token.text, "{");
  const bool mayEvaluate = in.context.indexed || (in.context.mayFollow && !listed) || arithmetic;
  const size_t end = mayEvaluate ? endOfSubscripts(in, listed) : token.span.to;
  const bool longer = end != token.span.to;
  if (longer) in.extendTo(end);
  // The start of a longer name must not set the spelling of a variable.
  const uint32_t index = longer ? in.tree.names.intern(in.source, token.text + "…", token.span)
                                : in.tree.names.intern(in.source, token.text, token.span);
  const NodeId name =
      in.tree.add(Form::Name, token.span, index, longer ? Symbol::Open : Symbol::End);
  in.tree[name].negated = token.overlined;
  in.tree.plain &= !longer && !arithmetic;
  in.advance();
  return name;
}

NodeId readDots(Cursor& in) {
  in.context.markNovel();
  in.advance();
  return in.tree.add(Form::Dots, in.previous().span);
}

bool atGate(const Cursor& in) {
  const Token& token = in.token();
  if (token.overlined || token.text.size() < 2 || isDigit(token.text.back())) return false;
  return gateNamed(token.text) && in.after().peek().symbol == Symbol::Open;
}

// Whether a semicolon ends the first argument.
bool atBound(const Cursor& in) {
  constexpr int kLongestBound = 200;
  Lexer ahead = in.before();
  for (int depth = 0, left = kLongestBound; left > 0 && depth >= 0; --left) {
    const Symbol symbol = ahead.next(Mode::Value).symbol;
    if (depth == 0 && symbol >= Symbol::Comma && symbol <= Symbol::Colon)
      return symbol == Symbol::Semicolon;
    depth += stepOf(symbol);
  }
  return false;
}

NodeId readBound(Cursor& in) {
  in.switchTo(Mode::Value);
  const NodeId bound = readValue(in, Level::Remainder);
  if (!in.at(Symbol::Semicolon)) in.reject("a semicolon after the gate's number");
  in.switchTo(Mode::Formula);
  in.advance();
  return bound;
}

NodeId openGate(Cursor& in, Token& bracket) {
  Gate gate = *gateNamed(in.token().text);
  gate.span = in.span();
  if (gate.type == Gate::Type::Table) readTable(in, gate);
  in.advance();
  bracket = in.token();
  in.advance();
  in.tree.novel |= gate.isCounting() && gate.parameter == 1;
  if (gate.isCounting() && gate.parameter == 0) readNumber(in, gate);
  in.tree.gates.push_back(std::move(gate));
  return in.tree.add(Form::Gate, in.tree.gates.back().span,
                     static_cast<uint32_t>(in.tree.gates.size() - 1));
}

bool atCall(const Cursor& in) {
  return !in.tree.functions.empty() && in.at(Symbol::Name) &&
         in.tree.functionNames.find(keyOf(in.token().text));
}

NodeId readCall(Cursor& in) {
  const Deeper deeper(in);
  const Token name = in.token();
  const uint32_t index = *in.tree.functionNames.find(keyOf(name.text));
  if (in.tree.functions[index].node == 0) {
    in.fail(name.span, {"{} uses itself, so writing it out would never end.", name.text});
  }
  in.tree.functions[index].used = true;
  const std::vector<Function::Takes> arguments = in.tree.functions[index].arguments;
  const auto expect = [&](Symbol symbol) {
    if (in.accept(symbol)) return;
    in.fail(name.span, {"{} takes {} in brackets.", name.text,
                        arguments.size() == 1 ? "1 argument"
                                              : std::to_string(arguments.size()) + " arguments"});
  };
  const NodeId call = in.tree.add(Form::Call, name.span, index);
  in.tree[call].negated = name.overlined;
  in.advance();
  ++in.context.nesting;
  NodeId last = 0;
  for (const Function::Takes takes : arguments) {
    expect(last == 0 ? Symbol::Open : Symbol::Comma);
    const Token first = in.before().peek(Mode::Value);
    const bool value = takes == Function::Takes::Either
                           ? first.symbol == Symbol::Number || in.context.hasValue(first.text)
                           : takes == Function::Takes::Value;
    in.switchTo(value ? Mode::Value : Mode::Formula);
    in.tree.append(call, last, value ? readValue(in, Level::Union) : readFormula(in));
    in.tree[last].joint = value ? Symbol::Equal : Symbol::Comma;
    in.switchTo(Mode::Formula);
  }
  expect(Symbol::Close);
  --in.context.nesting;
  in.tree[call].whole = in.since(name.span);
  return call;
}

bool differsByOne(std::string_view a, std::string_view b) {
  for (; !a.empty() && !b.empty() && a[0] == b[0]; b.remove_prefix(1)) a.remove_prefix(1);
  for (; !a.empty() && !b.empty() && a.back() == b.back(); b.remove_suffix(1)) a.remove_suffix(1);
  return (a.size() <= 1 && b.size() <= 1) ||
         (a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0]);
}

bool resemblesGate(std::string_view name) {
  constexpr const char* kOthers =
      "amo alo eo one oneof unique nae odd even all any none alldiff alldifferent distinct min max "
      "if eq ne mux not neg imp imply xnor nxor parity majority equiv equivalent equal equals add "
      "solve sum ";
  std::string look = lookOf(name.substr(name.rfind('.') + 1));
  std::erase(look, '_');
  return listed(kOthers, look) ||
         std::any_of(std::begin(kGateNames), std::end(kGateNames), [&](std::string_view gate) {
           return gate.size() > 2 && (differsByOne(look, gate) ||
                                      (gate.size() > 4 && look.starts_with(gate.substr(0, 5))));
         });
}

}  // namespace perebor::typed

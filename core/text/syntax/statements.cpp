// vars, param, let, the prefix, and the formulas that must all hold.
#include <algorithm>

#include "text/source/names.h"
#include "text/source/spellings.h"
#include "text/syntax/advice.h"
#include "text/syntax/grammar.h"

namespace perebor::typed {
namespace {

// The a, b of let f(a, b). If they are all parameters, f(n) is a name with its subscripts.
std::vector<Token> argumentsAt(const Cursor& in) {
  if (hasAt(in.source.text(), in.span().to, " = ")) return {};
  Lexer ahead = in.after();
  std::vector<Token> arguments;
  bool known = true;
  Token token = ahead.next(Mode::Value);
  for (bool more = token.text == "("; more; more = token.symbol == Symbol::Comma) {
    arguments.push_back(ahead.next(Mode::Value));
    if (arguments.back().symbol != Symbol::Name) return {};
    known &= in.context.hasValue(arguments.back().text);
    token = ahead.next(Mode::Value);
  }
  return known || token.text != ")" ? std::vector<Token>() : arguments;
}

// An argument is a formula if it stands where one does, and else a value if its name comes at all.
void finishFunction(Cursor& in, NodeId node) {
  Tree& tree = in.tree;
  std::vector<NodeId> arguments = tree.children(node);
  const NodeId formula = arguments.back();
  arguments.pop_back();
  const std::vector<NodeId> nodes = tree.preorder(formula);
  Function& function = tree.functions[tree[node].value];
  for (const NodeId argument : arguments) {
    const std::string_view word = tree.words[tree[argument].value];
    const auto isUse = [&](NodeId id) {
      return tree[id].form == Form::Name && tree[id].symbol != Symbol::Open &&
             tree.names.keys[tree[id].value] == word;
    };
    const bool comes = in.source.at(tree[formula].whole).find(in.source.at(tree[argument].own)) !=
                       std::string_view::npos;
    function.arguments.push_back(std::any_of(nodes.begin(), nodes.end(), isUse)
                                     ? Function::Takes::Formula
                                 : comes || word.size() > 1 ? Function::Takes::Value
                                                            : Function::Takes::Either);
  }
  function.node = node;
  in.context.arguments.clear();
}

// Whether let s_i = … for i in 1..n defines each s_i, and not one and of them all.
bool definesEach(const Cursor& in, NodeId name, NodeId formula) {
  const Node& range = in.tree[in.tree[formula].child];
  if (in.tree[formula].form != Form::Chain || range.form != Form::Range ||
      range.own.to != in.previous().span.to)
    return false;
  const std::string_view written = in.source.at(in.tree[name].own);
  const size_t start = written.find_first_of("_[(\xe1\xe2");
  const bool letter =
      written.find_first_not_of("_[](){},0123456789 ", start) != std::string_view::npos;
  return letter && (written[start] != '_' || written.size() <= start + 3 ||
                    written[start + 1] == '{' || written[start + 2] == '_');
}

NodeId readDefinition(Cursor& in) {
  Tree& tree = in.tree;
  const NodeId node = readDefined(in);
  NodeId last = tree[node].child == 0 ? 0 : tree.children(node).back();
  const NodeId formula = readFormula(in);
  NodeId statement = node;
  if (tree[node].form == Form::Let && definesEach(in, tree[node].value, formula)) {
    statement = tree[formula].child;
    const NodeId header = tree[statement].child;
    tree.append(node, last, std::exchange(tree[header].next, node));
  } else {
    tree.append(node, last, formula);
  }
  if (tree[node].form == Form::Function) finishFunction(in, node);
  if (!in.at(Symbol::Semicolon) && !in.at(Symbol::End) && !in.token().startsLine)
    rejectAsOperator(in);
  endStatement(in);
  return statement;
}

// A prefix covers the whole formula. But in ∀x (…) ↔ ¬∃x (…) the first quantifier is like the
// second, if its variables do not occur later. A quantifier over nothing marks where it would then
// end.
void markFirstOperand(Tree& tree, NodeId formula) {
  NodeId first = formula;
  while (tree[first].form == Form::Chain && !tree[first].bracketed) first = tree[first].child;
  if (first == formula) return;
  const NodeId list = tree.add(Form::Variables, {});
  const NodeId operand = tree.wrap(first, Form::Quantify);
  tree[list].next = operand;
  tree[first].child = list;
}

// n = 8, from the token before it.
NodeId readParameter(Cursor& in) {
  in.switchTo(Mode::Value);
  in.advance();
  const Token name = in.token();
  if (!in.accept(Symbol::Name)) in.reject("the name of a parameter");
  if (!in.accept(Symbol::Equal))
    in.fail(name.span, {"A parameter needs a value: param {} = 5;", name.text});
  const NodeId parameter = in.tree.add(Form::Parameter, name.span, in.tree.words.add(name.text));
  NodeId last = 0;
  in.tree.append(parameter, last, readValue(in, Level::Union));
  in.switchTo(Mode::Formula);
  in.context.values.push_back(in.tree[parameter].value);
  constexpr size_t kMostParameters = 100;
  if (in.context.values.size() > kMostParameters)
    in.source.refuse(name.span, "This is past the limit of 100 parameters.");
  in.context.markNovel();
  in.context.indexed = true;
  return parameter;
}

class StatementReader {
 public:
  explicit StatementReader(Cursor& in) : in_(in), tree_(in.tree) {}

  void run() {
    declarations();
    if (in_.at(Symbol::End)) in_.fail(in_.previous().span, "There is no formula.");
    const NodeId formula = readFormula(in_);
    if (in_.context.nested && tightPrefix_) markFirstOperand(tree_, formula);
    add(formula);
    // Several formulas need no warning where one has a sum or a range after it. Other such texts
    // are left to the notations.
    const Cursor second = in_;
    while (true) {
      if (in_.at(Symbol::Colon) && in_.after().peek().symbol == Symbol::End) break;
      const bool marked =
          in_.accept(Symbol::Comma) || in_.accept(Symbol::Semicolon) || in_.accept(Symbol::Dot);
      if (in_.at(Symbol::End)) break;
      // A dash before a line may be a bullet.
      const bool dash = in_.at(Symbol::Not) && hasAt(in_.source.text(), in_.span().from, "- ");
      if ((!in_.context.mayFollow && !in_.context.constrains) || dash) rejectAsOperator(second);
      if (!in_.token().startsLine && (!marked || in_.previous().symbol == Symbol::Dot))
        rejectAsOperator(in_.context.constrains ? in_ : second);
      several_ = true;
      while (atKeyword(in_, "let") || atKeyword(in_, "param")) declaration();
      add(readFormula(in_));
    }
    if (several_ && !in_.context.constrains) rejectAsOperator(second);
    rejectDomain(in_);
    // Alone in a text with no index, p < q may be a mistyped arrow.
    if (const Span sign = in_.context.ordered;
        in_.source.at(sign) == "<" && !in_.context.adds && !in_.context.indexed)
      rejectSign(in_.source, {Symbol::Unknown, sign, "<"});
  }

 private:
  void add(NodeId statement) { tree_.append(Tree::kRoot, last_, statement); }

  void addList(Form form, NodeId list) {
    tree_.wrap(list, form);
    add(list);
  }

  bool declaration() {
    if (atKeyword(in_, "vars")) {
      addList(Form::Vars, readDeclared(in_));
      endStatement(in_);
    } else if (atKeyword(in_, "let")) {
      add(readDefinition(in_));
    } else if (atKeyword(in_, "param")) {
      for (NodeId next = readParameters(in_); next != 0; next = tree_[next].next) add(next);
      endStatement(in_);
    } else {
      return false;
    }
    return true;
  }

  void declarations() {
    for (bool first = true;; first = false) {
      while (declaration()) {
      }
      if (!atQuantifier(in_)) return;
      bool marked = false;
      addList(Form::Prefix, readQuantifiers(in_, marked));
      tightPrefix_ = first && !marked && (!in_.at(Symbol::Name) || atGate(in_));
    }
  }

  Cursor& in_;
  Tree& tree_;
  NodeId last_ = 0;
  bool tightPrefix_ = false;  // the prefix is written like a quantifier that takes the next term
  bool several_ = false;
};

}  // namespace

// They are keywords only where a name could not stand.
bool atKeyword(const Cursor& in, std::string_view word) {
  if (!in.at(Symbol::Name) || !isWord(in.token().text, word)) return false;
  const Symbol next = in.after().peek().symbol;
  return next == Symbol::Name || (word == "vars" && next == Symbol::Semicolon);
}

void endStatement(Cursor& in) {
  if (in.accept(Symbol::Semicolon)) return;
  const size_t end = in.previous().span.to;
  in.fail(in.previous().span, "A semicolon is missing after this.", {"Add {}", {end, end}, ";"});
}

NodeId readParameters(Cursor& in) {
  const NodeId first = readParameter(in);
  for (NodeId last = first; in.at(Symbol::Comma);) {
    const NodeId next = readParameter(in);
    last = in.tree[last].next = next;
  }
  return first;
}

NodeId readDefined(Cursor& in) {
  Tree& tree = in.tree;
  in.advance();
  const Token name = in.token();
  const std::vector<Token> arguments = argumentsAt(in);
  if (name.overlined) in.fail(name.span, "A defined name has no overline.");
  if (atCall(in)) in.fail(name.span, {"{} is already defined.", name.text});
  const NodeId node = tree.add(arguments.empty() ? Form::Let : Form::Function, name.span);
  if (arguments.empty()) {
    ++tree.names.spare;
    const NodeId defined = readName(in);
    tree[node].value = defined;
  } else {
    if (tree.names.keys.find(keyOf(name.text)) || tree.names.keys.find(keyOf(name.text) + "…")) {
      in.fail(
          name.span,
          {"{} is already a variable. A definition needs a new name, and comes before its uses, "
           "so that none leads back to itself.",
           name.text});
    }
    constexpr size_t kMostArguments = 32;
    if (arguments.size() > kMostArguments)
      in.source.refuse(name.span, "This is past the limit of 32 arguments.");
    tree[node].value = tree.functionNames.add(keyOf(name.text));
    tree.functions.emplace_back();
    NodeId last = 0;
    for (const Token& argument : arguments) {
      in.context.arguments.push_back(tree.words.add(argument.text));
      tree.append(node, last, tree.add(Form::Word, argument.span, in.context.arguments.back()));
    }
    in.extendTo(arguments.back().span.to);
    in.advance();
    in.advance();
    in.context.markNovel();
    in.context.indexed = true;
  }
  if (!in.accept(Symbol::Iff) && !in.accept(Symbol::Colon)) {
    in.fail(name.span, {"A definition reads: let {} = formula;", name.text});
  }
  return node;
}

Tree parse(const Source& source) {
  Tree tree;
  tree[Tree::kRoot].symbol = Symbol::And;
  tree[Tree::kRoot].bracketed = true;
  Context context(source, tree);
  context.survey();
  Cursor in(context, Lexer(source, &tree.words), Mode::Formula);
  try {
    StatementReader(in).run();
  } catch (const Error&) {
    if (tree.fault) throw Error(*tree.fault);
    throw;
  }
  return tree;
}

}  // namespace perebor::typed

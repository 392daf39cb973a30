#include "text/indices/resolve.h"

#include <algorithm>

#include "text/indices/compile.h"
#include "text/source/names.h"
#include "text/source/spellings.h"
#include "text/syntax/advice.h"
#include "text/syntax/grammar.h"

namespace perebor::typed {
namespace {

class Resolver {
 public:
  Resolver(Template& forms, bool mentions)
      : forms_(forms),
        tree_(forms.tree),
        scope_(forms.scope),
        source_(scope_.source),
        mentions_(mentions) {}

  void run() {
    for (Names::Entry& name : tree_.names.entries) name.first = {};
    for (stack_.push_back({tree_[Tree::kRoot].child}); !stack_.empty();) {
      const Frame frame = stack_.back();
      if (frame.next == 0) {
        stack_.pop_back();
        continue;
      }
      stack_.back().next = tree_[frame.next].next;
      scope_.innermost = stack_.size() == 1 ? global_ : frame.scope;
      const bool inSum = enter(frame.next, frame.inSum);
      stack_.push_back({tree_[frame.next].child, scope_.innermost, inSum});
    }
    for (const Names::Entry& name : tree_.names.entries)
      tree_.names.spare += name.first.to == 0 ? 1 : 0;
    if (!tree_.fault) checkGrouped();
  }

 private:
  struct Frame {
    NodeId next;
    uint32_t scope = 0;
    bool inSum = false;
  };

  // Gives whether its children are terms of a sum.
  bool enter(NodeId id, bool inSum) {
    term_ = inSum;
    inSum = inSum && resolveTerm(forms_, id);
    const Node node = tree_[id];
    if (node.form == Form::Name) tryName(id, false);
    if (node.form == Form::Let) {
      definition_ = id;
      tryName(node.value, true);
    }
    if (node.form == Form::Parameter) parameter(id);
    if (node.form == Form::Function) function(id);
    if (node.form == Form::Call) call(id);
    if (node.form == Form::Range) range(id);
    if (node.form == Form::Comparison) resolveComparison(forms_, id);
    if (node.form == Form::Dots) {
      tree_[id].value = static_cast<uint32_t>(forms_.runs.size());
      forms_.runs.push_back({node.own, scope_.innermost});
    }
    if (const NodeId bound = node.form == Form::Gate ? tree_.gates[node.value].bound : 0) {
      forms_.numbers.push_back(compile(scope_, bound, Want::Integer));
      tree_[bound].value = static_cast<uint32_t>(forms_.numbers.size() - 1);
    }
    return inSum || node.form == Form::Comparison;
  }

  void parameter(NodeId id) {
    const std::string name(tree_.words[tree_[id].value]);
    const NodeId value = std::exchange(tree_[id].child, 0);
    const Node& top = tree_[value];
    const bool single =
        top.form == Form::List && top.value == '{' && top.child != 0 && tree_[top.child].next == 0;
    const bool braced =
        single && !maySet(scope_, top.child) &&
        (tree_[top.child].form != Form::Word || scope_.knows(tree_.words[tree_[top.child].value]));
    const int64_t written = scope_.valueOf(compile(scope_, value,
                                                   braced || !maySet(scope_, value) ? Want::Integer
                                                   : top.value == '('               ? Want::Element
                                                                                    : Want::Value));
    Parameter parameter{name, written, written, top.whole.from, top.whole.to};
    for (const auto& [given, number] : source_.options().params) {
      if (keyOf(given) == name && isInteger(written)) parameter.value = number;
    }
    scope_.declare(name, tree_[id].own, parameter.value, braced);
    global_ = scope_.innermost;
    if (isInteger(written) && !(braced && isCapital(name[0])))
      forms_.parameters.push_back(parameter);
    for (const Template::Mention& mention : forms_.mentions) {
      const std::vector<std::string>& words = mention.name.words;
      if (std::find(words.begin(), words.end(), name) == words.end()) continue;
      source_.fail(mention.name.span, {"{} stands before param {}. Declare the parameter first.",
                                       source_.at(mention.name.span), name});
    }
  }

  void function(NodeId id) {
    NameTable bound;
    for (const NodeId part : tree_.preorder(id)) {
      const Node& node = tree_[part];
      for (NodeId item = node.form == Form::Variables ? node.child : 0; item != 0;
           item = tree_[item].next) {
        if (tree_[item].form == Form::Name) bound.add(stemAt(item));
      }
      for (uint32_t i = 0; node.form == Form::Call && i < boundIn_[node.value].size(); ++i)
        bound.add(boundIn_[node.value][i]);
    }
    boundIn_.push_back(std::move(bound));
    for (const Function::Takes takes : tree_.functions[tree_[id].value].arguments) {
      const Node& word = tree_[tree_[id].child];
      const std::string name(tree_.words[word.value]);
      if (scope_.lookUp(name, scope_.innermost) > global_)
        source_.fail(word.own, {"{} is declared twice.", name});
      scope_.open(
          name, word.own,
          takes == Function::Takes::Formula ? Binding::Sort::Formula : Binding::Sort::Argument, id);
      tree_[id].child = word.next;
    }
  }

  std::string_view stemAt(NodeId name) const {
    const std::string_view key = tree_.names.keys[tree_[name].value];
    return key.substr(0, key.find_first_of("_[0123456789\xe2", 1));
  }

  void checkCapture(NodeId argument, const NameTable& bound) const {
    for (const NodeId id : bound.size() > 0 ? tree_.preorder(argument) : std::vector<NodeId>()) {
      if (tree_[id].form != Form::Name || !bound.find(stemAt(id))) continue;
      source_.fail(
          tree_[id].own,
          {"A quantifier in the definition binds {} too. Rename one of the two.", stemAt(id)});
    }
  }

  // Its values are kept as the subscripts of a name, so that dots fill them in alike.
  void call(NodeId id) {
    Pattern values;
    values.span = tree_[id].whole;
    values.texts[0] = tree_.functionNames[tree_[id].value];
    values.function = tree_[id].value;
    std::vector<NodeId> formulas;
    const std::vector<NodeId> arguments = tree_.children(id);
    for (size_t i = 0; i < arguments.size(); ++i) {
      if (tree_.functions[values.function].arguments[i] == Function::Takes::Formula) {
        checkCapture(arguments[i], boundIn_[values.function]);
        formulas.push_back(arguments[i]);
      } else if (tree_[arguments[i]].joint == Symbol::Equal) {
        values.subscripts.push_back(compile(scope_, arguments[i], Want::Element));
      } else {
        values.subscripts.push_back(Expression::number(0, values.span));
      }
    }
    values.texts.resize(values.subscripts.size() + 1);
    tree_.setChildren(id, formulas);
    setPattern(id, Form::Call, std::move(values));
  }

  // Becomes a Clause around the next, down to its formula.
  void range(NodeId id) {
    const NodeId header = tree_[id].child;
    const size_t first = scope_.bindings.size();
    std::vector<Clause> clauses = openHeader(scope_, header, id);
    forms_.headers.push_back(header);
    for (size_t i = first; i < scope_.bindings.size(); ++i)
      scope_.bindings[i].usesInHeader = scope_.bindings[i].uses;
    // The y of or(y, i in 1..n: …) may be meant as an argument.
    for (NodeId item = tree_[header].child;
         tree_[id].symbol == Symbol::Colon && item != 0 && tree_[item].form == Form::Word;
         item = tree_[item].next) {
      grouped_.push_back(scope_.lookUp(tree_.words[tree_[item].value], scope_.innermost));
    }
    const NodeId formula = tree_[header].next;
    for (Clause& clause : clauses) {
      if (&clause != clauses.data()) {
        const NodeId inner = tree_.add(Form::Clause, tree_[formula].whole);
        id = tree_[id].child = inner;
      }
      tree_[id].form = Form::Clause;
      tree_[id].value = static_cast<uint32_t>(forms_.clauses.size());
      forms_.clauses.push_back(std::move(clause));
    }
    tree_[id].child = formula;
  }

  void checkGrouped() const {
    for (const uint32_t index : grouped_) {
      const Binding& binding = scope_.bindings[index];
      bool glued = false;
      for (uint32_t i = 0; i < stems_.size() && binding.uses == 0 && !glued; ++i)
        glued = stems_[i].find(binding.name, 1) != std::string::npos;
      if (binding.uses > 0 || glued) continue;
      source_.fail(
          binding.span,
          {"{} is read as an index, and is never used. If it is an argument, put it in brackets.",
           binding.name});
    }
  }

  void setPattern(NodeId id, Form form, Pattern pattern) {
    tree_[id].form = form;
    tree_[id].value = static_cast<uint32_t>(forms_.patterns.size());
    forms_.patterns.push_back(std::move(pattern));
  }

  // With its subscripts as written. Those in round brackets are moved into braces.
  Pattern patternOf(const Node& node) {
    Lexer lexer(source_, source_.text().substr(0, node.own.to), node.own.from);
    const Token whole =
        lexer.withSubscripts({Symbol::Name, node.own, tree_.names[node.value].spelling});
    const std::string_view rest = source_.at({whole.span.to, node.own.to});
    if (!rest.starts_with('(')) return readPattern(scope_, whole.text, node.own);
    // P(a + b) is a product, and f(x, y) = … a formula's name. Both are left to the notations.
    bool words = false;
    bool values = false;
    bool arithmetic = false;
    bool variables = false;
    Lexer inside(source_, rest.substr(1, rest.size() - 2), 0);
    for (Token token; (token = inside.next(Mode::Value)).symbol != Symbol::End;) {
      if (token.symbol == Symbol::Name) (scope_.knows(token.text) ? values : words) = true;
      variables |=
          token.symbol == Symbol::Name && !scope_.knows(token.text) && contains(token.text, "_");
      arithmetic |= token.symbol > Symbol::Number && token.symbol != Symbol::Comma;
    }
    const Symbol next = Lexer(source_, source_.text(), node.own.to).next().symbol;
    const bool named = stack_.size() < 3 && (next == Symbol::Iff || next == Symbol::Colon);
    for (uint32_t i = 0; i < tree_.functionNames.size() && whole.text.size() > 3; ++i) {
      if (!differsByOne(whole.text, tree_.functionNames[i])) continue;
      source_.fail(whole.span,
                   {"{} is not defined. Did you mean {}?", whole.text, tree_.functionNames[i]},
                   {"Write {}", whole.span, tree_.functionNames[i]});
    }
    const bool lists = contains(rest, ",");
    if (variables ||
        (words && !values && (arithmetic || named || !lists || resemblesGate(whole.text)))) {
      source_.fail(whole.span, {kNoArguments, source_.at(whole.span)});
    }
    const std::string group = "{" + std::string(rest.substr(1, rest.size() - 2)) + "}";
    if (groupAt(group, 0, group.size()).value_or(Span()).to + 1 != group.size())
      source_.fail(node.own, "The braces in these subscripts do not match.");
    return readPattern(scope_, whole.text + "_" + group, node.own);
  }

  void tryName(NodeId id, bool defines) {
    constexpr uint32_t kMostFaults = 100;
    try {
      name(id, defines);
    } catch (const Error& error) {
      if (!tree_.fault) tree_.fault = error;
      if (!tree_.novel || ++faults_ > kMostFaults || error.fault() != Fault::Input)
        throw Error(*tree_.fault);
      forms_.mentions.push_back(
          {id, scope_.innermost,
           splitName(scope_, tree_.names[tree_[id].value].spelling, tree_[id].own), defines,
           term_});
    }
  }

  void name(NodeId id, bool defines) {
    const Node node = tree_[id];
    const std::string key(tree_.names.keys[node.value]);
    const bool longer = node.symbol == Symbol::Open;
    const bool arithmetic = contains(key, "{");
    const bool evaluates =
        !scope_.empty() || scope_.hadIndices() || arithmetic || !tree_.functions.empty();
    if (longer && !evaluates) {
      const Span stem = Lexer(source_, source_.text(), node.own.from).next().span;
      source_.fail(stem, {kNoArguments, source_.at(stem)});
    }
    Binding& own = scope_.bindings[scope_.lookUp(key, scope_.innermost)];
    if (!longer && own.sort == Binding::Sort::Formula) {
      ++own.uses;
      tree_[id].form = Form::Argument;
      tree_[id].value = own.step.slot;
      return;
    }
    const bool stands = !longer && scope_.knows(key);
    if (stands && (own.sort == Binding::Sort::Integer || own.step.op == Expression::Op::Parameter))
      source_.fail(node.own, {kNumberAsVariable, key, key});
    if (stands && listed(kEquationSigns, Lexer(source_, source_.text(), node.own.to).next().text)) {
      source_.fail(node.own,
                   {"{} is a value here. A condition on it belongs to the range, after if.", key});
    }
    Pattern pattern =
        evaluates && !stands
            ? patternOf(node)
            : splitName(scope_, stands ? "" : tree_.names[node.value].spelling, node.own);
    if (stands) pattern.stem = pattern.texts[0] = key;
    // In let f(x) = x_1 & x_2, the argument names the family.
    const bool family =
        scope_.bindings[scope_.lookUp(pattern.stem, scope_.innermost)].sort ==
            Binding::Sort::Argument &&
        std::find(pattern.items.begin(), pattern.items.end(), pattern.stem) == pattern.items.end();
    if (stands || family) pattern.head = scope_.use(pattern.stem, node.own);
    if (pattern.stem.size() > 1) stems_.add(pattern.stem);
    if (mentions_) forms_.mentions.push_back({id, scope_.innermost, pattern, defines, term_});
    if (!pattern.evaluated && !pattern.head && !arithmetic && !longer) {
      if (Extent& first = tree_.names[node.value].first; first.to == 0) first = node.own;
      return;
    }
    const std::string_view rest = source_.text().substr(node.own.to - 1, 3);
    if (rest.size() == 3 && isAsciiLetter(rest[0]) && rest[1] == '+' && isDigit(rest[2]) &&
        !pattern.subscripts.empty()) {
      source_.fail(node.own, "Arithmetic in a subscript needs braces: x_{i+1}.");
    }
    if (defines && source_.at(node.own).ends_with(')') && !isDigits(pattern.items[0]) &&
        scope_.innermost == global_) {
      scope_.doubtParameter(node.own, pattern.items[0], tree_[definition_].whole,
                            "{} is a parameter, so this defines one name and takes no argument.");
    }
    setPattern(id, Form::Pattern, std::move(pattern));
  }

  Template& forms_;
  Tree& tree_;
  Scope& scope_;
  Source& source_;
  bool mentions_;
  bool term_ = false;  // the present node is one of a sum
  std::vector<Frame> stack_;
  uint32_t global_ = 0;    // the last parameter
  NodeId definition_ = 0;  // the latest
  uint32_t faults_ = 0;
  std::vector<NameTable> boundIn_;  // by function, the stems that its quantifiers bind
  std::vector<uint32_t> grouped_;
  NameTable stems_;  // that could hide an index
};

}  // namespace

void resolve(Template& forms, bool mentions) {
  try {
    if (!forms.tree.plain || mentions) Resolver(forms, mentions).run();
  } catch (const Error&) {
    if (forms.tree.fault) throw Error(*forms.tree.fault);
    throw;
  }
}

}  // namespace perebor::typed

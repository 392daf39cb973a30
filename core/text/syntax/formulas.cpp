// Formulas, by operator precedence with the stack on the heap.
#include "support/limits.h"
#include "text/source/spellings.h"
#include "text/syntax/advice.h"
#include "text/syntax/grammar.h"

namespace perebor::typed {
namespace {

bool isBigSign(const Cursor& in) {
  return in.token().text.starts_with("\\big") || listed("⋀ ⋁ ⨁ ", in.source.at(in.span()));
}

// Whether an operator at the start of a line starts a formula, as or(a, b) and ⋁_{i=1}^n do.
bool startsFormula(const Cursor& in) {
  if (isBigSign(in)) return atLimits(in.source.text(), in.span().to);
  if ((!in.context.mayFollow && !in.context.constrains) || !atGate(in)) return false;
  Lexer ahead = in.after();
  for (int depth = 0;;) {
    const Token token = ahead.next(Mode::Value);
    const Symbol symbol = token.symbol;
    depth += stepOf(symbol);
    if (depth <= 0 || symbol == Symbol::End ||
        isQuantifier(symbolSpelled(token.text).value_or(symbol)))
      return false;
    if (depth == 1 && (symbol == Symbol::Comma || symbol == Symbol::Colon)) return true;
  }
}

class FormulaReader {
 public:
  // If `tight`, it reads only as far as a not would reach.
  FormulaReader(Cursor& in, bool tight) : in_(in), tree_(in.tree), tight_(tight) {}

  NodeId run() {
    operand();
    for (bool afterBracket = false;;) {
      if (in_.accept(Symbol::Prime)) {
        negate(in_.previous().span);
        continue;
      }
      // In a call or a sum, a bracket that did not open here is the caller's.
      if (in_.at(Symbol::Close) && (brackets_ > 0 || in_.context.depth == 0)) {
        afterBracket = in_.token().text != "}";
        close();
        continue;
      }
      if (tight_ && brackets_ == 0) break;
      const bool endsStatement = in_.token().startsLine && in_.context.nesting == 0;
      if (isBinary(in_.token().symbol)) {
        if (endsStatement && startsFormula(in_)) break;
        pushBinary(in_.token().symbol);
        in_.advance();
      } else if (followingRange()) {
        if (brackets_ == 0) break;
        continue;
      } else if (afterBracket && in_.at(Symbol::Open) && in_.token().text != "{" &&
                 !in_.token().startsLine) {
        pushBinary(Symbol::And);
      } else if (!joinDots()) {
        if (brackets_ == 0) break;
        nextArgument();
      }
      afterBracket = false;
      operand();
    }
    reduce(Level::Scope);
    return done_;
  }

 private:
  // A not, a bracket, or a node whose last part is still being read.
  struct Pending {
    Level level;  // None for a bracket
    Span span;
    NodeId node = 0;
    NodeId last = 0;
    char bracket = 0;
    bool negates = false;  // a run of Nots is one entry
    size_t values = 0;     // of the context, before a Range
  };

  void negate(Span sign, bool flips = true) {
    Node& node = tree_[done_];
    node.negated = node.negated != flips;
    node.whole = Span{std::min<size_t>(sign.from, node.whole.from),
                      std::max<size_t>(sign.to, node.whole.to)};
  }

  // Applies the pending operators that bind at `level` or more tightly.
  void reduce(Level level) {
    for (; !pending_.empty() && pending_.back().level <= level; pending_.pop_back()) {
      Pending& top = pending_.back();
      if (top.node == 0) {
        negate(top.span, top.negates);
        continue;
      }
      if (tree_[top.node].form == Form::Range) in_.context.values.resize(top.values);
      tree_.append(top.node, top.last, done_);
      done_ = top.node;
    }
  }

  void pushBinary(Symbol symbol) {
    const Level level = levelOf(symbol);
    reduce(static_cast<Level>(static_cast<int>(level) - 1));
    if (!pending_.empty() && pending_.back().level == level &&
        tree_[pending_.back().node].symbol != symbol) {
      if (level == Level::Implies)
        in_.fail(in_.span(), "Arrows in both directions need brackets to show their grouping.");
      reduce(level);
    }
    if (pending_.empty() || pending_.back().level != level) {
      pending_.push_back({level, {}, tree_.add(Form::Chain, in_.span(), 0, symbol)});
    }
    tree_.append(pending_.back().node, pending_.back().last, done_);
  }

  void open(const Token& bracket, NodeId gate) {
    if (++in_.context.nesting > limits::kNesting) {
      in_.source.refuse(bracket.span, "Brackets are nested past the limit of 10,000.");
    }
    ++brackets_;
    pending_.push_back({Level::None, bracket.span, gate, 0, bracketOf(bracket.text)});
  }

  void close() {
    reduce(Level::Scope);
    if (brackets_ == 0) in_.fail(in_.span(), "This bracket closes nothing.");
    Pending& opening = pending_.back();
    if (opening.bracket != bracketOf(in_.token().text)) {
      in_.fail(in_.span(),
               {"This {} does not match the {} on line {}.", in_.source.written(in_.span()),
                in_.source.written(opening.span), in_.source.lineOf(opening.span.from)},
               {"Write {}", in_.span(), closerOf(opening.bracket)});
    }
    if (opening.node != 0) {
      tree_.append(opening.node, opening.last, spliced(in_, done_));
      done_ = opening.node;
    }
    tree_[done_].bracketed = true;
    negate({opening.span.from, in_.span().to}, false);
    pending_.pop_back();
    --brackets_;
    --in_.context.nesting;
    in_.advance();
  }

  bool inGate() const {
    return !pending_.empty() && pending_.back().level == Level::None && pending_.back().node != 0;
  }

  void pushRange(NodeId (*read)(Cursor&), Level level) {
    const size_t values = in_.context.values.size();
    const NodeId range = read(in_);
    pending_.push_back({level, {}, range, tree_[range].child, 0, false, values});
  }

  void startArgument() {
    in_.context.bracket = pending_.back().span.from;
    if (atRange(in_)) pushRange(readRange, Level::Scope);
  }

  void nextArgument() {
    reduce(Level::Scope);
    if (in_.at(Symbol::End) || in_.at(Symbol::Semicolon))
      rejectUnclosed(in_, pending_.back().span, pending_.back().bracket);
    const bool tuple = pending_.size() > 1 && pending_[pending_.size() - 2].bracket == '{';
    if (in_.at(Symbol::Comma) && !inGate() && (pending_.back().bracket == '{' || tuple)) {
      in_.fail(in_.span(),
               "A set is no formula. Name it as in param S = {1, 2}; and give a gate its arguments "
               "without braces.");
    }
    if (!in_.at(Symbol::Comma) || !inGate()) rejectAsOperator(in_);
    tree_.append(pending_.back().node, pending_.back().last, spliced(in_, done_));
    in_.advance();
    startArgument();
  }

  // After a gate's argument a range repeats the argument, and anywhere else it means and.
  bool followingRange() {
    if (!atFollowingRange(in_)) return false;
    reduce(Level::Scope);
    const NodeId range = readFollowingRange(in_);
    NodeId last = tree_[range].child;
    tree_.append(range, last, done_);
    done_ = range;
    if (!inGate()) {
      tree_.wrap(range, Form::Chain, 0, Symbol::And);
      tree_[range].bracketed = true;
    }
    if (brackets_ > 0 && !in_.at(Symbol::Close) && !in_.at(Symbol::End))
      in_.reject("a closing bracket after the range");
    return true;
  }

  // x_1 | … x_n and maj(x_1 … x_n) leave out an operator or a comma beside the dots.
  bool joinDots() {
    const bool after = in_.previous().symbol == Symbol::Dots;
    const bool operand = in_.at(Symbol::Name) || in_.at(Symbol::Not) || in_.at(Symbol::Open);
    if (after ? !operand : !in_.at(Symbol::Dots)) return false;
    const bool chained = !pending_.empty() && pending_.back().level > Level::Not &&
                         pending_.back().level < Level::Scope;
    const Symbol beside = !after    ? in_.after().peek().symbol
                          : chained ? tree_[pending_.back().node].symbol
                                    : Symbol::End;
    if (isBinary(beside)) {
      pushBinary(beside);
      return true;
    }
    reduce(Level::Scope);
    if (!inGate()) {
      in_.fail(after ? in_.previous().span : in_.span(),
               "Dots need an operator beside them, as in x_1 & … & x_n.");
    }
    tree_.append(pending_.back().node, pending_.back().last, done_);
    return true;
  }

  // ∃x (…) binds as tightly as not. After a colon or a full stop, or before a bare name, it reaches
  // to the end of its bracket.
  void innerQuantifier() {
    bool marked = false;
    const NodeId list = readQuantifiers(in_, marked);
    const bool reaches = marked || (in_.at(Symbol::Name) && !atGate(in_) && !atCall(in_));
    Pending entry{
        reaches ? Level::Scope : Level::Not, {}, tree_.add(Form::Quantify, tree_[list].whole)};
    tree_.append(entry.node, entry.last, list);
    pending_.push_back(entry);
    tree_.novel = in_.context.nested = true;
    tree_.bindsTightly |= !reaches;
  }

  bool bigOperator() {
    const Symbol symbol = in_.token().symbol;
    if (symbol < Symbol::And || symbol > Symbol::Or) return false;
    if (!atLimits(in_.source.text(), in_.span().to) && !in_.token().text.starts_with("\\big"))
      return false;
    const NodeId chain = tree_.add(Form::Chain, in_.span(), 0, symbol);
    tree_[chain].bracketed = true;
    pending_.push_back({Level::Not, {}, chain});
    pushRange(readLimits, Level::Not);
    return true;
  }

  // The inside of the {i,j} in x^{i,j}.
  std::optional<Span> raisedList() const {
    if (in_.previous().text != "^" || !in_.touches() || in_.token().text != "{") return {};
    const std::optional<Span> inside = groupAt(in_.source.text(), in_.span().from);
    const std::string_view list = inside ? in_.source.at(*inside) : "";
    const size_t sign = list.find_first_of(",([{");
    return sign < list.size() && list[sign] == ',' && !contains(list, ":") ? inside : std::nullopt;
  }

  // Takes one of what may stand before a name.
  bool prefix() {
    if (in_.at(Symbol::Not)) {
      if (pending_.empty() || pending_.back().level != Level::Not || pending_.back().node != 0) {
        pending_.push_back({Level::Not, in_.span()});
      }
      pending_.back().negates = !pending_.back().negates;
      in_.advance();
    } else if (atQuantifier(in_)) {
      innerQuantifier();
    } else if (in_.at(Symbol::Open) && !raisedList()) {
      open(in_.token(), 0);
      in_.advance();
    } else if (atGate(in_) && !atCall(in_)) {
      Token bracket;
      const NodeId gate = openGate(in_, bracket);
      open(bracket, gate);
      startArgument();
    } else {
      return bigOperator();
    }
    return true;
  }

  // How many of the context's values outlast the big operators that wait for this term.
  size_t lastingValues() const {
    size_t values = SIZE_MAX;
    for (size_t i = pending_.size(); i-- > 0 && pending_[i].level == Level::Not;) {
      if (tree_[pending_[i].node].form == Form::Range) values = pending_[i].values;
    }
    return values;
  }

  // Reads up to and including a name, a constant, a call or a comparison.
  void operand() {
    do {
      if ((in_.context.mayCompare || !in_.context.values.empty()) && (brackets_ > 0 || !tight_) &&
          atComparison(in_, pending_.empty(), lastingValues())) {
        done_ = readComparison(in_);
        return;
      }
    } while (prefix());
    if (++tree_.leaves > limits::kLeaves) {
      in_.source.refuse(in_.span(), "The formula is past the limit of 5,000,000 leaves.");
    }
    if (atLeadingRange(in_)) in_.fail(in_.span(), kWhereRangesStand);
    if (in_.at(Symbol::Name)) {
      done_ = atCall(in_) ? readCall(in_) : readName(in_);
      const Span gap{in_.previous().span.to, in_.span().from};
      if (gap.to - gap.from > 3 && hasDomain(in_.source.at(gap)))
        in_.context.domain = in_.previous().span;
      rejectDomain(in_);
    } else if (in_.at(Symbol::Dots)) {
      done_ = readDots(in_);
    } else if (in_.token().text == "0" || in_.token().text == "1") {
      done_ = tree_.add(Form::Constant, in_.span(), in_.token().text == "1" ? 1 : 0);
      in_.advance();
    } else if (in_.touches() && in_.previous().text == "^" &&
               (in_.at(Symbol::Number) || in_.at(Symbol::Open))) {
      in_.defer(in_.previous().span, kNoSuperscript);
      if (const std::optional<Span> list = raisedList()) in_.extendTo(list->to + 1);
      done_ = tree_.add(Form::Constant, in_.span());
      in_.advance();
    } else {
      rejectAsOperand(in_);
    }
  }

  Cursor& in_;
  Tree& tree_;
  bool tight_;
  std::vector<Pending> pending_;
  NodeId done_ = 0;  // the operand that was read last
  uint32_t brackets_ = 0;
};

}  // namespace

NodeId readFormula(Cursor& in) { return FormulaReader(in, false).run(); }
NodeId readOperand(Cursor& in) { return FormulaReader(in, true).run(); }

}  // namespace perebor::typed

// Operators that the standard syntax lacks or ranks otherwise: infix nand, nor and xnor, >>,
// conditionals, and the precedence of C, Python and Mathematica. Brackets make the grouping plain.
#include "support/invariant.h"
#include "text/notations/ranks.h"
#include "text/notations/readers.h"

namespace perebor {
namespace {

// Where the rules and the standard syntax part.
struct Findings {
  std::optional<uint32_t> grouping;
  uint32_t rival = 0;
  std::optional<uint32_t> shift;
  std::optional<uint32_t> sheffer;
};

class Grouper {
 public:
  // Without `writes` it only finds.
  Grouper(Translation& out, Rules rules, bool writes)
      : out_(out), in_(out.tokens()), rules_(rules), writes_(writes) {}

  Findings run() {
    bool wantsOperand = true;
    for (uint32_t i = 0; i <= in_.end(); ++i) {
      wantsOperand = wantsOperand ? atOperand(i) : atOperator(i);
    }
    return findings_;
  }

 private:
  // An operand, with its outermost operator if no bracket hides that.
  struct Node {
    uint32_t first;
    uint32_t last;
    uint32_t top = 0;
    Rank rank = kAtom;     // in the standard syntax
    bool negated = false;  // a nand or nor that still lacks its !( )
  };
  struct Pending {
    uint32_t token;
    Rank rank;
    uint32_t second = 0;  // the : of ? :, or the then or else
    uint32_t third = 0;
  };

  bool atOperand(uint32_t i) {
    switch (in_.role(i)) {
      case Role::Open:
        pending_.push_back({i, kBracket, static_cast<uint32_t>(nodes_.size())});
        return true;
      case Role::Prefix:
      case Role::Call:
      case Role::Big:
        pending_.push_back({i, in_.text(i) == "if"                      ? kBracket
                               : rules_.program && in_.text(i) == "not" ? kWordNot
                                                                        : kAtom});
        return true;
      case Role::Binder:
        pending_.push_back({i, kBinder});
        return true;
      case Role::Preamble:
        return true;
      case Role::Operand:
      case Role::Unknown:
        nodes_.push_back({i, i});
        return false;
      default:
        if (in_.role(i - 1) == Role::Infix || in_.role(i - 1) == Role::Prefix) {
          out_.fail(i - 1, {"A name or a formula is missing after {}.",
                            out_.source().written(in_.span(i - 1))});
        }
        // The standard reader will say what is wrong.
        nodes_.push_back({i, i});
        return atOperator(i);
    }
  }

  bool atOperator(uint32_t i) {
    const Role role = in_.role(i);
    if (role == Role::Prime) {
      nodes_.back().last = i;
      return false;
    }
    if (role == Role::Close) {
      if (in_[i].partner >= in_.end()) return false;
      finish();
      const Pending open = pending_.back();
      pending_.pop_back();
      nodes_.resize(open.second);
      nodes_.push_back({open.token, i});
      return false;
    }
    if (role == Role::Infix && in_.is(i, "? if ")) {
      reduce(kIff);
      pending_.push_back({i, in_.text(i) == "?" ? kBracket : kConditional});
    } else if (in_.is(i, ": then else ") && continueConditional(i)) {
      return true;
    } else if (role == Role::Infix && !in_.is(i, "then else ")) {
      const Rank rank = rankOf(in_, i, rules_);
      reduce(rank == kImplies && !in_.is(i, "<- ← <-- ") ? kEquivalent : rank);
      pending_.push_back({i, rank});
    } else if (role == Role::Open && in_.is(i, "( [ ") && in_.role(i - 1) != Role::Operand) {
      // (a)(b)
      const Rank rank = rules_.program ? kBitAnd : kAnd;
      reduce(rank);
      pending_.push_back({i, rank});
      return atOperand(i);
    } else {
      finish();
      return !in_.startsOperand(i) || atOperand(i);
    }
    return true;
  }

  bool continueConditional(uint32_t i) {
    const std::string_view wanted = in_.text(i) == ":" ? "?" : "if";
    while (true) {
      reduce(kIff);
      if (pending_.empty()) return false;
      Pending& top = pending_.back();
      // A ? may also be Limboole's quantifier, which has no operand before it.
      const bool leads = in_.role(top.token) == Role::Prefix;
      if (in_.text(top.token) == wanted && (leads || in_.role(top.token) == Role::Infix)) {
        const bool isThen = in_.text(i) == "then";
        uint32_t& slot = leads && !isThen ? top.third : top.second;
        if (slot == 0 && (isThen ? leads : !leads || top.second != 0)) {
          slot = i;
          top.rank = kConditional;
          return true;
        }
      }
      if (top.rank == kBracket) return false;
      apply();
    }
  }

  // Ends an argument or a statement.
  void finish() {
    reduce(kBinder);
    if (!pending_.empty() && in_.role(pending_.back().token) != Role::Open) {
      const uint32_t token = pending_.back().token;
      out_.fail(token,
                in_.text(token) == "if"
                    ? "This if has no then."
                    : "A conditional reads s ? a : b. If ? stands for a symbol that was lost, "
                      "save the file as UTF-8.");
    }
    negate(nodes_.back());
  }

  void reduce(Rank loosest) {
    while (!pending_.empty() && pending_.back().rank <= loosest) apply();
  }

  Node pop() {
    PEREBOR_ASSERT(!nodes_.empty());
    const Node node = nodes_.back();
    nodes_.pop_back();
    return node;
  }

  void wrap(Node& node, std::string_view opening) {
    if (writes_) {
      out_.before(node.first, opening);
      out_.after(node.last, ")");
    }
    node.rank = kAtom;
  }

  void negate(Node& node) {
    if (std::exchange(node.negated, false)) wrap(node, "!(");
  }

  void put(uint32_t token, std::string_view sign, Notation notation) {
    if (!writes_) return;
    out_.use(notation, token);
    // A comma stands against what it follows.
    const size_t from = sign == "," ? in_.span(token - 1).to : in_.span(token).from;
    const bool blank = out_.source().at({from, in_.span(token).from}) == " ";
    if (blank) {
      out_.replace({from, in_.span(token).to}, sign);
    } else {
      out_.respell(token, sign);
    }
  }

  // Keeps `part` an operand of the operator at `token`, whose standard rank is `rank`.
  void fit(Node& part, uint32_t token, Rank rank, bool tieHolds) {
    negate(part);
    if (part.rank < rank || (part.rank == rank && (tieHolds || rank <= kOr))) return;
    const bool comparison = in_.is(part.top, kComparisons) && rank != kAtom && rank <= kOr;
    const bool bitwise = in_.is(part.top, "& | ^ ") && in_.is(token, "&& and not ");
    if ((comparison || bitwise) && !findings_.grouping) {
      findings_.grouping = part.top;
      findings_.rival = token;
    }
    if (in_.is(part.top, ">> << ") && !findings_.shift) findings_.shift = part.top;
    wrap(part, "(");
  }

  void apply() {
    const Pending op = pending_.back();
    pending_.pop_back();
    if (op.rank == kConditional) return conditional(op);
    Node right = pop();
    const Role role = in_.role(op.token);
    if (role != Role::Infix && role != Role::Open) {
      fit(right, op.token, role == Role::Binder ? kBracket : kAtom, true);
      return nodes_.push_back({op.token, right.last});
    }
    Node left = pop();
    const Symbol symbol = in_.symbol(op.token);
    const Rank rank = role == Role::Open ? kAnd : standardRank(in_, op.token);
    const bool sheffer = symbol == Symbol::Nand || symbol == Symbol::Nor;
    if (sheffer && left.negated && in_.symbol(left.top) == symbol) {
      if (!findings_.sheffer) findings_.sheffer = op.token;
      left.negated = !rules_.wideGates;
    }
    const bool backwards = symbol == Symbol::ImpliedBy;
    fit(left, op.token, rank, rank != kImplies || (backwards && in_.symbol(left.top) == symbol));
    // Arrows in both directions stay as they are, for the standard reader's error.
    fit(right, op.token, rank, rank == kImplies && op.rank == kImplies);
    Node node{left.first, right.last, op.token, rank, sheffer};
    if (sheffer) {
      const bool verilog = in_.text(op.token)[0] == '~';
      put(op.token, out_.signFor(rank == kAnd ? Symbol::And : Symbol::Or),
          verilog ? Notation::Verilog : Notation::Connectives);
    } else if (in_.is(op.token, "xnor ~^ ")) {
      put(op.token, " <-> ",
          in_.text(op.token) == "xnor" ? Notation::Connectives : Notation::Verilog);
      wrap(node, "(");
    } else if (in_.is(op.token, ">> << ")) {
      put(op.token, in_.text(op.token) == ">>" ? " -> " : " <- ", Notation::Sympy);
    }
    nodes_.push_back(node);
  }

  void conditional(const Pending& op) {
    const bool leads = in_.role(op.token) == Role::Prefix;
    const uint32_t first = leads ? op.second : op.token;
    const uint32_t second = leads ? op.third : op.second;
    const uint32_t last = nodes_.back().last;
    Node node{};
    for (int part = second != 0 ? 3 : 2; part > 0; --part) {
      node = pop();
      negate(node);
      if (second == 0 && node.rank >= kImplies) wrap(node, "(");
    }
    node.last = last;
    const bool symbols = in_.text(op.token) == "?";
    const Notation notation = symbols                ? Notation::Conditional
                              : leads || second == 0 ? Notation::Words
                                                     : Notation::Python;
    if (second == 0) {
      put(first, leads ? " -> " : " <- ", notation);
    } else {
      put(first, ",", notation);
      put(second, ",", notation);
    }
    // Python's a if s else b has its condition in the middle.
    wrap(node, second == 0 ? "(" : symbols || leads ? "ite(" : "gate[b8](");
    if (leads && writes_) out_.remove(op.token, op.token + 1);
    nodes_.push_back({leads ? op.token : node.first, last});
  }

  Translation& out_;
  const Tokens& in_;
  Rules rules_;
  bool writes_;
  std::vector<Node> nodes_;
  std::vector<Pending> pending_;
  Findings findings_;
};

}  // namespace

void readGrouping(Translation& out) {
  const Tokens& in = out.tokens();
  const bool foreign = out.refused() && (in.has(Symbol::Nand) || in.has(Symbol::Nor) ||
                                         in.has("xnor ~^ >> << ? if "));
  Rules rules = rulesOf(out);
  if (!foreign && !rules.program && !(rules.mathematica && out.refused())) return;

  const Findings found = Grouper(out, rules, false).run();
  rules.program = found.grouping.has_value();
  if (found.grouping) {
    const bool program = in.has("&& || and or not ? ~^ ") || out.uses(Notation::Verilog) ||
                         out.uses(Notation::Program);
    const std::string_view rival = in.written(found.rival);
    rules.program = program ? out.presume(Guess::Grouping, *found.grouping, rival)
                            : out.guess(Guess::Grouping, *found.grouping, false, rival);
    if (rules.program)
      out.use(rules.python ? Notation::Python : Notation::Program, *found.grouping);
  }
  if (found.shift) rules.tightShift = out.guess(Guess::Shift, *found.shift, true);
  // SymPy and Mathematica print a gate of many inputs as a chain.
  if (found.sheffer)
    rules.wideGates =
        out.guess(Guess::Sheffer, *found.sheffer, in.is(*found.sheffer, "⊼ ⊽ \\barwedge "));
  if (foreign || rules.program || rules.mathematica) Grouper(out, rules, true).run();
}

}  // namespace perebor

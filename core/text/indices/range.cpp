#include "text/indices/range.h"

#include <algorithm>

#include "text/indices/expression_reader.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

using IndexKind = IndexLexer::Kind;

// Passes `i, j, k`. Several names have one letter each, so that a list of arguments is soon left.
std::vector<std::string> takeIndices(IndexLexer& in) {
  constexpr size_t kMostTogether = 4;
  std::vector<std::string> names;
  while (in.kind() == IndexKind::Word) {
    names.push_back(in.text());
    in.advance();
    if (!in.at(",") || names.size() == kMostTogether || names.back().size() > 2) break;
    IndexLexer ahead = in;
    ahead.advance();
    if (ahead.kind() == IndexKind::Word && ahead.text().size() <= 2) in = ahead;
  }
  return names;
}

// A quick look, which spares most of a large file's arguments a closer one.
bool hasWordIn(std::string_view text) {
  constexpr size_t kNearby = 80;
  const auto inName = [](char c) {
    return isDigit(c) || c == '_' || ((c | 32) >= 'a' && (c | 32) <= 'z');
  };
  for (size_t at = 1; at < kNearby && at + 2 < text.size() && text[at] != '(' && text[at] != ')';
       ++at) {
    const bool word = (text[at] | 32) == 'i' && (text[at + 1] | 32) == 'n';
    if (word && !inName(text[at - 1]) && (!inName(text[at + 2]) || text[at - 1] == '\\'))
      return true;
    if (text[at] == '\xe2' && text.substr(at).starts_with("∈")) return true;
  }
  return false;
}

class HeaderReader {
 public:
  // `top` is a big operator's superscript.
  HeaderReader(Scope& scope, IndexLexer in, std::optional<Expression> top)
      : scope_(scope), in_(std::move(in)), top_(std::move(top)), outer_(scope.depth()) {}

  Header run(bool inGate) {
    const Span start = in_.span();
    for (bool more = true; more;) {
      if (!header_.ranges.empty() && in_.accept("if")) {
        require(read_.condition());
      } else if (!declaration()) {
        namesNewIndex() ? chain() : require(read_.condition());
      }
      more = in_.accept(",") || in_.accept("\\\\") || in_.accept("and") || in_.at("if") ||
             in_.accept("|") || (!inGate && (in_.accept(":") || in_.accept(";")));
    }
    if (inGate ? !in_.at(":") : in_.kind() != IndexKind::End) {
      in_.reject(inGate ? "a colon before the formula" : "the end of the subscript");
    }
    if (scope_.depth() == outer_) source().fail(in_.since(start), "This names no new index.");
    if (top_ && !usedTop_) source().fail(top_->span, "The subscript has an upper end already.");
    header_.end = in_.span().to;
    return std::move(header_);
  }

 private:
  using Op = Expression::Op;

  // A member of a chain such as 1 ≤ i < j ≤ n: new indices, or else a value.
  struct Link {
    std::string sign;  // before it
    Span span;
    std::vector<std::string> names;
    Expression value;
  };

  const Source& source() const { return scope_.source(); }

  void require(Expression condition) {
    header_.ranges.emplace_back();
    header_.ranges.back().span = condition.span;
    header_.ranges.back().condition = std::move(condition);
  }

  Expression open(const std::string& name, Span span, Expression low, Expression high) {
    for (const Range& range : header_.ranges) {
      if (range.name == name) source().fail(span, {"{} has two ranges.", name});
    }
    const uint32_t slot = scope_.open(name, span);
    header_.ranges.push_back({span, std::nullopt, name, slot, std::move(low), std::move(high)});
    return Expression::index(slot, span);
  }

  [[noreturn]] void rejectOpenEnd(Span span) const {
    source().fail(span,
                  "An index needs both of its ends, as in i in 1..n, _{i=1}^{n} or "
                  "_{1 \\le i < j \\le n}.");
  }

  Expression takeTop(Span span) {
    if (!top_) rejectOpenEnd(span);
    usedTop_ = true;
    return *top_;
  }

  // Whether `, …` or `, 2, …` follows.
  bool dotsFollow() const {
    IndexLexer ahead = in_;
    if (!ahead.accept(",")) return false;
    if (ahead.kind() == IndexKind::Number) {
      ahead.advance();
      ahead.accept(",");
    }
    return ahead.at("..");
  }

  // i in 1..n, with = for `in`, and with [n], {1, …, n}, {1, 3, …, n} or {1, 2, 5} for 1..n.
  bool declaration() {
    const Span start = in_.span();
    IndexLexer ahead = in_;
    std::vector<std::string> names = takeIndices(ahead);
    if (names.empty()) return false;
    // i < j ∈ [n]
    const std::string order = ahead.text();
    const bool ordered = names.size() == 1 && listed("< <= != ", order) && !scope_.knows(names[0]);
    if (ordered) {
      ahead.advance();
      names.push_back(ahead.text());
      if (!atNewIndex(ahead)) return false;
      ahead.advance();
      if (!ahead.at("in")) return false;
    }
    const bool isNew = header_.ranges.empty() || !scope_.knows(names[0]);
    if (!ahead.accept("in") && !(isNew && ahead.accept("="))) return false;
    in_ = ahead;
    if (header_.ranges.empty() && names.size() > 1) header_.grouped = names;

    const bool square = in_.accept("[");
    const bool curly = !square && in_.accept("{");
    std::vector<Expression> values{read_.integer()};
    constexpr size_t kMostListed = 100;
    while ((square || curly || dotsFollow()) && in_.accept(",") && !in_.at("..")) {
      if (values.size() == kMostListed) in_.reject("dots or the end of the list");
      values.push_back(read_.integer());
    }
    Expression low = values[0];
    Expression high = values.back();
    const bool dots = in_.accept("..");
    if (dots) {
      in_.accept(",");
      high = read_.integer();
    } else if (square && values.size() == 1) {
      low = Expression::number(1, low.span);
    } else if (curly) {
      for (const Expression& value : values) {
        low.apply(Op::Min, value);
        high.apply(Op::Max, value);
      }
    } else if (!square || values.size() > 2) {
      high = takeTop(in_.since(start));
    }
    if (square || curly) in_.expect(square ? "]" : "}");

    for (const std::string& name : names) {
      const Expression index = open(name, in_.since(start), low, high);
      if (dots && values.size() > 1) {
        Expression step = values[1];
        Expression offset = index;
        offset.apply(Op::Subtract, low).apply(Op::Modulo, step.apply(Op::Subtract, low));
        require(offset.apply(Op::Equal, 0));
      } else if (curly && !dots) {
        Expression member = ExpressionReader::compared(index, "=", values[0]);
        for (const Expression& value : values) {
          member.apply(Op::Or, ExpressionReader::compared(index, "=", value));
        }
        require(member);
      }
    }
    if (ordered) {
      require(ExpressionReader::compared(*scope_.find(names[0], start), order,
                                         *scope_.find(names[1], start)));
    }
    return true;
  }

  bool atNewIndex(const IndexLexer& in) const {
    return in.kind() == IndexKind::Word && !scope_.knows(in.text()) &&
           !listed("abs min max floor ceil odd even ", in.text());
  }

  bool namesNewIndex() const {
    for (IndexLexer ahead = in_; ahead.kind() != IndexKind::End; ahead.advance()) {
      if (atNewIndex(ahead)) return true;
      if (listed(", : ; \\\\ if ", ahead.text())) break;
    }
    return false;
  }

  // Lowest first.
  std::vector<Link> takeChain() {
    std::vector<Link> links;
    for (std::string sign; links.size() <= kMostIndices; in_.advance()) {
      Link link{sign, in_.span(), {}, {}};
      IndexLexer ahead = in_;
      if (atNewIndex(in_)) link.names = takeIndices(ahead);
      if (!link.names.empty() && !listed("+ - * / mod ^ ", ahead.text())) {
        in_ = ahead;
      } else {
        link.names.clear();
        link.value = read_.integer();
      }
      links.push_back(std::move(link));
      if (!read_.atComparison()) break;
      sign = in_.text();
    }
    if (links.size() > 1 && links[1].sign[0] == '>') {
      std::reverse(links.begin(), links.end());
      for (size_t i = links.size(); i-- > 1;) {
        std::string& sign = links[i].sign = links[i - 1].sign;
        if (sign[0] != '!') sign[0] = sign[0] == '>' ? '<' : '>';
      }
    }
    return links;
  }

  // A new name at an end of the chain is a bound that was never declared, if it can be one.
  void checkEnd(const Link& end, size_t links, Span span) const {
    if (end.names.empty()) return;
    if (links < 3 || listed("i j ", end.names[0])) rejectOpenEnd(span);
    scope_.rejectUnknown(end.names[0], end.span);
  }

  void chain() {
    const Span start = in_.span();
    std::vector<Link> links = takeChain();
    const Span span = in_.since(start);
    if (top_ && !links.back().names.empty()) links.push_back({"<=", span, {}, takeTop(span)});
    checkEnd(links.back(), links.size(), span);
    checkEnd(links.front(), links.size(), span);

    std::vector<Expression> before{links[0].value};
    Expression low = links[0].value;
    for (size_t i = 1; i < links.size(); ++i) {
      const Link& link = links[i];
      const bool distinct = link.sign == "!=" && !links[i - 1].names.empty() && !link.names.empty();
      if (link.sign[0] != '<' && !distinct) rejectOpenEnd(span);
      std::vector<Expression> here;
      if (link.names.empty()) here.push_back(link.value);
      if (!distinct) low = before.back();
      if (link.sign == "<") low.apply(Op::Add, 1);
      size_t last = i;
      while (!links[last].names.empty()) ++last;
      for (const std::string& name : link.names) {
        Expression high = links[last].value;
        if (links[last].sign == "<") high.apply(Op::Subtract, 1);
        here.push_back(open(name, span, low, std::move(high)));
      }
      // The ends of the ranges say the rest.
      const bool said =
          link.names.empty() ? !links[i - 1].names.empty() : !distinct && before.size() == 1;
      for (size_t k = 0; !said && k < before.size() * here.size(); ++k) {
        require(
            ExpressionReader::compared(before[k / here.size()], link.sign, here[k % here.size()]));
      }
      before = std::move(here);
    }
  }

  Scope& scope_;
  IndexLexer in_;
  ExpressionReader read_{scope_, in_};
  std::optional<Expression> top_;
  bool usedTop_ = false;
  uint32_t outer_;
  Header header_;
};

}  // namespace

bool atRange(const Scope& scope, size_t at) {
  if (!hasWordIn(scope.source().text().substr(at))) return false;
  IndexLexer in(scope, scope.source().text(), at);
  if (takeIndices(in).empty() || !in.accept("in")) return false;
  // A variable may be followed by ∈ {0, 1}.
  for (const char* part : {"{", "0", ",", "1", "}"}) {
    if (in.text() != part) return true;
    in.advance();
  }
  if (!in.accept(",")) return in.at(":") || in.at("if");
  // Only a header goes on to a colon.
  if (takeIndices(in).empty() || !in.accept("in")) return false;
  for (int left = 100; left > 0 && !listed(": ( ) ", in.text()); --left) in.advance();
  return in.at(":");
}

Header readHeader(Scope& scope, size_t at) {
  return HeaderReader(scope, {scope, scope.source().text(), at}, std::nullopt).run(true);
}

Header readSubscript(Scope& scope, const IndexLexer& in, std::optional<Expression> top) {
  Header header = HeaderReader(scope, in, std::move(top)).run(false);
  header.grouped.clear();
  return header;
}

}  // namespace perebor

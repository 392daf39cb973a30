#include "text/circuits/aiger.h"

#include <array>

#include "support/limits.h"
#include "text/circuits/netlist.h"
#include "text/source/names.h"
#include "text/source/scanner.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

void skipBlankLines(Scanner& in) {
  while (in.take('\n')) {
  }
}

class AigerReader {
 public:
  explicit AigerReader(Source& source) : source_(source), in_(source.text()), netlist_(source) {}

  std::string narrowed() { return netlist_.textWithOnly(run().output); }

  Instance run() {
    header();
    // Literal 0 is false, as an empty or is.
    netlist_.addGate(netlist_.signal("0", {}), {}, {Kind::Or}, {});
    for (int64_t i = 0; i < counts_[kInputs]; ++i) {
      const uint32_t input = defined("an input");
      netlist_.addInput(input, last_);
      endLine();
    }
    for (int64_t i = 0; i < outputs(); ++i) {
      const Netlist::Wire output = wire("an output");
      netlist_.addOutput(output, last_);
      endLine();
      const Span line{last_.from, in_.position()};
      netlist_.notePart(line, static_cast<uint32_t>(i), source_.at(line));
    }
    for (int64_t i = 0; i < counts_[kConstraints]; ++i) {
      netlist_.addConstraint(wire("a constraint"));
      endLine();
    }
    for (int64_t i = 0; i < counts_[kGates]; ++i) {
      const uint32_t gate = defined("an and-gate");
      const Span span = last_;
      const Netlist::Wire operands[] = {wire("a gate's first input"),
                                        wire("a gate's second input")};
      netlist_.addGate(gate, span, {Kind::And}, operands);
      endLine();
    }
    named_.format = Format::Aiger;
    named_.outputs.resize(outputs());
    while (symbol()) skipBlankLines(in_);
    makeDistinct(named_.names);
    return netlist_.build(std::move(named_));
  }

 private:
  // The header's numbers. The last four came with version 1.9, and may be left out.
  enum Count { kHighest, kInputs, kLatches, kOutputs, kGates, kBad, kConstraints, kJustice, kFair };

  // Without latches, a bad state is one more output.
  int64_t outputs() const { return counts_[kOutputs] + counts_[kBad]; }

  void header() {
    skipBlankLines(in_);
    const Span mark = in_.word();
    if (isWord(source_.at(mark), "aig")) {
      source_.fail(mark, "This binary AIGER file was handled as text. Open the file itself.");
    }
    std::array<Span, kFair + 1> spans;
    for (size_t i = 0; i < counts_.size() && (i <= kGates || Scanner(in_).integer()); ++i) {
      spans[i] = Scanner(in_).word();
      counts_[i] = in_.integer().value_or(-1);
      if (counts_[i] >= 0) continue;
      source_.fail({mark.from, spans[i].to},
                   "An AIGER header has five numbers: the highest variable, and how many inputs, "
                   "latches, outputs and and-gates there are.");
    }
    if (counts_[kLatches] > 0) {
      source_.fail(spans[kLatches], kLatchRefusal);
    }
    if (counts_[kJustice] + counts_[kFair] > 0) {
      source_.fail(spans[kJustice], "Justice and fairness speak of infinite runs: not supported.");
    }
    if (counts_[kInputs] > limits::kVariables) source_.refuseVariables(spans[kInputs]);
    if (counts_[kHighest] > INT32_MAX) source_.fail(spans[kHighest], "A literal must fit 32 bits.");
    if (outputs() == 0) source_.fail(spans[kOutputs], "This circuit has no output.");
    netlist_.notePart(spans[kOutputs], Netlist::kAnyOutput, "1");
    if (counts_[kBad] > 0) netlist_.notePart(spans[kBad], Netlist::kAnyOutput, "0");
    last_ = mark;
    endLine();
  }

  // Words after the numbers are a remark, as in the examples of the format's report.
  void endLine() {
    if (Scanner(in_).integer()) {
      source_.fail(in_.word(), "This number is one too many for its line, by the header's counts.");
    }
    in_.skipLine();
    skipBlankLines(in_);
  }

  Netlist::Wire wire(const char* wanted) {
    if (in_.peek() == 0) source_.fail(last_, {"The file ends where {} should follow.", wanted});
    last_ = Scanner(in_).word();
    const int64_t literal = in_.integer().value_or(-1);
    if (literal < 0) source_.fail(last_, {"Here should be {}, as a number.", wanted});
    if (literal / 2 > counts_[kHighest]) {
      source_.fail(last_, {"The literal {} is out of range: the header's highest variable is {}.",
                           source_.at(last_), counts_[kHighest]});
    }
    const bool negated = literal % 2 != 0;
    return {netlist_.signal(std::to_string(literal - literal % 2), last_), negated};
  }

  uint32_t defined(const char* wanted) {
    const auto [signal, negated] = wire(wanted);
    if (negated || signal == 0) {
      source_.fail(last_, {"The literal of {} must be even and at least 2.", wanted});
    }
    return signal;
  }

  // A line such as "i0 reset". False at the comments, which end the file.
  bool symbol() {
    const char32_t kind = in_.peek();
    if (kind == 0) return false;
    const Span span = Scanner(in_).word();
    in_.skipCharacter();
    const int64_t place =
        isDigit(plainAt(source_.text(), in_.position()).code) ? in_.integer().value_or(-1) : -1;
    if (kind == 'c' && place < 0) return false;
    const size_t section = std::u32string_view(U"iobc").find(kind);
    if (place < 0 || section == std::string_view::npos) {
      source_.fail(span, {"The header declares {} and-gates, so here should be a name, as in "
                          "i0 reset, or the c that starts the comments.",
                          counts_[kGates]});
    }
    constexpr Count kSections[] = {kInputs, kOutputs, kBad, kConstraints};
    if (place >= counts_[kSections[section]]) {
      source_.fail(span, {"There is no {}: the header declares {}, and they count from 0.",
                          source_.at(span), counts_[kSections[section]]});
    }
    Span name = in_.word();
    while (!in_.atLineEnd()) name.to = in_.word().to;
    if (kind == 'i') {
      named_.names.resize(counts_[kInputs]);
      named_.names[place] = source_.at(name);
    } else if (kind != 'c') {
      const auto output = static_cast<uint32_t>(place + (kind == 'b' ? counts_[kOutputs] : 0));
      named_.outputs[output] = source_.at(name);
      netlist_.notePart(span, output, "o0");
      netlist_.notePart({span.to, name.to}, output, source_.at({span.to, name.to}));
    }
    return true;
  }

  Source& source_;
  Scanner in_;
  Netlist netlist_;
  Instance named_;
  std::array<int64_t, kFair + 1> counts_{};
  Span last_;
};

}  // namespace

bool isAiger(std::string_view text) {
  Scanner in(text);
  skipBlankLines(in);
  return (in.takeWord("aag") || in.takeWord("aig")) && in.integer();
}

Instance readAiger(Source& source) { return AigerReader(source).run(); }

std::string aigerWithOneOutput(Source& source) { return AigerReader(source).narrowed(); }

}  // namespace perebor

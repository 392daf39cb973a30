#include "text/circuits/bench.h"

#include "text/circuits/netlist.h"
#include "text/source/scanner.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

// Takes "INPUT(" or "OUTPUT(", in any letter case.
bool takeDeclaration(Scanner& in, std::string_view text, std::string_view keyword) {
  Scanner ahead = in;
  const Span word = ahead.name();
  if (!isWord(text.substr(word.from, word.to - word.from), keyword) || !ahead.take('(')) {
    return false;
  }
  in = ahead;
  return true;
}

struct BenchType {
  const char* names;
  Netlist::Gate gate;
  int arity = -1;  // or else one or more
};
constexpr BenchType kBenchTypes[] = {
    {"and ", {Kind::And}},         {"nand ", {Kind::And, true}},
    {"or ", {Kind::Or}},           {"nor ", {Kind::Or, true}},
    {"xor ", {Kind::Xor}},         {"xnor nxor ", {Kind::Xor, true}},
    {"buf buff ", {Kind::And}, 1}, {"not inv ", {Kind::And, true}, 1},
    {"vdd ", {Kind::And}, 0},      {"gnd ", {Kind::Or}, 0},
    {"lut ", {Kind::Table}}};

class BenchReader {
 public:
  explicit BenchReader(Source& source) : source_(source), in_(source.text()), netlist_(source) {}

  std::string narrowed() { return netlist_.textWithOnly(run().output); }

  Instance run() {
    while (next() != 0) {
      const size_t from = in_.position();
      const bool input = takeDeclaration(in_, source_.text(), "input");
      if (!input && !takeDeclaration(in_, source_.text(), "output")) {
        gate();
        continue;
      }
      const uint32_t declared = signal();
      input ? netlist_.addInput(declared, last_) : netlist_.addOutput({declared}, last_);
      (input ? named_.names : named_.outputs).emplace_back(source_.at(last_));
      expect(')', ")");
      if (input) continue;
      const Span statement{from, in_.position()};
      netlist_.notePart(statement, static_cast<uint32_t>(named_.outputs.size() - 1),
                        source_.at(statement));
    }
    if (named_.outputs.empty()) source_.fail(last_, "A line such as OUTPUT(y) is missing.");
    named_.format = Format::Bench;
    return netlist_.build(std::move(named_));
  }

 private:
  char32_t next() {
    while (in_.peek() == '#' || in_.peek() == '\n') in_.skipLine();
    return in_.peek();
  }

  [[noreturn]] void reject(const char* wanted) {
    if (next() == 0) source_.fail(last_, {"The file ends where {} should follow.", wanted});
    const Span found = in_.word();
    source_.fail(found, {"Here should be {}, not {}.", wanted, source_.at(found)});
  }

  void expect(char32_t code, const char* wanted) {
    if (next() != code) reject(wanted);
    in_.skipCharacter();
  }

  // Tools put nearly anything in a name, matched brackets too: 1GAT(0).
  uint32_t signal() {
    next();
    const size_t from = in_.position();
    for (size_t depth = 0;; in_.skipCharacter()) {
      const char32_t c = plainAt(source_.text(), in_.position()).code;
      if (c <= ' ' || c == ',' || c == '=' || c == '#' || (c == ')' && depth-- == 0)) break;
      if (c == '(') ++depth;
    }
    if (in_.position() == from) reject("a name");
    last_ = {from, in_.position()};
    return netlist_.signal(source_.at(last_), last_);
  }

  const BenchType& typeAt(Span span) {
    const std::string name = lookOf(source_.at(span));
    if (name.empty()) reject("a gate such as AND");
    for (const BenchType& type : kBenchTypes) {
      if (listed(type.names, name)) return type;
    }
    if (name.starts_with("dff") || name == "latch") source_.fail(span, kLatchRefusal);
    if (name == "mux") {
      source_.fail(span, "MUX is not read, since tools disagree about the order of its inputs.");
    }
    source_.fail(span,
                 {"{} is not a gate of BENCH: AND, NAND, OR, NOR, XOR, XNOR, NOT, BUFF or LUT.",
                  source_.at(span)});
  }

  // As in LUT 0xe8 (a, b, c), where the first input is the lowest bit of the row.
  uint64_t table() {
    const Span span = in_.name();
    const std::string digits = lookOf(source_.at(span));
    bool legible = digits.size() > 2 && digits.starts_with("0x");
    uint64_t bits = 0;
    for (size_t i = 2; legible && i < digits.size(); ++i) {
      const size_t digit = std::string_view("0123456789abcdef").find(digits[i]);
      legible = digit != std::string_view::npos && bits >> 60 == 0;
      bits = bits << 4 | digit;
    }
    if (!legible) source_.fail(span, "A LUT has a table such as 0xe8, for at most 6 inputs.");
    return bits;
  }

  void gate() {
    const uint32_t defined = signal();
    const Span name = last_;
    expect('=', "= and a gate");
    const Span span = in_.name();
    const BenchType& type = typeAt(span);
    Netlist::Gate gate = type.gate;
    if (gate.kind == Kind::Table) gate.table = table();
    wires_.clear();
    if (type.arity != 0 || in_.peek() == '(') {
      for (expect('(', "("); next() != ')'; wires_.push_back({signal()})) {
        if (!wires_.empty()) expect(',', "a comma or )");
      }
      in_.skipCharacter();
    }
    const size_t arity = wires_.size();
    bool fits = type.arity < 0 ? arity > 0 : arity == static_cast<size_t>(type.arity);
    if (gate.kind == Kind::Table) {
      fits = arity == kMaxArity || (arity < kMaxArity && gate.table >> (1U << arity) == 0);
    }
    if (!fits) source_.fail(span, {"This {} cannot have {} inputs.", source_.at(span), arity});
    netlist_.addGate(defined, name, gate, wires_);
  }

  Source& source_;
  Scanner in_;
  Netlist netlist_;
  Instance named_;
  std::vector<Netlist::Wire> wires_;
  Span last_;
};

}  // namespace

bool isBench(std::string_view text) {
  for (Scanner in(text); in.peek() != 0; in.skipLine()) {
    if (takeDeclaration(in, text, "input")) return true;
    // A circuit without inputs starts from a constant.
    while (!in.atLineEnd() && in.peek() != '#' && !in.take('=')) in.skipCharacter();
    const Span gate = in.name();
    if (listed("vdd gnd ", lookOf(text.substr(gate.from, gate.to - gate.from)))) return true;
  }
  return false;
}

Instance readBench(Source& source) { return BenchReader(source).run(); }

std::string benchWithOneOutput(Source& source) { return BenchReader(source).narrowed(); }

}  // namespace perebor

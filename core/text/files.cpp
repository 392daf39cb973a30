#include "text/files.h"

#include "text/circuits/aiger.h"
#include "text/circuits/bench.h"
#include "text/circuits/qcir.h"
#include "text/dimacs/dimacs.h"
#include "text/source/decode.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"
#include "text/typed/typed.h"

namespace perebor {
namespace {

// "+1 x1 -2 ~x2 >= 1;" or "min: 3 x1;", as far as the first variable.
bool atPseudoBoolean(Scanner in) {
  if (in.take('*')) return in.takeWord("#variable=");
  if (!in.takeWord("min:")) in.takeWord("max:");
  if (!in.integer()) return false;
  in.take('~');
  return in.take('x') && isDigit(in.peek());
}

// The refusal of the format that a line like this belongs to, or null.
const char* refusalAt(Scanner in, const Source& source) {
  if (atPseudoBoolean(in)) {
    return "OPB, the format of pseudo-Boolean constraints, is not read. Encode it as DIMACS, or "
           "write atleast(2; a, b, c).";
  }
  const std::string_view word = source.at(in.word());
  if (listed(".model .inputs .outputs .names ", word)) {
    return "BLIF is not read. Convert it to AIGER or BENCH, as ABC does with strash and "
           "write_aiger.";
  }
  if (listed(".i .o .mv ", word) && in.integer()) {
    return "PLA, Espresso's format, is not read. Convert it to AIGER or BENCH, as ABC does with "
           "strash and write_aiger.";
  }
  if (word == "h" && in.integer() && (in.integer() || in.atLineEnd())) return kMaxSatRefusal;
  if (word == "p" && in.takeWord("cnf+")) return kCardinalityRefusal;
  if (listed("(set-logic (set-info (set-option (declare-const (declare-fun (define-fun (assert "
             "(check-sat) ",
             word)) {
    return "SMT-LIB is not read. Type the formula, or export it as DIMACS.";
  }
  if (word.starts_with("INPUT(")) return "This BENCH circuit has no line such as OUTPUT(y).";
  if (word != "module") return nullptr;
  const Span name = in.name();
  const bool opens = in.peek() == '(' || in.peek() == ';' || in.peek() == '#' || in.atLineEnd();
  if (name.from == name.to || symbolSpelled(source.at(name)) || !opens) return nullptr;
  return "A Verilog module is not read. Paste one assign line, or convert it to AIGER, as Yosys "
         "does with write_aiger.";
}

bool readsAsTyped(Source trial) {
  try {
    readTyped(trial);
    return true;
  } catch (const Error& error) {
    return error.fault() != Fault::Input;
  }
}

// A line of another format may stand in a comment of a typed formula, which keeps its meaning.
void refuseOtherFormats(const Source& source) {
  for (Scanner in(source.text()); in.peek() != 0; in.skipLine()) {
    const char* refusal = refusalAt(in, source);
    if (refusal == nullptr) continue;
    if (!readsAsTyped(source)) source.fail(in.word(), refusal);
    return;
  }
}

}  // namespace

std::optional<Instance> readFile(Source& source) {
  const std::string_view text = source.text();
  if (isAiger(text)) return readAiger(source);
  // BENCH has an output line too, and only it has input lines and constants.
  const bool qcir = isQcir(text);
  if (qcir && isBench(text)) return readBench(source);
  if (source.options().output) {
    source.warn(Source::Topic::File, {},
                "The option output is ignored, since only AIGER and BENCH have several outputs.");
  }
  if (qcir) return readQcir(source);
  if (isDimacs(text)) return readDimacs(source);
  refuseOtherFormats(source);
  return std::nullopt;
}

std::string withOneOutput(std::string_view bytes, const Instance& circuit) {
  const std::string text = decode(bytes);
  ReadOptions options;
  options.output = "+" + std::to_string(circuit.output + 1);
  Source source(text, options);
  return (circuit.format == Format::Aiger ? aigerWithOneOutput : benchWithOneOutput)(source);
}

}  // namespace perebor

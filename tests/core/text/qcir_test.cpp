#include "qbf_oracle.h"
#include "text/support.h"

namespace perebor {
namespace {

// A random circuit with quantifier gates, which evaluates itself by the definition of QCIR.
class NestedCircuit {
 public:
  explicit NestedCircuit(uint64_t seed) : random_(seed) {
    nodes_ = {{"variable"}, {"variable"}};
    output_ = draw({0, 1}, 3);
  }

  std::string text() const {
    std::string text = "#QCIR-G14\nfree(n0)\nforall(n1)\noutput(" + nameOf(output_) + ")\n";
    for (size_t i = nodes_.size(); i-- > 0;) {
      const auto& [type, inputs] = nodes_[i];
      if (type == "variable") continue;
      const char* separator = type == "exists" || type == "forall" ? "; " : ", ";
      text += "n" + std::to_string(i) + " = " + type + "(";
      for (size_t j = 0; j < inputs.size(); ++j)
        text += (j > 0 ? separator : "") + nameOf(inputs[j]);
      text += ")\n";
    }
    return text;
  }

  bool value() const {
    const auto at = [&](uint64_t point) { return valueOf(output_, point); };
    return (at(0) && at(2)) || (at(1) && at(3));
  }

 private:
  struct Wire {
    size_t node;
    bool negated = false;
  };
  struct Node {
    std::string type;
    std::vector<Wire> inputs = {};
  };

  static std::string nameOf(Wire wire) {
    return (wire.negated ? "-n" : "n") + std::to_string(wire.node);
  }

  // `scope` lists the variables and the finished gates that may be used here.
  Wire draw(std::vector<size_t> scope, int depth) {
    const bool negated = random_.bit();
    if (depth == 0 || nodes_.size() > 40) return {scope[random_.below(scope.size())], negated};
    const char* const kTypes[] = {"and", "or", "xor", "ite", "exists", "forall"};
    const uint32_t type = random_.below(quantifiers_ < 3 ? 6 : 4);
    Node gate{kTypes[type]};
    if (type >= 4) {
      ++quantifiers_;
      gate.inputs.push_back({nodes_.size()});
      scope.insert(scope.end(), 2, nodes_.size());
      nodes_.push_back({"variable"});
      gate.inputs.push_back(draw(scope, depth));
    }
    while (gate.inputs.size() < (type == 3 ? 3 : 2)) {
      gate.inputs.push_back(draw(scope, depth - 1));
      scope.push_back(gate.inputs.back().node);
    }
    nodes_.push_back(gate);
    return {nodes_.size() - 1, negated};
  }

  bool valueOf(Wire wire, uint64_t point) const {
    const Node& node = nodes_[wire.node];
    const auto input = [&](size_t i) { return valueOf(node.inputs[i], point); };
    bool value = false;
    if (node.type == "variable") {
      value = (point >> wire.node & 1) != 0;
    } else if (node.type == "and" || node.type == "or") {
      value = node.type == "and" ? input(0) && input(1) : input(0) || input(1);
    } else if (node.type == "xor" || node.type == "ite") {
      value = node.type == "xor" ? input(0) != input(1) : input(input(0) ? 1 : 2);
    } else {
      const bool high = valueOf(node.inputs[1], point | uint64_t{1} << node.inputs[0].node);
      value = node.type == "exists" ? input(1) || high : input(1) && high;
    }
    return value != wire.negated;
  }

  Random random_;
  std::vector<Node> nodes_;
  Wire output_{0};
  int quantifiers_ = 0;
};

TEST(Qcir, PrenexingKeepsTheValue) {
  int copies = 0;
  int trues = 0;
  for (uint64_t seed = 0; seed < 400; ++seed) {
    const NestedCircuit circuit(seed);
    const Instance instance = read(circuit.text());
    ASSERT_EQ(oracle::gameValue(instance.store, *instance.root, *instance.prefix), circuit.value())
        << circuit.text();
    copies += instance.names.back().ends_with("′") ? 1 : 0;
    trues += circuit.value() ? 1 : 0;
  }
  EXPECT_GT(copies, 50);
  EXPECT_GT(trues, 100);
  EXPECT_LT(trues, 300);
}

TEST(Qcir, NestedQuantifiersInBothPolaritiesStayLinear) {
  std::string text = "#QCIR-G14\nfree(g0)\noutput(g200)\n";
  for (int i = 1; i <= 200; ++i) {
    const std::string at = std::to_string(i);
    const std::string below = "g" + std::to_string(i - 1);
    text += "b" + at + " = ite(" + below + ", x" + at + ", -" + below + ")\n";
    text += "g" + at + " = exists(x" + at + "; b" + at + ")\n";
  }
  const Instance instance = read(text);
  EXPECT_LE(instance.variables, 3 * 200 + 1);
  EXPECT_LE(instance.store.nodeCount(), 8 * 200);
}

TEST(Qcir, TheHeaderIsOptionalAndSpacingIsFree) {
  EXPECT_EQ(asRead("EXISTS ( a ,\r\n b )\r\nOutput( - g )\r\ng=AND(a,-b,t) # note\r\nt=and()"),
            "!a | b | 0");
}

TEST(Qcir, ErrorsHaveTheirLine) {
  const std::tuple<const char*, const char*, uint32_t> kCases[] = {
      {"exists(a)\nforall(a)\noutput(a)", "bound twice", 3},
      {"exists(a)\noutput(g)\ng = forall(a; a)", "bound twice", 4},
      {"output(g)\ng = and(h)\nh = or(-g)", "cycle", 4},
      {"output(g)\ng = and(\nh)", "h is undefined", 4},
      {"exists(a)\ng = and(a)", "output is missing", 3},
      {"output(g)\ng = and()\ng = or()", "defined twice", 4},
      {"output(g)\ng = and(q, x)\nq = exists(x; x)", "outside that gate", 4},
      {"output(g)\ng = and(q, s)\ns = or(x)\nq = exists(x; s)", "outside that gate", 5},
      {"output(x)\nq = exists(x; x)", "outside that gate", 3},
      {"output(g)\ng = nand()", "not a gate of QCIR", 3},
      {"free(a)\noutput(g)\ng = ite(a, a)", "3 inputs", 4},
      {"free(a)\noutput(g)\ng = and(a", "file ends", 4}};
  for (const auto& [body, cause, line] : kCases) {
    const Error error = errorOf(std::string("#QCIR-14\n") + body);
    EXPECT_TRUE(says(error.what(), cause)) << body;
    EXPECT_EQ(error.diagnostics()[0].line, line) << body;
  }
}

}  // namespace
}  // namespace perebor

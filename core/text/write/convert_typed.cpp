#include <algorithm>

#include "formula/traversal.h"
#include "support/limits.h"
#include "text/source/names.h"
#include "text/write/convert.h"
#include "text/write/writer.h"

namespace perebor {
namespace {

// Whether the variables and their order would not follow from the formula alone.
bool needsDeclaration(const Instance& instance, const Writer& writer) {
  std::vector<bool> used(instance.variables);
  for (size_t i = instance.free; instance.prefix && i < instance.prefix->size(); ++i) {
    used[(*instance.prefix)[i].var] = true;
  }
  if (instance.cnf) {
    for (const Clauses* list : {&instance.cnf->clauses, &instance.cnf->xors}) {
      for (const Clause clause : *list) {
        for (const Lit lit : clause) used[lit.var()] = true;
      }
    }
  } else {
    for (const Var var : variablesOf(instance.store, *instance.root)) used[var] = true;
  }
  std::string previous;
  for (Var var = 0; var < instance.variables; ++var) {
    std::string key = keyOf(writer.spellingOf(var));
    if (!used[var] || !naturallyBefore(previous, key)) return true;
    previous = std::move(key);
  }
  return false;
}

// The nodes to name, children first: shared ones if the tree would be large, and deep ones.
std::vector<Formula> nodesToDefine(const Store& store, Formula root) {
  constexpr double kLargestTree = 10'000;
  constexpr uint32_t kDeepest = limits::kNesting / 10;
  constexpr uint32_t kLargestRepeat = 4;
  struct Measures {
    double tree = 1;  // nodes, with constants
    uint32_t parents = 0;
    uint32_t leaves = 1;  // as written, like the brackets
    uint32_t brackets = 0;
  };
  Postorder postorder;
  const std::vector<Formula>& nodes = postorder.of(store, root);
  std::vector<Measures> measures(nodes.size());
  for (size_t i = 0; i < nodes.size(); ++i) {
    for (unsigned j = 0; j < store.arity(nodes[i]); ++j) {
      Measures& child = measures[postorder.position(store.child(nodes[i], j))];
      ++child.parents;
      measures[i].tree += child.tree;
    }
  }
  const bool share = measures.back().tree > kLargestTree + 4.0 * static_cast<double>(nodes.size());

  std::vector<Formula> defined;
  for (size_t i = 0; i + 1 < nodes.size(); ++i) {
    const Formula f = nodes[i];
    if (store.isTrivial(f)) continue;
    uint32_t leaves = 0;
    uint32_t brackets = 0;
    for (unsigned j = 0; j < store.arity(f); ++j) {
      const Formula g = store.child(f, j);
      const Measures& child = measures[postorder.position(g)];
      const bool chained = j == 0 && store.kind(g) == store.kind(f) && store.kind(f) != Kind::Table;
      leaves = std::min(leaves + child.leaves, kLargestRepeat + 1);
      brackets = std::max(brackets, child.brackets + (chained ? 0 : 1));
    }
    if (brackets > kDeepest || (share && measures[i].parents > 1 && leaves > kLargestRepeat)) {
      defined.push_back(f);
    } else {
      measures[i].leaves = leaves;
      measures[i].brackets = brackets;
    }
  }
  return defined;
}

// g, or gg or ggg if a variable has a name such as g1.
std::string freshStem(const Instance& instance, const Writer& writer) {
  std::string stem = "g";
  for (Var var = 0; var < instance.variables; ++var) {
    const std::string key = keyOf(writer.spellingOf(var));
    const size_t length = key.find_first_not_of('g');
    if (length < key.size() && length >= stem.size() && key[length] >= '0' && key[length] <= '9') {
      stem.assign(length + 1, 'g');
    }
  }
  return stem;
}

}  // namespace

std::string toTyped(const Instance& instance, Style style) {
  if (instance.projection || instance.weights) {
    throw Error(Fault::Input,
                "A typed formula cannot hold this file's projection or weights, so its count would "
                "change. Convert to dimacs, or remove the c t and c p lines first.");
  }
  if (instance.multiplier) {
    throw Error(Fault::Input,
                "A typed formula cannot hold this file's MUST MULTIPLY BY, so its count would "
                "change. Convert to dimacs, or remove that line first.");
  }
  Writer writer(instance, style, limits::kTextBytes - 1);
  const char* space = style == Style::Latex ? "\\ " : " ";
  const char* end = style == Style::Latex ? "; \\quad\n" : ";\n";
  if (needsDeclaration(instance, writer)) {
    writer.keyword("vars");
    for (Var var = 0; var < instance.variables; ++var) {
      writer.add(var == 0 ? space : ", ");
      writer.name(writer.spellingOf(var));
    }
    writer.add(end);
  }
  if (!instance.cnf) {
    const std::string stem = freshStem(instance, writer);
    uint32_t count = 0;
    for (const Formula f : nodesToDefine(instance.store, *instance.root)) {
      std::string name = stem + std::to_string(++count);
      writer.keyword("let");
      writer.add(space);
      writer.name(name);
      writer.add(" = ");
      writer.formula(f);
      writer.add(end);
      writer.abbreviate(f, std::move(name));
      if (writer.full()) break;
    }
  }
  if (instance.prefix) writer.prefix(std::span(*instance.prefix).subspan(instance.free));
  instance.cnf ? writer.clauses(*instance.cnf) : writer.formula(*instance.root);
  if (writer.full()) throw Error(Fault::Limit, "The result is larger than the limit of 32 MB.");
  return writer.take() + "\n";
}

}  // namespace perebor

#include "formula/clause_form.h"
#include "formula/tseitin.h"
#include "text/dimacs/weight_text.h"
#include "text/source/names.h"
#include "text/source/source.h"
#include "text/write/convert.h"

namespace perebor {
namespace {

Cnf plainClauses(Instance& instance) {
  if (instance.cnf) return withoutXors(*instance.cnf);
  std::optional<Cnf> cnf = clauseForm(instance.store, *instance.root, instance.variables);
  return cnf ? std::move(*cnf) : tseitin(instance.store, *instance.root, instance.variables);
}

void addNumber(std::string& text, int number) {
  text += std::to_string(number);
  text += ' ';
}

// The variables' names as comments, and the header.
std::string preamble(const Instance& instance, const Cnf& cnf) {
  std::string text;
  const bool ownNames =
      instance.format == Format::Formula || instance.cnf;  // a circuit's may be numbers
  const std::vector<std::string>& names = ownNames ? instance.names : typedNames(instance);
  bool named = false;
  for (Var var = 0; var < names.size(); ++var) {
    const std::string usual = Message("x{}", var + 1).text();
    text += Message("c {} ", var + 1).text() + (names[var].empty() ? usual : names[var]) + "\n";
    named |= !names[var].empty() && names[var] != usual;
  }
  if (!named) text.clear();
  if (cnf.variables > instance.variables) {
    text +=
        Message("c Each variable above {} is a function of those before it.\n", instance.variables)
            .text();
  }
  return text + Message("p cnf {} {}\n", cnf.variables, cnf.clauses.size()).text();
}

std::string multiplierLine(const Instance& instance) {
  if (!instance.multiplier) return "";
  // A power of two may have more digits than a number is allowed.
  constexpr unsigned kLongestPlain = 64;
  const auto& [numerator, denominator] = *instance.multiplier;
  const unsigned top = numerator > 0 ? msb(numerator) : 0;
  const bool isPower = top > kLongestPlain && denominator == 1 && lsb(numerator) == top;
  return "c MUST MULTIPLY BY " +
         (isPower ? "2**" + std::to_string(top) : weightText(*instance.multiplier) + " 0") + "\n";
}

void addClauses(std::string& text, const Cnf& cnf) {
  for (const Clause clause : cnf.clauses) {
    for (const Lit lit : clause) addNumber(text, lit.dimacs());
    text += "0\n";
  }
}

}  // namespace

std::string toDimacs(Instance& instance) {
  if (instance.prefix) {
    throw Error(Fault::Input, "DIMACS cannot hold the quantifiers. Convert to qdimacs instead.");
  }
  const Cnf cnf = plainClauses(instance);
  std::string text;
  if (instance.projection || instance.weights) {
    text =
        Message("c t {}{}mc\n", instance.projection ? "p" : "", instance.weights ? "w" : "").text();
  }
  text += preamble(instance, cnf);
  if (instance.projection) {
    text += "c p show ";
    for (const Var var : *instance.projection) addNumber(text, Lit(var, true).dimacs());
    text += "0\n";
  }
  if (instance.weights) {
    for (const auto& [lit, weight] : *instance.weights) {
      text += "c p weight ";
      addNumber(text, lit.dimacs());
      text += weightText(weight) + " 0\n";
    }
  }
  addClauses(text, cnf);
  return text + multiplierLine(instance);
}

std::string toQdimacs(Instance& instance) {
  if (instance.projection || instance.weights) {
    throw Error(Fault::Input,
                "QDIMACS cannot hold this file's projection or weights. Convert to dimacs, or "
                "remove the c t and c p lines first.");
  }
  const Cnf cnf = plainClauses(instance);
  std::vector<Quantified> prefix = instance.prefix.value_or(std::vector<Quantified>());
  for (auto var = static_cast<Var>(prefix.size()); var < cnf.variables; ++var) {
    prefix.push_back({var, false});
  }
  std::string text = preamble(instance, cnf);
  for (size_t i = instance.free; i < prefix.size(); ++i) {
    const bool universal = prefix[i].universal;
    if (i == instance.free || prefix[i - 1].universal != universal) text += universal ? "a " : "e ";
    addNumber(text, Lit(prefix[i].var, true).dimacs());
    if (i + 1 == prefix.size() || prefix[i + 1].universal != universal) text += "0\n";
  }
  addClauses(text, cnf);
  return text + multiplierLine(instance);
}

}  // namespace perebor

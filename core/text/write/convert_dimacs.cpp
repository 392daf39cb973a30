#include "formula/clause_form.h"
#include "formula/tseitin.h"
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

// A decimal where there is a short one, since every counter reads those.
std::string weightText(const Fraction& weight) {
  constexpr size_t kMostPlaces = 60;
  BigInt scaled = abs(weight.numerator);
  const std::string sign = weight.numerator < 0 ? "-" : "";
  for (size_t places = 0; places <= kMostPlaces; ++places, scaled *= 10) {
    if (scaled % weight.denominator != 0) continue;
    std::string digits = toDecimal(scaled / weight.denominator);
    if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
    if (places > 0) digits.insert(digits.size() - places, ".");
    return sign + digits;
  }
  return sign + toDecimal(abs(weight.numerator)) + "/" + toDecimal(weight.denominator);
}

// The variables' names as comments, and the header.
std::string preamble(const Instance& instance, const Cnf& cnf) {
  std::string text;
  const bool ownNames = instance.format != Format::Qcir;  // QCIR's are often numbers
  const std::vector<std::string> names = ownNames ? instance.names : typedNames(instance);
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
  return text;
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
  for (size_t i = 0; i < prefix.size(); ++i) {
    const bool universal = prefix[i].universal;
    if (i == 0 || prefix[i - 1].universal != universal) text += universal ? "a " : "e ";
    addNumber(text, Lit(prefix[i].var, true).dimacs());
    if (i + 1 == prefix.size() || prefix[i + 1].universal != universal) text += "0\n";
  }
  addClauses(text, cnf);
  return text;
}

}  // namespace perebor

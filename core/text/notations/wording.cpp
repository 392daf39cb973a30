#include "text/notations/wording.h"

namespace perebor {
namespace {

struct Description {
  const char* name;
  const char* gloss;
};

// By Notation.
constexpr Description kNotations[] = {
    {"marked-up text", ""},
    {"Wikipedia’s markup", ""},
    {"a named formula", " The name is not a variable."},
    {"minterms", " The first variable is the highest bit."},
    {"maxterms", " The first variable is the highest bit."},
    {"a clause set", " Each clause is an or, and all must hold."},
    {"numbered variables", " The number 1 stands for x1."},
    {"indices in brackets", " p(1, 2) is the one variable p_{1,2}."},
    {"one constraint a line", " All of them must hold."},
    {"ASCII logic", " A v is or, and a ^ is and."},
    {"products side by side", " A prime or a bar belongs to one letter."},
    {"further connectives", ""},
    {"connectives in words", ""},
    {"a conditional expression", ""},
    {"Python", ""},
    {"SymPy", ""},
    {"Z3", ""},
    {"Mathematica", ""},
    {"Verilog", ""},
    {"program code", ""},
    {"functions by other names", ""},
};
static_assert(std::size(kNotations) == static_cast<size_t>(Notation::kCount));

// By Guess: where the text is read without it, and with it.
constexpr Offer kOffers[][2] = {
    {{"{} counts as a variable, since {} means iff. It may only name the formula.",
      "Remove the name"},
     {"{} is read as the formula’s name. It may be a variable, with {} for iff.",
      "Make it a variable"}},
    {{"{} counts as a variable, and its line as a constraint. It may only name a part.",
      "Make it a definition"},
     {"{} is read as the name of a part. It may be a variable, and its line a constraint.",
      "Make it a constraint"}},
    {{"{} is read as the name of a constant formula. It may add up its arguments.",
      "Make it a sum"},
     {"", nullptr}},
    {{"{} counts as a variable. It may only label its line.", "Remove the labels"},
     {"{} is read as the label of its line. It may be a variable.", "Make them variables"}},
    {{"What follows the second {} is compared with what comes before.", "Keep only the first form"},
     {"What follows the second {} is left out, as another form of the same function.",
      "Compare the forms"}},
    {{"The {} that starts each line is read as not. It may be a bullet.", "Remove the bullets"},
     {"The {} that starts each line is read as a bullet. It may mean not.", "Read it as not"}},
    {{"The commas separate formulas. They may join the premises of {}.", "Make it one rule"},
     {"The commas join the premises of {}. They may separate formulas.", "Separate them"}},
    {{"These brackets only group. They may hold a clause.", "Read it as a clause"},
     {"This set is read as one clause, an or. It may list formulas that must all hold.",
      "Join them with and"}},
    {{"Only the numbers that occur are variables.", "Count every number"},
     {"Every number up to {} is a variable, as in DIMACS, though {} never occurs.",
      "Count only those that occur"}},
    {{"No variables are named, so the fewest that {} needs are assumed. Name them as in "
      "F(A, B, C) = ….",
      nullptr},
     {"", nullptr}},
    {{"{} is read as a list of rows, over its last letters. It may be a variable with subscripts.",
      "Make it a variable"},
     {"", nullptr}},
    {{"{} and its bracket are read apart. They may be one variable with an argument.",
      "Make it a variable"},
     {"", nullptr}},
    {{"{} is read as one variable. Its v may mean or.", "Read v as or"},
     {"The v in {} is read as or. It may be part of a name.", "Keep the name"}},
    {{"{} is read as xor. In a text like this it often means and.", "Read ^ as and"},
     {"{} is read as and. In the standard syntax it means xor.", "Read ^ as xor"}},
    {{"{} is read as one variable, not as the product {}.", "Read them as products"},
     {"{} is read as the product {}. It may be one variable.", "Keep the names"}},
    {{"{} is read as one variable, among products. It may be {}.", "Split every name"},
     {"{} is read as the product {}. It may be one variable.", "Keep the words"}},
    {{"{}[…] is read as one variable with an index. It may be a function of its arguments.",
      "Read it as a function"},
     {"", nullptr}},
    {{"Here {} binds more loosely than {}. In C or Python it is the other way round.",
      "Group it as a program does"},
     {"{} binds more tightly than {}, as in C or Python. In the standard syntax it is the other "
      "way round.",
      "Group it the standard way"}},
    {{"{} binds as loosely as ->.", "Group it as SymPy does"},
     {"{} binds more tightly than & and |, and groups to the left, as in SymPy.",
      "Group it as ->"}},
    {{"This chain of {} is read from the left, two at a time. It may be one gate on all.",
      "Make it one gate"},
     {"This chain of {} is read as one gate on all. It may go from the left, two at a time.",
      "Group it from the left"}},
    {{"This chain of {} is read from the left, two at a time, not as a chain of comparisons.",
      "Compare each with the next"},
     {"This chain of {} compares each part with the next. It may go from the left, two at a time.",
      "Group it from the left"}},
    {{"{} is read as not, though in LaTeX it is a space.", "Make it a space"},
     {"{} is read as LaTeX’s space. It may mean not.", "Read it as not"}},
    {{"{} is read as xor, though in LaTeX it starts a superscript.", nullptr}, {"", nullptr}},
    {{"{} is read as a variable. The constant is {}.", "Make it a constant"},
     {"{} is read as the constant {}. It may be a variable.", "Make it a variable"}},
    {{"{} are two variables: they differ in case, accent or alphabet.", "Make them one"},
     {"", nullptr}},
};
static_assert(std::size(kOffers) == static_cast<size_t>(Guess::kCount));

}  // namespace

std::string notationsOf(const Translation& translation) {
  std::string names;
  for (size_t i = 0; i < std::size(kNotations); ++i) {
    if (!translation.uses(static_cast<Notation>(i))) continue;
    if (!names.empty()) names += !contains(names, " with ") ? " with " : " and ";
    names += kNotations[i].name;
  }
  return names;
}

std::string explanationOf(const Translation& translation) {
  std::string sentence = "The text is read as " + notationsOf(translation) + ".";
  for (size_t i = 0; i < std::size(kNotations); ++i) {
    if (translation.uses(static_cast<Notation>(i))) sentence += kNotations[i].gloss;
  }
  return sentence;
}

Offer offerFor(Guess guess, bool takenInReading) {
  return kOffers[static_cast<size_t>(guess)][takenInReading ? 1 : 0];
}

}  // namespace perebor
